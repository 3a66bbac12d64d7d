import { bracketsOf } from '../cpp/parser/brackets.ts';
import { isPointerMark, KEYWORDS } from '../cpp/parser/words.ts';
import type { Span, TranslationUnit } from '../cpp/unit.ts';
import { TokenKind } from '../cpp/unit.ts';

/** The tokens as one line, spaced alike however they were written or made by macros. */
export function textOf(unit: TranslationUnit, span: Span): string {
  const { text } = unit.tokens;
  if (span.end - span.start === 1) return text[span.start] ?? '';
  const spacing = new Spacing(unit, span);
  let line = '';
  for (let at = span.start; at < span.end; at++) line += spacing.before(at) + (text[at] ?? '');
  return line;
}

const NO_SPACE_AFTER = new Set(['(', '[', '::', '~', '!', '.', '.*', '->*']);
const NO_SPACE_BEFORE = new Set([')', ']', ',', ';', '.', '.*', '->*']);
const ENDS_TYPE = new Set([',', ')', '>', '...', '*', '&', '&&', 'const', 'volatile', '=']);
const ALWAYS_SPACED = new Set(['||', '==', '!=', '<=', '<=>', '?']);

/** Decides on the space before each token of a span. Ask for the tokens in order. */
export class Spacing {
  /** The closing `>` of each argument list that is open. */
  private readonly closers: number[] = [];
  private afterOpener = -1;
  private afterCloser = -1;
  /** The end of the parameters of a lambda or a `requires` expression, where `T&& t` is no conjunction. */
  private parametersEnd = -1;

  constructor(
    private readonly unit: TranslationUnit,
    private readonly span: Span,
  ) {}

  before(at: number): '' | ' ' {
    const { text } = this.unit.tokens;
    const { closers } = this;
    if (closers.at(-1) === at) {
      closers.pop();
      this.afterCloser = at + 1;
      return '';
    }
    if (text[at] === '(' && (text[at - 1] === ']' || text[at - 1] === 'requires')) {
      const end = bracketsOf(this.unit).closer(at);
      if (text[at - 1] === ']' || text[end + 1] === '{') this.parametersEnd = end;
    }
    const closer = text[at] === '<' ? bracketsOf(this.unit).closer(at) : -1;
    if (closer > 0 && closer < this.span.end) {
      closers.push(closer);
      this.afterOpener = at + 1;
      return text[at - 1] === 'template' && at > this.span.start ? ' ' : '';
    }
    return at > this.span.start && at !== this.afterOpener && this.isSpaced(at) ? ' ' : '';
  }

  /** Tells that the tokens up to `end` were passed over. */
  skipTo(end: number): void {
    while ((this.closers.at(-1) ?? Infinity) < end) this.closers.pop();
    if (this.unit.tokens.text[end - 1] === '>') this.afterCloser = end;
  }

  private isSpaced(at: number): boolean {
    const { text, kind, spaced } = this.unit.tokens;
    const word = text[at] ?? '';
    const last = text[at - 1] ?? '';
    const isWord = kind[at] !== TokenKind.Punctuator;
    const afterWord = kind[at - 1] !== TokenKind.Punctuator;
    if (isWord && afterWord) return true;
    if (NO_SPACE_AFTER.has(last) || NO_SPACE_BEFORE.has(word)) return false;
    if (last === ',' || ALWAYS_SPACED.has(word) || ALWAYS_SPACED.has(last)) return true;
    const afterName = (afterWord && !KEYWORDS.has(last) && last !== 'requires') || at === this.afterCloser;
    if (word === '::') return afterWord ? !afterName : at !== this.afterCloser && last !== ')' && spaced[at] === 1;
    if (word === '...')
      return last === '&&' ? !this.marksType(at - 1) : !afterWord && !/^[>)*&\]]$/.test(last) && spaced[at] === 1;
    if (isPointerMark(word))
      return last === ')' && !this.marksType(at) ? true : !this.marksType(at) && (word === '&&' || spaced[at] === 1);
    if (isPointerMark(last) && this.marksType(at - 1)) return isWord || word === '=';
    if (last === '&&') return true;
    if (word === '(')
      return last === 'requires' || isPointerMark(text[at + 1] ?? '') || (text[at + 2] === '::' && text[at + 3] === '*')
        ? spaced[at] === 1
        : !afterName && !afterWord && spaced[at] === 1;
    if (word === '{' && afterName) return false;
    if (isWord && (at === this.afterCloser || last === '...')) return true;
    return spaced[at] === 1;
  }

  /** True for the `*`, `&` or `&&` of a type, which is written against the type. */
  private marksType(at: number): boolean {
    const { text } = this.unit.tokens;
    const next = text[at + 1] ?? '';
    if (next === '...' && text[at] === '&&' && /^(&&|\))$/.test(text[at + 2] ?? '') && text[at - 1] === '>')
      return false;
    return (
      at + 1 >= this.span.end ||
      (at < this.parametersEnd && !this.closers.some((end) => end < this.parametersEnd)) ||
      ENDS_TYPE.has(next)
    );
  }
}
