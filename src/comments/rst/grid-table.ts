import type { Prose } from '../../model/comment.ts';
import type { RstDocument } from './document.ts';
import type { Line, LineReader } from './lines.ts';
import { type Cell, cellLine, type Columns, columnsOf, malformedTable, tableOf } from './table.ts';

/** A sound table takes a few steps for each of its characters. */
const STEPS_PER_CHARACTER = 8;

interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** A table that is drawn with `+`, `-` and `|`. */
export function readGridTable({ text }: Line, reader: LineReader, document: RstDocument): Prose[] | undefined {
  if (!/^\+-[-+]*\+$/.test(text)) return undefined;
  const lines = reader.takeWhile((line) => line.indent === reader.margin && /^[+|]/.test(line.text));
  const grid = lines.map((line) => columnsOf(line, reader.margin));
  const ragged = lines.find((_, row) => grid[row]?.length !== text.length);
  if (ragged) return malformedTable(lines, `line ${ragged.line} is not as wide as its top border`, document);
  const boxes = new Grid(grid, text.length).boxes();
  if (!boxes) return malformedTable(lines, 'its borders do not close', document);

  const indexes = (edges: number[]) =>
    new Map([...new Set(edges)].sort((a, b) => a - b).map((edge, index) => [edge, index]));
  const rowAt = indexes(boxes.flatMap(({ top, bottom }) => [top, bottom]));
  const columnAt = indexes(boxes.flatMap(({ left, right }) => [left, right]));
  const between = (edges: Map<number, number>, from: number, to: number) =>
    (edges.get(to) ?? 0) - (edges.get(from) ?? 0);
  const rows = Array.from({ length: rowAt.size - 1 }, (): Cell[] => []);
  for (const { top, left, bottom, right } of boxes) {
    rows[rowAt.get(top) ?? 0]?.push({
      lines: lines
        .slice(top + 1, bottom)
        .map((line, index) => cellLine(grid[top + 1 + index] ?? '', left + 1, right, line)),
      colspan: between(columnAt, left, right),
      rowspan: between(rowAt, top, bottom),
    });
  }
  const headerRows = rowAt.get(lines.findIndex((line) => /^\+=[=+]*$/.test(line.text))) ?? 0;
  return [tableOf(rows, headerRows < rows.length ? headerRows : 0, document)];
}

class Grid {
  private steps: number;

  constructor(
    private readonly rows: Columns[],
    private readonly width: number,
  ) {
    this.steps = STEPS_PER_CHARACTER * rows.length * width;
  }

  /** The cells in reading order; nothing when they do not cover the table. */
  boxes(): Box[] | undefined {
    const last = this.rows.length - 1;
    // For each column, the row down to which it is in cells.
    const covered = new Array<number>(this.width - 1).fill(0);
    const boxes: Box[] = [];
    for (let top = 0; top < last; top++) {
      for (let left = 0; left < covered.length; left++) {
        if (covered[left] !== top) continue;
        const box = this.boxAt(top, left);
        if (!box || covered.slice(left, box.right).some((row) => row !== top)) return undefined;
        covered.fill(box.bottom, left, box.right);
        boxes.push(box);
      }
    }
    return boxes.length > 0 ? boxes : undefined;
  }

  /** The smallest closed box with this top left corner. */
  private boxAt(top: number, left: number): Box | undefined {
    for (let right = left + 1; this.has('+-=', top, right); right++) {
      if (!this.has('+', top, right)) continue;
      for (let bottom = top + 1; this.has('+|', bottom, right) && this.has('+|', bottom, left); bottom++) {
        if (this.isBorder(bottom, left, right)) return { top, left, bottom, right };
      }
    }
    return undefined;
  }

  private isBorder(row: number, left: number, right: number): boolean {
    if (!this.has('+', row, left) || !this.has('+', row, right)) return false;
    for (let column = left + 1; column < right; column++) if (!this.has('+-=', row, column)) return false;
    return true;
  }

  private has(signs: string, row: number, column: number): boolean {
    const sign = this.rows[row]?.[column];
    return this.steps-- > 0 && !!sign && signs.includes(sign);
  }
}
