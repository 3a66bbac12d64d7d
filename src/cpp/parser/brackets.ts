import { LIMITS, refuse } from '../limits.ts';
import { placeOf } from '../places.ts';
import type { Span, TranslationUnit } from '../unit.ts';
import { TokenKind } from '../unit.ts';
import { KEYWORDS } from './words.ts';

const UNKNOWN = 0;
const NONE = -1;
const MOST_RETRIES = 8;
/** No template argument list is this long; the bound keeps a stray `<` from costing the whole file. */
const LONGEST_ARGUMENTS = 50_000;

const known = new WeakMap<TranslationUnit, Brackets>();

export function bracketsOf(unit: TranslationUnit): Brackets {
  let brackets = known.get(unit);
  if (!brackets) known.set(unit, (brackets = new Brackets(unit)));
  return brackets;
}

/** Pairs `()`, `[]` and `{}` at once, and `<>` when asked, since only its surroundings tell what a `<` is. */
export class Brackets {
  /** The names that are known to be values, so that a `<` after them compares. */
  isValue: (name: string) => boolean = () => false;
  private readonly closers: Int32Array;
  private readonly text: string[];

  constructor(private readonly unit: TranslationUnit) {
    this.text = unit.tokens.text;
    this.closers = new Int32Array(unit.tokens.length + 1);
    for (const root of unit.roots) this.pair(root);
  }

  /** The token that closes the bracket at `open`, or -1. */
  closer(open: number): number {
    const closer = this.closers[open] ?? NONE;
    if (closer !== UNKNOWN) return closer;
    return this.text[open] === '<' && this.mayOpenArguments(open) ? this.closeAngle(open, false) : NONE;
  }

  /** The token after this one, or after all that it opens. */
  after(token: number): number {
    return Math.max(token, this.closer(token)) + 1;
  }

  /** The first of the span's own tokens, outside any brackets, that reads `word`; or -1. */
  find({ start, end }: Span, word: string): number {
    for (let at = start; at < end; at = this.after(at)) if (this.text[at] === word) return at;
    return NONE;
  }

  split({ start, end }: Span, separator = ','): Span[] {
    const items: Span[] = [];
    let from = start;
    for (let at = start; at < end; at = this.after(at)) {
      if (this.text[at] !== separator) continue;
      items.push({ start: from, end: at });
      from = at + 1;
    }
    if (from < end) items.push({ start: from, end });
    return items;
  }

  inside(open: number): Span {
    return { start: open + 1, end: Math.max(open + 1, this.closer(open)) };
  }

  /** Pairs a `<` that is sure to open a list. Template parameters may hold `=`; arguments may not. */
  closeAngle(open: number, parameters: boolean): number {
    const doubtful: number[] = [];
    let closer = this.tryAngle(open, parameters, [], doubtful);
    if (closer === NONE && doubtful.length) {
      const suspects = doubtful
        .sort((a, b) => this.comparisonScore(b) - this.comparisonScore(a))
        .slice(0, MOST_RETRIES);
      const guesses = [...suspects.map((one) => [one]), suspects.filter((one) => this.comparisonScore(one) > 1)];
      for (const comparisons of guesses) {
        if (!comparisons.some((one) => this.comparisonScore(one) > 0)) continue;
        closer = this.tryAngle(open, parameters, comparisons, []);
        if (closer !== NONE) break;
      }
    }
    return (this.closers[open] = closer);
  }

  /** Notes each `<` that follows a value, since the parser does not look into every bracket while it knows the values. */
  settleComparisons({ start, end }: Span): void {
    const { text, closers } = this;
    for (let at = start; at < end; at++) {
      if (text[at] === '<' && closers[at] === UNKNOWN && !this.mayOpenArguments(at)) closers[at] = NONE;
    }
  }

  private pair({ start, end }: Span): void {
    const { text, closers } = this;
    const { kind } = this.unit.tokens;
    const open: number[] = [];
    const top = (): string | undefined => text[open[open.length - 1] ?? -1];
    for (let at = start; at < end; at++) {
      if (kind[at] !== TokenKind.Punctuator) continue;
      const word = text[at];
      if (word === '(' || word === '[' || word === '{') {
        closers[at] = NONE;
        if (open.push(at) > LIMITS.bracketNesting) this.refuseNesting(at);
      } else if (word === '}' || word === ';') {
        // Only a `for` or an `if` holds a `;` in parentheses, so others were left open by mistake.
        while (open.length && top() !== '{' && (word === '}' || !this.holdsStatements(open.at(-1) ?? 0))) open.pop();
        if (word === '}' && open.length) closers[open.pop() ?? 0] = at;
      } else if ((word === ')' && top() === '(') || (word === ']' && top() === '[')) closers[open.pop() ?? 0] = at;
    }
  }

  private refuseNesting(token: number): never {
    return refuse('brackets are nested too deeply', LIMITS.bracketNesting, placeOf(this.unit, token));
  }

  private holdsStatements(open: number): boolean {
    return /^(for|if|constexpr|switch|[A-Z_][A-Z0-9_]+)$/.test(this.text[open - 1] ?? '');
  }

  private mayOpenArguments(open: number): boolean {
    const name = this.text[open - 1] ?? '';
    if (this.unit.tokens.kind[open - 1] !== TokenKind.Identifier) return false;
    if (KEYWORDS.has(name)) return name === 'template' || name.endsWith('_cast');
    const before = this.text[open - 2];
    if (before === '::') return name !== 'value' || this.text[open - 3] !== '>';
    return before === '.' || before === '->' || !this.isValue(name) || (before === '=' && this.text[open - 3] === name);
  }

  /** How much a `<` after a name looks like a comparison. */
  private comparisonScore(open: number): number {
    const { spaced, kind } = this.unit.tokens;
    const name = this.text[open - 1] ?? '';
    return (
      (spaced[open] && spaced[open + 1] ? 2 : 0) +
      (kind[open + 1] === TokenKind.Number ? 1 : 0) +
      (name === 'value' ? 2 : 0) +
      (/^[A-Z]/.test(name) || this.text[open - 2] === '::' ? 0.5 : 0)
    );
  }

  private tryAngle(first: number, parameters: boolean, comparisons: number[], doubtful: number[]): number {
    const { text, closers } = this;
    const { kind, spaced, length } = this.unit.tokens;
    const open = [first];
    const pairs: number[] = [];
    const limit = Math.min(length, first + LONGEST_ARGUMENTS);
    let holdsBody = false;
    for (let at = first + 1; at < limit; at++) {
      const word = text[at];
      if (kind[at] !== TokenKind.Punctuator) {
        if (word === 'requires') holdsBody = true;
        else if (word === 'operator' && text[at + 1] !== '(') at++;
        else if (word === 'namespace' || word === 'return') return NONE;
      } else if (word === '<') {
        if (comparisons.includes(at) || !this.mayOpenArguments(at)) pairs.push(at, NONE);
        else {
          if (open.push(at) > LIMITS.bracketNesting) this.refuseNesting(at);
          doubtful.push(at);
        }
      } else if (word === '>') {
        if (
          text[at + 1] === '=' &&
          !spaced[at + 1] &&
          (spaced[at] || !parameters || this.isValue(text[at - 1] ?? ''))
        ) {
          at++;
          continue;
        }
        pairs.push(open.pop() ?? first, at);
        if (open.length) continue;
        for (let index = 0; index < pairs.length; index += 2) closers[pairs[index] ?? 0] = pairs[index + 1] ?? NONE;
        return at;
      } else if (word === '(' || word === '[' || word === '{') {
        if (word === '[') holdsBody = true;
        if (word === '{' && text[at - 1] === ')' && !holdsBody) return NONE;
        at = closers[at] ?? NONE;
        if (at <= UNKNOWN) return NONE;
      } else if (word === ';' || word === ')' || word === ']' || word === '}') return NONE;
      else if (word === '=' && !(open.length === 1 ? parameters : text[(open.at(-1) ?? 0) - 1] === 'template'))
        return NONE;
    }
    return NONE;
  }
}
