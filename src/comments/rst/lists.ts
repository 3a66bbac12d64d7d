import type { NamedProse, Prose } from '../../model/comment.ts';
import { element } from '../../model/prose.ts';
import { definitionList, tight } from '../constructs.ts';
import { fieldTitle } from './descriptions.ts';
import type { RstDocument } from './document.ts';
import { inlineOfLines, readInline } from './inline.ts';
import type { Line, LineReader } from './lines.ts';

const BULLET = /^([-*+•‣⁃])(?: +|$)/;
const ENUMERATOR = /^(?:\((\d{1,9}|#|[a-z]|[ivx]{2,6})\)|(\d{1,9}|#|[a-z]|[ivx]{2,6})[.)])(?: +|$)/i;
const FIELD = /^:(?![: ])((?:\\.|::|[^:\\]){1,200}?)(?<! ):(?: +|$)/;
const OPTION = String.raw`(?:[-+][a-z\d]|--\w[\w-]*|/[a-z])(?:[ =](?:[a-z][\w-]*|<[^<>]{1,80}>))?`;
const OPTIONS = new RegExp(`^(${OPTION}(?:, ${OPTION}){0,9})(?:  +|$)`, 'i');
const VERSE = /^\|(?: +|$)/;
const MARKERS = [BULLET, ENUMERATOR, FIELD, VERSE, /^(?:\.\.|__)(?: |$)/];

/** Reads items for as long as a line at the margin has their marker. */
function itemsOf<Item>(
  reader: LineReader,
  match: () => RegExpExecArray | null,
  read: (found: RegExpExecArray, line: Line) => Item,
): Item[] {
  const items: Item[] = [];
  for (let line = reader.next(), found = match(); line && found; line = reader.next(), found = match()) {
    items.push(read(found, line));
  }
  return items;
}

/** The lines of each item of the bullet list that starts here. */
export function bulletItems(reader: LineReader): Line[][] {
  const bullet = reader.next()?.text.charAt(0) ?? '';
  const match = () => (reader.atMargin().startsWith(bullet) ? BULLET.exec(reader.atMargin()) : null);
  return itemsOf(reader, match, ([marker]) => reader.takeAfterMarker(marker.length, true));
}

export function readList({ text }: Line, reader: LineReader, document: RstDocument): Prose[] | undefined {
  if (BULLET.test(text)) {
    // An item that shows nothing, such as a link to Sphinx's search page, is left out.
    const items = bulletItems(reader).map((lines) => tight(document.blocks(lines)));
    return [
      element(
        'ul',
        items.flatMap((item) => (item.length > 0 ? [element('li', item)] : [])),
      ),
    ];
  }
  if (enumeratorAt(reader)) return [readEnumerated(reader, document)];
  if (FIELD.test(text)) return readFields(reader, document);
  if (VERSE.test(text)) return [readVerses(reader, document)];
  if (!optionsAt(reader)) return undefined;
  const read = ([marker, names = '']: RegExpExecArray) => ({
    term: [element('code', [names])],
    blocks: document.blocks(reader.takeAfterMarker(marker.length)),
  });
  return [definitionList(itemsOf(reader, () => optionsAt(reader), read))];
}

function optionsAt(reader: LineReader): RegExpExecArray | null {
  const match = OPTIONS.exec(reader.atMargin());
  return match && (match[0].length < reader.atMargin().length || reader.isIndented(1)) ? match : null;
}

/** `A. Einstein was` starts a paragraph when the next line goes on at the margin. */
function enumeratorAt(reader: LineReader): RegExpExecArray | null {
  const next = reader.atMargin(1);
  return next === '' || ENUMERATOR.test(next) ? ENUMERATOR.exec(reader.atMargin()) : null;
}

function readEnumerated(reader: LineReader, document: RstDocument): Prose {
  const [marker = '', inBrackets, bare] = enumeratorAt(reader) ?? [];
  const first = inBrackets ?? bare ?? '';
  const formOf = (written: string) =>
    written
      .trim()
      .replace(/[\d#]+/, '1')
      .replace(/[a-z]+/, 'a')
      .replace(/[A-Z]+/, 'A');
  const match = () => {
    const found = enumeratorAt(reader);
    return found && (formOf(found[0]) === formOf(marker) || found[0].includes('#')) ? found : null;
  };
  const items = itemsOf(reader, match, ([{ length }]) =>
    element('li', tight(document.blocks(reader.takeAfterMarker(length, true)))),
  );
  const attributes = numberingOf(first);
  return { ...element('ol', items), ...(Object.keys(attributes).length > 0 && { attributes }) };
}

function numberingOf(first: string): Record<string, string> {
  const from = (start: number): Record<string, string> => (start === 1 ? {} : { start: String(start) });
  if (/^[\d#]/.test(first)) return from(first === '#' ? 1 : Number(first));
  const isLower = first === first.toLowerCase();
  if (!/^(?:i|..+)$/i.test(first)) return { type: isLower ? 'a' : 'A', ...from(parseInt(first, 36) - 9) };
  const digits = [...first.toLowerCase()].map((digit) => (digit === 'i' ? 1 : digit === 'v' ? 5 : 10));
  const value = digits.reduce((sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
  return { type: isLower ? 'i' : 'I', ...from(value) };
}

/** Sphinx reads these at the top of a file as settings. */
const FILE_SETTINGS = /^(?:orphan|tocdepth|nocomments|nosearch|no-search|github_url|hide-toc|html_theme\..*)$/;

function readFields(reader: LineReader, document: RstDocument): Prose[] {
  const read = ([marker, name = '']: RegExpExecArray, line: Line): NamedProse & { term: Prose[] } => ({
    name,
    term: fieldTitle(name) ?? readInline(name, line, document),
    text: document.blocks(reader.takeAfterMarker(marker.length)),
  });
  const fields = itemsOf(reader, () => FIELD.exec(reader.atMargin()), read).filter(
    ({ name }) => !FILE_SETTINGS.test(name),
  );
  const list = definitionList(fields.map(({ term, text }) => ({ term, blocks: text })));
  document.fields.set(list, fields);
  return fields.length > 0 ? [list] : [];
}

/** A line block: each `|` starts a line. */
function readVerses(reader: LineReader, document: RstDocument): Prose {
  const children: Prose[] = [];
  for (let found = VERSE.exec(reader.atMargin()); found; found = VERSE.exec(reader.atMargin())) {
    const lines = reader.takeAfterMarker(found[0].length);
    if (children.length > 0) children.push(element('br'));
    children.push('\u00a0'.repeat(Math.max(0, found[0].length - 2)), ...inlineOfLines(lines, document));
    if (lines.length > 1 && !lines.at(-1)?.text) break;
  }
  return element('p', children.filter(Boolean));
}

/** A term is one line with indented text right below it. */
export function readDefinitions(reader: LineReader, document: RstDocument): Prose[] | undefined {
  const entries: { term: Prose[]; blocks: Prose[] }[] = [];
  for (let line = reader.next(); line && reader.atMargin() && reader.isIndented(1); line = reader.next()) {
    const { text } = line;
    if (text.endsWith('::') || (entries.length > 0 && MARKERS.some((marker) => marker.test(text)))) break;
    reader.at++;
    entries.push({ term: readInline(text, line, document), blocks: document.blocks(reader.takeIndented()) });
  }
  return entries.length > 0 ? [definitionList(entries)] : undefined;
}
