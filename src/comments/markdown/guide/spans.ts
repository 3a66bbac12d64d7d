import { emojiNamed } from '../../emoji.ts';
import type { Scan } from '../../scan.ts';

const ATTRIBUTE_LIST =
  /\{:?\s{0,80}((?:(?:#[\w:.-]+|\.[a-z][\w-]*|[a-z][\w-]*=(?:"[^"\n]*"|'[^'\n]*'|[\w%.-]+))[ \t]*){1,12}?)\n?[ \t]*\}/iy;
/** Material's icon sets. Their pictures are decoration. */
const ICON = /^(?:material|octicons|fontawesome|simple)-/;
const ICON_SIGNS = Object.entries({
  '✓': /-check(?:-bold)?(?:-\d+)?$/,
  '✗': /-(?:close|x)(?:-thick)?(?:-\d+)?$/,
  '→': /-arrow-right(?:-\d+)?$/,
});

/** `{ #id .class key="value" }` after a heading, a link or an image, or on a line of its own. Only the id counts. */
export function readAttributeList(scan: Scan): boolean {
  const { cursor } = scan;
  const match = cursor.peek(/\{[^{}]{1,300}\}/y) && cursor.peek(ATTRIBUTE_LIST);
  if (!match) return false;
  const { text, at } = cursor;
  const before = text.slice(Math.max(0, at - 400), at).replace(/^[^]*\n/, '');
  const after = text.slice(at + match[0].length, at + match[0].length + 400);
  const endsLine = /^[ \t]*(?:#*[ \t]*(?:\n|$)|\|)/.test(after);
  const isHeading =
    endsLine && (/^[ \t]*#{1,6} /.test(before) || /^[ \t]*\n[ \t]*(?:==|--)+[-=]*[ \t]*(?:\n|$)/.test(after));
  const followsSpan = /[\])`*:]$/.test(before) && !/\w\(\w*\)$/.test(before);
  if (!isHeading && !followsSpan && !(endsLine && /^[\s>]*$|\|/.test(before))) return false;

  cursor.at += match[0].length;
  const id = /(?:^|\s)(?:#|id=["']?)([\w:.-]+)/.exec(
    (match[1] ?? '').replace(/(?<!\bid)=(?:"[^"]*"|'[^']*')/g, ''),
  )?.[1];
  if (id && isHeading) scan.write(`{#${id}}`);
  else if (id) scan.add({ type: 'anchor', id });
  return true;
}

/** `:warning:` */
export function readEmoji(scan: Scan): boolean {
  const [written, name = ''] = scan.cursor.peek(/:([\w+-]{1,60}):/y) ?? [];
  const isIcon = ICON.test(name);
  const sign = isIcon ? (ICON_SIGNS.find(([, pattern]) => pattern.test(name))?.[0] ?? '') : emojiNamed(name);
  if (!written || sign === undefined) return false;
  scan.cursor.at += written.length;
  // Nothing at all in its place would part the marks of `** bold**` from their word.
  scan.add(sign);
  return true;
}

/** The box of `- [x] done`. */
export function readTaskBox(scan: Scan): boolean {
  const mark = scan.cursor.take(/(?<=^[ \t>]{0,40}(?:[-+*]|\d{1,9}\.) {1,4})\[([ xX])\](?= )/my)?.[1];
  if (mark) scan.add(mark === ' ' ? '☐' : '☑');
  return mark !== undefined;
}

/** HTML that only its own site can draw or run. */
export function skipForeignHtml(scan: Scan): boolean {
  const { cursor } = scan;
  const name = cursor.peek(
    /[ \t]*<(svg|style|iframe(?![^<>]{0,2000}\ssrc="https?:[^<>]{0,2000}>\s{0,200}<\/iframe>)|video|script)\b/y,
  )?.[1];
  if (!name || (name === 'script' && !scan.guide.mkdocs) || !cursor.hasAhead(`</${name}>`)) return false;
  if (name !== 'style')
    scan.report(
      'unsafe-content',
      `<${name}> is left out${name === 'svg' ? '; move it to a file, and show that as an image' : ''}`,
    );
  cursor.until(new RegExp(`</${name}>`, 'g'));
  return true;
}
