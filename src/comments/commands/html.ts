import type { ProseElement } from '../../model/comment.ts';
import { element } from '../../model/prose.ts';
import { frameAt, imageAt } from '../addresses.ts';
import { codeBlock } from '../code-block.ts';
import { linkTo } from '../markdown/spans.ts';
import { decodeEntities } from '../plain-title.ts';
import type { Scan } from '../scan.ts';
import { allowedElement, ELEMENTS, labelOf } from './allowed-html.ts';
import { type Attributes, attributesOf, pairTags, TAG } from './tags.ts';
import { XML_COMMANDS } from './xml.ts';

/** HTML needs no end tag for these. */
const UNPAIRED = /^(?:br|wbr|hr|img|p|li|dt|dd|tr|td|th|source)$/;
const NESTING = /^(?:table|ul|ol|dl|list)$/;

/** Reads an HTML tag or an XML command. Anything else in angle brackets, such as `vector<T>`, stays as typed. */
export function readAngleBracket(scan: Scan): void {
  const { cursor } = scan;
  if (cursor.take(/<!--[^]{0,10000}?-->|<include\s+file=[^<>]*\/>/y)) return;
  const characters = cursor.take(/<!\[CDATA\[([^]{0,10000}?)\]\]>/y)?.[1];
  if (characters !== undefined) return scan.add(characters);
  const address = cursor.take(/<((?:https?|ftp):\/\/[^\s<>]+|(?:mailto:)?[\w.+-]+@[\w.-]+)>/y)?.[1];
  if (address) {
    return scan.add({ ...linkTo(scan, /^\w+:/.test(address) ? address : `mailto:${address}`), children: [address] });
  }
  const frame = cursor.peek(/<iframe(\s[^<>]{1,2000})>\s{0,200}<\/iframe>/y);
  const link = frame && frameAt(attributesOf(frame[1] ?? ''));
  if (link) {
    cursor.at += frame[0].length;
    return scan.add(link);
  }
  const start = cursor.at;
  const tag = cursor.take(TAG);
  if (tag && isMarkup(scan, tag) && readTag(scan, tag)) return;
  cursor.at = start + 1;
  scan.write('<');
}

function isMarkup(scan: Scan, tag: RegExpExecArray): boolean {
  const [, closes, name = '', attributes] = tag;
  if ((scan.pairedTags ??= pairTags(scan.cursor.text)).has(tag.index)) return true;
  if (/^a$/i.test(name)) return attributes?.includes('=') ?? false;
  const isTemplateArgument = name === 'P' && /\w/.test(scan.cursor.text[tag.index - 1] ?? '');
  return (UNPAIRED.test(name.toLowerCase()) && !isTemplateArgument) || (closes === '/' && ELEMENTS.has(name));
}

function readTag(scan: Scan, [, closes, written = '', attributeText = '', closesItself]: RegExpExecArray): boolean {
  const name = written.toLowerCase();
  const attributes = attributesOf(attributeText);
  if (NESTING.test(name) && !closesItself) scan.htmlDepth = Math.max(0, scan.htmlDepth + (closes ? -1 : 1));
  const command = name === 'summary' && /<details/i.test(scan.cursor.text) ? undefined : XML_COMMANDS.get(name);
  if (command) {
    if (!closes) command.open(scan, attributes, closesItself === '/');
    else command.close(scan);
  } else if (name === 'br') scan.add(element('br'));
  else if (name === 'wbr') return true;
  else if (name === 'p') scan.close('p');
  else if (!closes) return openTag(scan, name, attributes, closesItself === '/');
  else if (ELEMENTS.has(name) || /^(?:a|h[1-6]|hr|img)$/.test(name)) scan.close(name);
  else return false;
  return true;
}

function openTag(scan: Scan, name: string, attributes: Attributes, empty: boolean): boolean {
  const allowed = allowedElement(name, attributes);
  if (name === 'pre' || (name === 'code' && scan.cursor.peek(/[ \t]*\n/y))) readPreformatted(scan, name);
  else if (allowed?.tag === 'code' && readPlainCode(scan, name)) return true;
  else if (allowed) openElement(scan, name, allowed, attributes);
  else if (name === 'hr') scan.add(element('hr'));
  else if (name === 'img')
    scan.add(imageAt(attributes.src ?? '', attributes.alt ?? '', scan.cursor.place(), scan.host));
  else if (name === 'a') openAnchor(scan, attributes);
  else if (/^h[1-6]$/.test(name)) {
    scan.open({ type: 'heading', level: Number(name[1]), id: labelOf(attributes.id) ?? '', children: [] }, name);
  } else return name === 'source';
  if (empty) scan.close(name);
  return true;
}

function openElement(scan: Scan, name: string, allowed: ProseElement, attributes: Attributes): void {
  // A style sheet would show such text only under the pointer.
  const isTooltip = name === 'span' && /\btooltip-?text\b/.test(attributes.class ?? '');
  if (isTooltip) scan.add(element('br'));
  scan.open(isTooltip ? element('small') : allowed, name);
  const id =
    scan.form === 'guide' &&
    !NESTING.test(name) &&
    !/^t(?:r|head|body|foot)$|^details$/.test(name) &&
    labelOf(attributes.id);
  if (id) scan.add({ type: 'anchor', id });
}

function openAnchor(scan: Scan, { href, name, id }: Attributes): void {
  const label = labelOf(id ?? name);
  if (label) scan.add({ type: 'anchor', id: label });
  if (href !== undefined) scan.open(linkTo(scan, href), 'a');
}

/** `<tt>a * b_</tt>` is a code span, in which Markdown means nothing. One that holds commands or tags is not. */
function readPlainCode(scan: Scan, name: string): boolean {
  const match = scan.cursor.peek(/([^]{0,1000}?)<\/(?:tt|code|c)>/iy);
  const written = match?.[1] ?? '';
  if (!match?.[0].toLowerCase().endsWith(`</${name}>`) || /[\\@][a-z]|<\/|\n\s*\n/.test(written)) return false;
  scan.cursor.at += match[0].length;
  scan.write(scan.holdCodeSpan(unescaped(written).replace(/\s+/g, ' ').trim()));
  return true;
}

function unescaped(written: string): string {
  return decodeEntities(written.replace(/\\([\\@&$#<>%".|]|::)|(?<!\w)%(?=[A-Za-z_]\w)/g, '$1'));
}

function readPreformatted(scan: Scan, name: string): void {
  const place = scan.cursor.place();
  const { text } = scan.cursor.until(new RegExp(`</${name}\\s*>`, 'gi'));
  const code = unescaped(text.replace(/<\/?(?:b|i|em|tt|code|strong|span)>/g, ''));
  scan.add(codeBlock(code, name === 'pre' ? 'text' : 'cpp', place));
}
