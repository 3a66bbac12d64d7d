// The links of standardese.
import type { Prose } from '../../model/comment.ts';
import { element } from '../../model/prose.ts';
import type { Scan } from '../scan.ts';
import { pendingLink } from '../types.ts';

/** A link to a unique name. Those of the standard library are code, which the page links to cppreference. */
function uniqueNameLink(scan: Scan, written: string): Prose {
  const name = written.replace(/^[*?]/, '');
  const shown = element('code', [name]);
  return name.startsWith('std::') ? shown : pendingLink('ref', name, scan.cursor.place(), [shown]);
}

/** `[name]()`, unless it is a subscript or a lambda. */
export const EMPTY_LINK = /(?<![\w\]])\[[*?]?[A-Za-z_][^[\]`\n]{0,200}\]\(\)(?![ \t]*(?:\{|->|mutable\b))/;

export function readEmptyLink(scan: Scan, written: string): boolean {
  if (!written.includes('::') && !scan.host.usesStandardese?.()) return false;
  scan.cursor.at += written.length;
  scan.add(uniqueNameLink(scan, written.slice('['.length, -']()'.length)));
  return true;
}

/** In a section, `key - text` at the start of a line is one line of a list, and `[key]` a link. */
export function readListKey(scan: Scan): void {
  const { cursor, section: current } = scan;
  const key =
    current !== scan.scanned.details && cursor.peek(/[ \t]*(?:\[([^[\]\n]{1,200})\]|`[^`\n]+`|[\w:.+-]+) -(?: |$)/my);
  if (!key || !scan.host.usesStandardese?.()) return;
  if (current.written) scan.write(scan.hold({ close: 'p' }));
  if (!key[1]) return;
  cursor.at += key[0].length;
  scan.add(uniqueNameLink(scan, key[1]));
  if (!cursor.peek(/[ \t]*$/my)) scan.write(' – ');
}
