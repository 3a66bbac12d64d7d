import type { Place } from '../../model/place.ts';
import { withoutMarks } from '../source/marks.ts';

const TAB_WIDTH = 8;

/** A line without the white space around it. A nested block keeps its columns, so no text is copied to read it. */
export interface Line extends Place {
  indent: number;
  text: string;
}

export function lineOf(written: string, { file, line }: Place): Line {
  const text = written.trim();
  return { file, line, indent: text ? written.length - written.trimStart().length : 0, text };
}

export function linesOf(text: string, { file, line }: Place): Line[] {
  return withoutMarks(text)
    .split('\n')
    .map((written, index) => lineOf(expandTabs(written), { file, line: line + index }));
}

function expandTabs(written: string): string {
  let added = 0;
  return written.replace(/\t/g, (_, offset: number) => {
    const width = TAB_WIDTH - ((offset + added) % TAB_WIDTH);
    added += width - 1;
    return ' '.repeat(width);
  });
}

export function placeOf({ file, line }: Place): Place {
  return { file, line };
}

export function leastIndent(lines: Line[]): number {
  return lines.reduce((least, { text, indent }) => (text ? Math.min(least, indent) : least), Infinity);
}

/** The lines as written, without the indentation that they share. */
export function textOf(lines: Line[]): string {
  const margin = leastIndent(lines);
  return lines.map(({ text, indent }) => text && ' '.repeat(indent - margin) + text).join('\n');
}

export function withoutEmptyEnds(lines: Line[]): Line[] {
  const first = lines.findIndex(({ text }) => text);
  return first < 0 ? [] : lines.slice(first, lines.findLastIndex(({ text }) => text) + 1);
}

/** Reads the lines of one block. */
export class LineReader {
  at = 0;
  /** The column at which the block's own constructs start. */
  readonly margin: number;

  constructor(private readonly lines: Line[]) {
    this.margin = leastIndent(lines);
  }

  peek(ahead = 0): Line | undefined {
    return this.lines[this.at + ahead];
  }

  /** Passes empty lines, and gives the line after them. */
  next(): Line | undefined {
    while (this.peek()?.text === '') this.at++;
    return this.peek();
  }

  /** The text of a line that starts at the margin; else nothing. */
  atMargin(ahead = 0): string {
    const line = this.peek(ahead);
    return line?.indent === this.margin ? line.text : '';
  }

  isIndented(ahead = 0): boolean {
    return (this.peek(ahead)?.indent ?? 0) > this.margin;
  }

  takeWhile(passes: (line: Line) => boolean): Line[] {
    const start = this.at;
    for (let line = this.peek(); line && passes(line); line = this.peek()) this.at++;
    return this.lines.slice(start, this.at);
  }

  takeIndented(): Line[] {
    return this.takeWhile(({ text, indent }) => !text || indent > this.margin);
  }

  /**
   * What follows a marker of `width` characters, with the indented lines below. In a list item the first line's column
   * counts; after any other marker that line is level with the rest.
   */
  takeAfterMarker(width: number, keepsColumn = false): Line[] {
    const first = this.lines[this.at++];
    if (!first) return [];
    const rest = this.takeIndented();
    const column = first.indent + width;
    const below = leastIndent(rest);
    const indent = keepsColumn || below === Infinity ? Math.min(column, below) : below;
    const text = first.text.slice(width).trimStart();
    return [{ ...first, indent: text ? indent : 0, text }, ...rest];
  }
}
