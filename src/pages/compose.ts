// Small makers of blocks. Each gives nothing for empty content, so that callers can join them without tests.
import { sectionId } from '../model/address.ts';
import type { Diagram } from '../graphs/diagrams/diagram.ts';
import type { Prose } from '../model/comment.ts';
import { element } from '../model/prose.ts';
import type { Block, Field, PageLink, Row, Section, Table, Text, Tone } from './blocks.ts';
import type { ShownCode } from './page.ts';

export const cpp = (code: ShownCode): Text[number] => ({ type: 'cpp', code });
export const link = ({ text, url, isCode }: PageLink): Text[number] => ({ type: 'page', text, url, isCode });
export const badge = (text: string, tone?: Tone): Text[number] => ({ type: 'badge', text, tone });
export const aside = (children: Text): Text => (children.length ? [{ type: 'aside', children }] : []);
export const note = (...text: Text): Block => ({ type: 'note', text });

export function text(content: Text | undefined): Block[] {
  return content?.length ? [{ type: 'text', text: content }] : [];
}

export function paragraph(inline: Prose[] | undefined): Prose[] {
  return inline?.length ? [element('p', inline)] : [];
}

export function folded(summary: Text, blocks: Block[], open = false): Block[] {
  return blocks.length ? [{ type: 'folded', summary, blocks, open }] : [];
}

export function fields(all: Field[]): Block[] {
  const filled = all.filter((field) => field.blocks.length);
  return filled.length ? [{ type: 'fields', fields: filled }] : [];
}

/** Columns that are empty in each row are left out. */
export function table(of: Table['of'], columns: (string | Text)[], rows: Row[]): Block[] {
  if (!rows.length) return [];
  const used = columns.map((_, column) => rows.some((row) => row.cells[column]?.length));
  const isUsed = (_: unknown, column: number) => used[column];
  return [
    {
      type: 'table',
      of,
      columns: columns.filter(isUsed).map((title) => (typeof title === 'string' ? [title] : title)),
      rows: rows.map(({ heading, anchors, cells }) => ({ heading, anchors, cells: cells.filter(isUsed) })),
    },
  ];
}

export function section(title: string, blocks: Block[], count?: number): Section[] {
  return blocks.length ? [{ id: sectionId(title), title, blocks, count }] : [];
}

export function joined(items: Text[], separator = ', '): Text {
  const all: Text = [];
  items.forEach((item, index) => (index ? all.push(separator, ...item) : all.push(...item)));
  return all;
}

/** `a, b, c and 4 more`. */
export function someOf(items: Text[], most = 3): Text {
  const rest = items.length > most + 1 ? items.length - most : 0;
  return [...joined(rest ? items.slice(0, most) : items), ...(rest ? [` and ${rest} more`] : [])];
}

export function diagramBlocks(diagrams: Diagram[], collapsed = false): Block[] {
  return diagrams.length ? [{ type: 'diagrams', diagrams, collapsed }] : [];
}
