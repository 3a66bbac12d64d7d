import { TokenKind, type Span, type Tokens, type TranslationUnit } from '../unit.ts';
import { bracketsOf, type Brackets } from './brackets.ts';
import { KEYWORDS } from './words.ts';

/** A place in a span of tokens. Past the span's end, each word is empty. */
export class Position {
  at: number;
  end: number;
  readonly tokens: Tokens;
  readonly brackets: Brackets;

  constructor(unit: TranslationUnit, span: Span) {
    this.at = span.start;
    this.end = span.end;
    this.tokens = unit.tokens;
    this.brackets = bracketsOf(unit);
  }

  word(token = this.at): string {
    return token < this.end ? (this.tokens.text[token] ?? '') : '';
  }

  peek(ahead = 1): string {
    return this.word(this.at + ahead);
  }

  take(word: string): boolean {
    if (this.word() !== word) return false;
    this.at++;
    return true;
  }

  isWord(token = this.at): boolean {
    return token < this.end && this.tokens.kind[token] === TokenKind.Identifier;
  }

  /** An identifier that is no keyword. */
  isName(token = this.at): boolean {
    return this.isWord(token) && !KEYWORDS.has(this.word(token));
  }
}
