import type { Link } from '../../model/comment.ts';
import { linkAt } from '../addresses.ts';
import type { Scan } from '../scan.ts';
import { pendingLink } from '../types.ts';

/** A destination that names a function, whose parameters may hold spaces and parentheses. */
const OVERLOAD =
  /([\\@]ref +[^\s()]{1,200}(?:\(\))?\((?:[^()\n]|\([^()\n]{0,200}\)){0,400}\)(?: ?const)?(?: ?&&?)?)\)/y;
const LONGEST_CODE_SPAN = 2000;
/** The destinations of standardese, and of Hugo. */
const UNIQUE_NAME = /<> "[*?]?([^"\n]{1,300})"\)|standardese:\/\/[*?]?([^/\n]{1,300})\/(?: "[^"\n]{0,300}")?\)/y;
const HUGO_PAGE = /\{\{[<%] ?(?:rel)?ref "?([^"\s]{1,300}?)"? ?[>%]\}\}([^\s)]{0,200})\)/y;

/** A link to an address that an author wrote, or to what `\ref` names there. */
export function linkTo(scan: Scan, written: string): Link {
  const place = scan.cursor.place();
  const [, command, reference = ''] = /^[\\@](ref|subpage)\s+(.*)/s.exec(written) ?? [];
  if (command) return pendingLink(command === 'ref' ? 'ref' : 'subpage', reference.trim(), place);
  return linkAt(written, place, scan.host);
}

export function readBareAddress(scan: Scan): void {
  const { cursor } = scan;
  const written = cursor.peek(/(?:[^\s<>"`()[\]\\|]|\([^\s<>()]*\))+/y)?.[0] ?? '';
  let end = written.length;
  while (/[.,;:!?*_']/.test(written[end - 1] ?? '')) end--;
  const address = written.slice(0, end);
  cursor.at += end;
  scan.add({ ...linkTo(scan, address), children: [address] });
}

/** What follows `](` in a Markdown link or image. */
export function readDestination(scan: Scan): void {
  const named = scan.cursor.take(UNIQUE_NAME)?.slice(1).join('');
  if (named) return scan.write(`](${holdDestination(scan, `\\ref ${named}`)})`);
  const page = scan.cursor.take(HUGO_PAGE)?.slice(1).join('');
  if (page) return scan.write(`](${holdDestination(scan, page)})`);
  const { text, at } = scan.cursor;
  if (/\boperator ?\[\]\($/.test(text.slice(Math.max(0, at - 14), at))) return scan.write(']\\(');
  const overload = scan.cursor.take(OVERLOAD)?.[1];
  if (overload) return scan.write(`](${holdDestination(scan, overload)})`);
  const match = scan.cursor.take(
    /\s{0,80}(?:<([^<>\n]*)>|((?:[\\@](?:ref|subpage)\s+)?(?:[^\s()]|\([^()\n]{0,200}\)){1,2000}))(?:\s+(?:"[^"\n]*"|'[^'\n]*'))?\s*\)/y,
  );
  // `operator[]()` is no link with an empty address.
  if (!match) return scan.write(scan.form !== 'guide' && scan.cursor.peek(/\)/y) ? ']\\(' : '](');
  // `table[i](x)` is code that lacks its backticks.
  const before = scan.cursor.text.slice(Math.max(0, match.index - 40), match.index);
  if (/[\w\]]\[[^[\]]*\]\($/.test(before) && !/[/#@]/.test(match[0])) {
    scan.cursor.at = match.index;
    return scan.write(']\\(');
  }
  scan.write(`](${holdDestination(scan, match[1] ?? match[2] ?? '')})`);
}

/** A line that was wrapped between `]` and `(`. Only a destination that can be nothing else makes that a link. */
export function readWrappedLink(scan: Scan, length: number): void {
  const { text, at } = scan.cursor;
  const hasLabel = /(?<![\w\]\\])\[[^[\]]*\p{L}[^[\]]*$/u.test(text.slice(Math.max(0, at - 200), at));
  const hasDestination = /^(?:[\\@]ref\s+|https?:\/\/)[^\s()]+\)/.test(text.slice(at + length, at + length + 2000));
  const isLink = hasLabel && hasDestination && !scan.closesAtLineEnd;
  scan.cursor.at += isLink ? length : 1;
  if (isLink) readDestination(scan);
  else scan.write(']');
}

export function holdDestination(scan: Scan, written: string): string {
  return scan.hold({ node: linkTo(scan, written.replace(/\\([_*()#])/g, '$1').replaceAll('&amp;', '&')) });
}

export function readCodeSpan(scan: Scan): void {
  const { cursor } = scan;
  const start = cursor.at;
  const ticks = cursor.take(/`+/y)?.[0] ?? '`';
  const ahead = cursor.text.slice(cursor.at, cursor.at + LONGEST_CODE_SPAN);
  const end = closingTicks(ahead, ticks.length);
  // `word' is an old way to quote.
  if (end < 0 || (ticks === '`' && /^\w+'(?:[\s.,;]|$)/.test(ahead))) return scan.add(ticks);
  cursor.at += end + ticks.length;
  const written = ahead.slice(0, end).replace(/\s*\n\s*/g, ' ');
  // In MkDocs, `#!cpp` names the language.
  const code = written.startsWith('#!') && scan.guide.mkdocs ? written.replace(/^#![\w+]+ /, '') : written;
  const inTable = code.includes('\\|') && /\|[^\n]*$/.test(cursor.text.slice(Math.max(0, start - 400), start));
  scan.write(scan.holdCodeSpan((inTable ? code.replaceAll('\\|', '|') : code).trim() || code));
}

function closingTicks(text: string, count: number): number {
  const pattern = /`+|\n[ \t]*\n/g;
  for (let match = pattern.exec(text); match?.[0].startsWith('`'); match = pattern.exec(text)) {
    if (match[0].length === count) return match.index;
  }
  return -1;
}
