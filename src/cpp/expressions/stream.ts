import { Position } from '../parser/position.ts';
import { TokenKind, type Span, type TranslationUnit } from '../unit.ts';
import type { Name, Unparsed } from './tree.ts';

/** No tree is higher than this, so whatever walks one may recurse. */
export const TALLEST_TREE = 256;

/** A position in a span of tokens. A part of the parser that fails gives `undefined`, and may leave `at` anywhere. */
export class Stream extends Position {
  depth = 0;
  /** The depth of the lowest node in the expression being read, which a chain of operators pushes down. */
  reach = 0;
  /** Names that are declared as values, so that a `<` after them compares. */
  readonly values: Set<string>;
  /** What was already read, by its first token, so that no second attempt costs anything. */
  names?: Map<number, Name | undefined>;
  angles?: Map<number, number>;

  constructor(unit: TranslationUnit, span: Span, values?: Iterable<string>) {
    super(unit, span);
    this.values = new Set(values);
  }

  isLiteral(token = this.at): boolean {
    return token < this.end && !this.isWord(token) && this.tokens.kind[token] !== TokenKind.Punctuator;
  }

  /** The token that closes the `(`, `[` or `{` at `open`, or -1. */
  closer(open = this.at): number {
    const word = this.word(open);
    if (word !== '(' && word !== '[' && word !== '{') return -1;
    const closer = this.brackets.closer(open);
    return closer > open && closer < this.end ? closer : -1;
  }

  /** Steps over one token, or over all that it opens. */
  skip(): void {
    this.at = Math.max(this.at, this.closer()) + 1;
  }

  skipAttributes(): void {
    for (;;) {
      const word = this.word();
      if (word === '[' && this.peek() === '[') this.skip();
      else if (word === '__attribute__' || word === 'alignas' || word === '__declspec') {
        this.at++;
        this.skip();
      } else return;
    }
  }

  /** Reads one level further down, unless that is too deep. */
  nested<T>(read: (stream: Stream) => T | undefined): T | undefined {
    if (this.depth >= TALLEST_TREE) return undefined;
    if (++this.depth > this.reach) this.reach = this.depth;
    const node = read(this);
    this.depth--;
    return node;
  }

  /** Reads all the tokens up to `end`, and stands after that token. */
  upTo<T>(end: number, read: (stream: Stream) => T | undefined): T | undefined {
    const outer = this.end;
    this.end = end;
    const node = this.nested(read);
    const whole = this.at >= end;
    this.end = outer;
    this.at = end + 1;
    return whole ? node : undefined;
  }

  /** Reads all that the bracket here holds, and stands after it. */
  inside<T>(read: (stream: Stream) => T | undefined): T | undefined {
    const closer = this.closer();
    if (closer < 0) return undefined;
    this.at++;
    return this.upTo(closer, read);
  }

  /** Reads items that commas part, up to the end. */
  list<T>(read: (stream: Stream) => T | undefined): T[] | undefined {
    const items: T[] = [];
    while (this.at < this.end) {
      const item = read(this);
      if (!item) return undefined;
      items.push(item);
      if (!this.take(',')) break;
    }
    return items;
  }
}

export function unparsed(start: number, end: number): Unparsed {
  return { kind: 'unparsed', at: start, start, end };
}
