import { readCommand } from './commands/index.ts';
import { readAngleBracket } from './commands/html.ts';
import { POXY_TAG, readPoxyTag } from './dialects/poxy.ts';
import { EMPTY_LINK, readEmptyLink } from './dialects/unique-names.ts';
import { GUIDE_SPECIAL, readGuideSpan } from './markdown/guide/index.ts';
import { readLineStart } from './markdown/line-start.ts';
import { readBareAddress, readCodeSpan, readDestination, readWrappedLink } from './markdown/spans.ts';
import type { Scan } from './scan.ts';
import { unlinked } from './types.ts';

/** All that Markdown alone would not read as Doxygen does. */
const DOXYGEN_SPECIAL =
  /[\n\\@`<}]|\](?:[ \t]*\n[ \t]*)?\(|\b(?:https?|ftp):\/\/|(?<![\w%])%(?=[A-Za-z_]\w)|(?<=[\w)\]])\*(?=[\w(])|(?<= )---?(?= )/;
const SPECIAL_IN_COMMENT = new RegExp(`${DOXYGEN_SPECIAL.source}|${POXY_TAG.source}|${EMPTY_LINK.source}`, 'g');
const SPECIAL_IN_GUIDE = new RegExp(`${SPECIAL_IN_COMMENT.source}|${GUIDE_SPECIAL.source}`, 'g');

/** Reads commands, code and HTML, and leaves each section as Markdown in which they stand as numbered pieces. */
export function scanText(scan: Scan): void {
  const { cursor } = scan;
  readLineStart(scan, true);
  while (cursor.at < cursor.text.length) {
    const match = cursor.peek(scan.form === 'guide' ? SPECIAL_IN_GUIDE : SPECIAL_IN_COMMENT);
    const start = match?.index ?? cursor.text.length;
    if (start > cursor.at) scan.write(cursor.text.slice(cursor.at, start));
    cursor.at = start;
    if (match) readSpecial(scan, match[0]);
  }
}

function readSpecial(scan: Scan, found: string): void {
  const { cursor } = scan;
  if (scan.form === 'guide' && readGuideSpan(scan, found)) return;
  if (found === '\\' || found === '@') return readCommand(scan);
  if (found === '`') return readCodeSpan(scan);
  if (found === '<') return readAngleBracket(scan);
  if (found.startsWith('[')) return readBracket(scan, found);
  if (found.endsWith('//')) return readBareAddress(scan);
  if (found.startsWith(']') && found !== '](') return readWrappedLink(scan, found.length);
  cursor.at += found.length;
  if (found === '\n') readLineEnd(scan);
  else if (found === '](') readDestination(scan);
  else if (found === '}') {
    scan.write(scan.inUnknownArguments ? ')' : found);
    scan.inUnknownArguments = false;
  } else if (/^[${:]/.test(found) || (found === '%' && scan.form === 'guide' && scan.guide.mkdocs)) scan.write(found);
  else if (found === '%') scan.add(unlinked([cursor.take(/[\w:]*\w/y)?.[0] ?? '']));
  else if (found === '*') scan.write(scan.form === 'guide' ? '*' : '\\*');
  else if (cursor.peek(/ *\|/y)) scan.write(found);
  else scan.write(found === '--' ? '–' : '—');
}

function readBracket(scan: Scan, found: string): void {
  if (found.endsWith(']')) return readPoxyTag(scan, found);
  if (found.endsWith(')') && readEmptyLink(scan, found)) return;
  scan.cursor.at++;
  scan.write('[');
}

function readLineEnd(scan: Scan): void {
  if (scan.closesAtLineEnd) {
    scan.close(scan.closesAtLineEnd);
    scan.write('\n');
    scan.closesAtLineEnd = undefined;
  }
  const afterEmptyLine = scan.cursor.take(/(?:[ \t]*\n)+/y) !== null;
  if (afterEmptyLine && endsAtEmptyLine(scan)) scan.endSection();
  scan.write(afterEmptyLine ? '\n\n' : '\n');
  readLineStart(scan, afterEmptyLine);
}

function endsAtEmptyLine({ section, htmlDepth }: Scan): boolean {
  if (section.held || htmlDepth > 0) return false;
  // A title alone, as in `\par Example`, waits for its paragraph.
  return section.written || section.target.field !== 'callout';
}
