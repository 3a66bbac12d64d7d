import { element } from '../../model/prose.ts';
import type { Scan } from '../scan.ts';
import { unlinked } from '../types.ts';
import { startCallout } from './sections.ts';

/**
 * Keeps the text of a command that nothing defines. Most are a project's aliases, read without its Doxyfile, so the
 * name is set as the remark or the label that it is likely to stand for. Any other stays as typed.
 */
export function keepUnknown(scan: Scan, written: string, start: number): void {
  const { cursor, scanned } = scan;
  // In a guide, `@name` is more often a person.
  if (scan.form === 'guide' && written.startsWith('@')) return scan.add(written);
  if (!scan.withheld && !scanned.facts.internal) scan.host.unknownCommand(written, cursor.place(start));

  const words = written.slice(1).replaceAll('_', ' ');
  const label = words.charAt(0).toUpperCase() + words.slice(1);
  const before = cursor.text.slice(Math.max(0, start - scan.indent - 2), start);
  const startsLine = start === scan.indent || /\n[ \t]*$/.test(before);
  const startsParagraph = /^\n\n[ \t]*$/.test(before) && scanned.leading !== undefined;

  if (!/^.[a-z]{3}|_/i.test(written)) scan.add(unlinked([written]));
  else if (startsLine && cursor.peek(/\.?[ \t]*(?:\n|$|[\\@](?:ingroup|class|brief)\b)/y) && written.includes('_')) {
    addRemark(scan, label);
  } else if (startsParagraph && cursor.peek(/:?[ \t]*\n?[ \t]*[^\s{.,;]/y)) startCallout(scan, 'par', label);
  else if (cursor.take(/\{(?=[^]{0,2000}?\})/y)) {
    scan.add(element('em', [unlinked([startsLine ? label : words])]));
    scan.write(' (');
    scan.inUnknownArguments = true;
  } else
    scan.add(written.includes('_') ? element('em', [unlinked([startsLine ? label : words])]) : unlinked([written]));
}

/** It stands apart, and is never the brief. */
function addRemark(scan: Scan, label: string): void {
  const { leading } = scan.scanned;
  scan.cursor.take(/\./y);
  scan.endSection();
  scan.add(element('div', [element('p', [element('em', [unlinked([label])])])]));
  scan.scanned.leading = leading;
}
