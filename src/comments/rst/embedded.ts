import type { Place } from '../../model/place.ts';
import { paragraphText } from '../brief.ts';
import type { Scan } from '../scan.ts';
import { leastIndent, linesOf } from './lines.ts';
import { parseRst } from './parse.ts';

/** What opens a `\verbatim` block that Breathe reads. An alias may put a written `\n` after it. */
export const EMBED_RST = /\s{0,80}embed:rst(?::(leading-asterisk|leading-slashes|inline))?(?:\\n)?/y;

/** Adds a block of reStructuredText to a comment or to Markdown. `place` is that of the command that opens it. */
export function addEmbeddedRst(scan: Scan, written: string, place: Place, isInline = false): void {
  if (scan.withheld) return;
  const [first = '', ...rest] = written.replace(/\\n[ \t]*$/, '').split('\n');
  // A comment's own margin is gone already. One that only the block has is still there, before its end too.
  const hasMargin = /^\s*(?:\*|\/\/[/!])\s*$/.test(rest.at(-1) ?? '');
  const lines = linesOf(
    [first, ...rest.map((line) => (hasMargin ? line.replace(/^\s*(?:\*|\/\/[/!])/, '') : line))].join('\n'),
    place,
  );
  // What follows the command on its line is level with the lines below.
  const margin = leastIndent(lines.slice(1));
  if (lines[0]?.text && margin < Infinity) lines[0].indent = lines[0].text.startsWith('.. ') ? 0 : margin;

  const settings = { ...scan.host.rstSettings(place.file), isComment: scan.form !== 'guide' };
  const { prose } = parseRst(lines, place, scan.host, settings);
  for (const node of prose) (isInline ? (paragraphText(node) ?? [node]) : [node]).forEach((one) => scan.add(one));
}
