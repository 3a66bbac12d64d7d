import type { Prose } from '../../../model/comment.ts';
import type { Place } from '../../../model/place.ts';
import { element } from '../../../model/prose.ts';
import type { RstDocument } from '../document.ts';
import { inlineOfLines } from '../inline.ts';
import { LineReader, linesOf, textOf } from '../lines.ts';
import { bulletItems } from '../lists.ts';
import { type Cell, malformedTable, tableOf } from '../table.ts';
import { countOption, type Directive, type DirectiveReader } from './directive.ts';
import { fileOf } from './include.ts';

function withCaption(blocks: Prose[], { head }: Directive, document: RstDocument): Prose[] {
  const [table, ...rest] = blocks;
  const caption = inlineOfLines(head, document);
  if (caption.length === 0 || typeof table !== 'object' || table.type !== 'element' || table.tag !== 'table')
    return blocks;
  return [{ ...table, children: [element('caption', caption), ...table.children] }, ...rest];
}

function tableWithOptions(
  rows: Cell[][],
  moreHeaderRows: number,
  directive: Directive,
  document: RstDocument,
): Prose[] {
  const headerRows = moreHeaderRows + (countOption(directive, 'header-rows') ?? 0);
  return withCaption(
    [tableOf(rows, headerRows, document, countOption(directive, 'stub-columns'))],
    directive,
    document,
  );
}

const listTable: DirectiveReader = (directive, document) => {
  const readers = [new LineReader(directive.content)];
  const rows = readers.flatMap(bulletItems).map((row) => {
    const reader = new LineReader(row);
    readers.push(reader);
    return bulletItems(reader).map((lines) => ({ lines }));
  });
  if (readers.some((reader) => reader.next()))
    return malformedTable(directive.content, 'it is not a list of lists', document);
  return tableWithOptions(rows, 0, directive, document);
};

/** A value in quotes may hold the delimiter, line ends and doubled quotes. */
function csvRows(text: string, start: Place, delimiter: string, quote: string): Cell[][] {
  const [d, q] = [delimiter, quote].map((sign) => `\\u{${(sign.codePointAt(0) ?? 0).toString(16)}}`);
  const field = new RegExp(` *(?:${q}([^${q}]*(?:${q}${q}[^${q}]*)*)${q}?)?([^${d}\\n]*)(${d}|\\n|$)`, 'uy');
  const rows: Cell[][] = [];
  let row: Cell[] = [];
  let { line } = start;
  for (let match = field.exec(text); match; match = match[3] ? field.exec(text) : null) {
    const [written, quoted = '', bare, end] = match;
    const lines = linesOf((quoted.replaceAll(quote + quote, quote) + bare).trim(), { file: start.file, line });
    if (row.length > 0 || written.trim() || end === delimiter) row.push({ lines });
    line += written.split('\n').length - 1;
    if (end === delimiter || row.length === 0) continue;
    rows.push(row);
    row = [];
  }
  return rows;
}

const csvTable: DirectiveReader = (directive, document) => {
  const { options, content, place } = directive;
  if (options.has('url')) document.report(place, 'a table is never fetched from an address', 'unsafe-content');
  const name = options.get('file');
  const file = name ? fileOf(name, directive, document) : undefined;
  const written = options.get('delim') || ',';
  const delimiter = written === 'tab' ? '\t' : written === 'space' ? ' ' : written;
  const quote = options.get('quote') || '"';
  const header = csvRows(
    options.get('header') ?? '',
    place,
    options.get('header')?.includes(delimiter) ? delimiter : ',',
    quote,
  );
  const start = file ? { file: file.name, line: 1 } : (content[0] ?? place);
  const rows = header.concat(csvRows(file?.text ?? textOf(content), start, delimiter, quote));
  return rows.length > 0 ? tableWithOptions(rows, header.length, directive, document) : [];
};

export const TABLE_DIRECTIVES: Record<string, DirectiveReader> = {
  table: (directive, document) => withCaption(document.blocks(directive.content), directive, document),
  'list-table flat-table': listTable,
  'csv-table': csvTable,
};
