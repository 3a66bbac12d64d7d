import type { Prose, ProseElement } from '../../model/comment.ts';
import { element } from '../../model/prose.ts';
import { tight } from '../constructs.ts';
import { codeOf } from './directives/code.ts';
import type { RstDocument } from './document.ts';
import { type Line, lineOf } from './lines.ts';

export interface Cell {
  lines: Line[];
  colspan?: number;
  rowspan?: number;
}

/** The first `headerRows` rows and the first `stubColumns` cells of each other row are headings. */
export function tableOf(rows: Cell[][], headerRows: number, document: RstDocument, stubColumns = 0): ProseElement {
  const cellOf = ({ lines, ...spans }: Cell, isHeading: boolean) => {
    const cell = element(isHeading ? 'th' : 'td', tight(document.blocks(lines)));
    const wide = Object.entries(spans).filter(([, count]) => count > 1);
    if (wide.length > 0) cell.attributes = Object.fromEntries(wide.map(([name, count]) => [name, String(count)]));
    return cell;
  };
  const all = rows.map((cells, row) =>
    element(
      'tr',
      cells.map((cell, column) => cellOf(cell, row < headerRows || column < stubColumns)),
    ),
  );
  const part = (tag: string, children: Prose[]) => (children.length > 0 ? [element(tag, children)] : []);
  return element('table', [...part('thead', all.slice(0, headerRows)), ...part('tbody', all.slice(headerRows))]);
}

/** A table that cannot be read is shown as it is written. */
export function malformedTable(lines: Line[], cause: string, document: RstDocument): Prose[] {
  document.report(lines[0] ?? document.start, `the table is shown as written: ${cause}`);
  return codeOf(lines, 'text');
}

/** A line as what stands in each of its columns. */
export type Columns = string | string[];

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

/** An East Asian character takes two columns, and a combining mark none. */
export function columnsOf({ text, indent }: Line, margin: number): Columns {
  const written = ' '.repeat(Math.max(0, indent - margin)) + text;
  if (!/[^ -\u02ff]/.test(written)) return written;
  return (written.match(/[^]\p{M}*/gu) ?? []).flatMap((character) =>
    WIDE.test(character) ? [character, ''] : [character],
  );
}

export function cellLine(columns: Columns, start: number, end: number | undefined, line: Line): Line {
  const part = columns.slice(start, end);
  return lineOf(typeof part === 'string' ? part : part.join(''), line);
}
