import type { Prose } from '../../model/comment.ts';
import { countWhile } from '../../support/count-while.ts';
import type { RstDocument } from './document.ts';
import type { Line, LineReader } from './lines.ts';
import { type Cell, cellLine, columnsOf, malformedTable, tableOf } from './table.ts';

const isBorder = ({ text }: Line) => /^=[= ]*$/.test(text);
const isUnderline = ({ text }: Line) => /^-[- ]*-$/.test(text);
const startsOf = ({ text }: Line) => [...text.matchAll(/[=-]+/g)].map(({ index }) => index);

/** A table whose columns are marked by runs of `=`. */
export function readSimpleTable(top: Line, reader: LineReader, document: RstDocument): Prose[] | undefined {
  if (!isBorder(top) || !top.text.includes(' ')) return undefined;
  const { margin } = reader;
  // It ends at its third border, or at the second when an empty line follows.
  let borders = 0;
  let isClosed = false;
  const lines = reader.takeWhile((line) => {
    if (isClosed) return false;
    if (line.indent === margin && isBorder(line))
      isClosed = ++borders === 3 || (borders === 2 && !reader.peek(1)?.text);
    return true;
  });
  if (!isClosed) {
    // The rest is read again, as the text that it is.
    const end = lines.findIndex(({ text }) => !text);
    if (end >= 0) reader.at -= lines.splice(end).length;
    return malformedTable(lines, 'it has no bottom border', document);
  }

  const starts = startsOf(top);
  const rows: Cell[][] = [];
  let headerRows = 0;
  let row: Line[] = [];
  const endRow = (underline: Line) => {
    if (row.length > 0) rows.push(cellsOf(row, startsOf(underline), starts, margin));
    row = [];
  };
  for (const line of lines.slice(1)) {
    if (line.indent === margin && (isBorder(line) || isUnderline(line))) {
      endRow(line);
      if (isBorder(line) && line !== lines.at(-1)) headerRows = rows.length;
      continue;
    }
    // A line with nothing in the first column goes on with the row above.
    if (line.text && line.indent - margin < (starts[1] ?? 0)) endRow(top);
    if (line.text || row.length > 0) row.push(line);
  }
  return [tableOf(rows, headerRows, document)];
}

/** `edges` are where this row's cells start, and `starts` where the table's columns do. */
function cellsOf(lines: Line[], edges: number[], starts: number[], margin: number): Cell[] {
  const columns = lines.map((line) => columnsOf(line, margin));
  const before = (edge = Infinity) => countWhile(starts, (start) => start < edge);
  return edges.map((edge, index) => ({
    lines: lines.map((line, row) => cellLine(columns[row] ?? '', edge, edges[index + 1], line)),
    colspan: before(edges[index + 1]) - before(edge),
  }));
}
