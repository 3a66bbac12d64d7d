import { TokenKind } from '../unit.ts';
import {
  commentEnd,
  isDigit,
  isLiteralPrefix,
  isSpace,
  isWordPart,
  numberEnd,
  punctuatorEnd,
  quotedEnd,
  wordEnd,
} from './boundaries.ts';

export const COMMENT_KIND = 5;

/** Steps over the tokens and comments of a text, and allocates nothing. */
export class Cursor {
  start: number;
  kind = 0;

  constructor(
    private readonly text: string,
    public end: number,
    private readonly limit: number,
  ) {
    this.start = end;
  }

  next(): boolean {
    const { text, limit } = this;
    let at = this.end;
    while (at < limit && isSpace(text.charCodeAt(at))) at++;
    if (at >= limit) return false;
    this.start = at;
    const code = text.charCodeAt(at);
    if (isDigit(code) || (code === 46 && at + 1 < limit && isDigit(text.charCodeAt(at + 1)))) {
      this.kind = TokenKind.Number;
      this.end = numberEnd(text, at);
    } else if (isWordPart(code)) {
      const end = wordEnd(text, at + 1);
      this.kind = TokenKind.Identifier;
      this.end = end;
      if (end < limit && isQuote(text.charCodeAt(end)) && isLiteralPrefix(text, at, end)) this.readLiteral(end);
    } else if (code === 47 && (this.end = commentEnd(text, at)) > at) {
      this.kind = COMMENT_KIND;
    } else if (!isQuote(code) || !this.readLiteral(at)) {
      this.kind = TokenKind.Punctuator;
      this.end = punctuatorEnd(text, at);
    }
    return true;
  }

  private readLiteral(quote: number): boolean {
    const { text } = this;
    const end = quotedEnd(text, quote);
    if (end === quote + 1) return false;
    this.kind = text.charCodeAt(quote) === 34 ? TokenKind.String : TokenKind.Character;
    // In `"%"PRId64` the word is a macro, as compilers also take it; suffixes start with `_` or a small letter.
    this.end = end < this.limit && text.charCodeAt(end) >= 95 ? wordEnd(text, end) : end;
    return true;
  }
}

const isQuote = (code: number): boolean => code === 34 || code === 39;
