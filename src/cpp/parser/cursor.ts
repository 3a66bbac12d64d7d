import type { RawComment, Span, TranslationUnit } from '../unit.ts';
import { Position } from './position.ts';
import { ATTRIBUTE_WORDS, BUILTIN_TYPES, GPU_QUALIFIERS, VENDOR_WORDS } from './words.ts';

/** Gives up one declaration. The scope around it warns, and goes on with the next. */
export class SyntaxFault extends Error {
  constructor(
    readonly token: number,
    expected: string,
  ) {
    super(expected);
  }
}

/** A position in the tokens, with the small steps that every part of the parser takes. */
export class Cursor extends Position {
  /** The names of the value parameters of the enclosing templates. */
  readonly valueNames: string[] = [];
  private readonly comments = new Map<number, RawComment[]>();

  /** 1 for each token in `comments`; most have none, and this tells it faster. */
  private readonly commented: Uint8Array;

  constructor(readonly unit: TranslationUnit) {
    super(unit, { start: 0, end: 0 });
    this.commented = new Uint8Array(unit.tokens.length + 2);
    const ofMacros = new Set(unit.macros.flatMap((macro) => macro.comments));
    for (const comment of unit.comments) {
      if (comment.detached || ofMacros.has(comment)) continue;
      this.commented[comment.token] = 1;
      const list = this.comments.get(comment.token);
      if (list) list.push(comment);
      else this.comments.set(comment.token, [comment]);
    }
  }

  fault(expected: string): SyntaxFault {
    return new SyntaxFault(this.at, expected);
  }

  expect(word: string): void {
    if (!this.take(word)) throw this.fault(`'${word}'`);
  }

  startsLine(token = this.at): boolean {
    const { line, file } = this.unit.tokens;
    return line[token] !== line[token - 1] || file[token] !== file[token - 1];
  }

  spanFrom(start: number): Span {
    return { start, end: this.at };
  }

  /** Steps over the bracket here, and gives what it holds. */
  skipBracket(): Span {
    const closer = this.brackets.closer(this.at);
    if (closer < 0 || closer >= this.end) throw this.fault(`this '${this.word()}' to be closed`);
    const inside = { start: this.at + 1, end: closer };
    this.at = closer + 1;
    return inside;
  }

  /** Steps to the first token outside brackets at which `stops` holds, or to a `;` or a closing bracket. */
  skipUntil(stops: (word: string) => boolean): Span {
    const start = this.at;
    for (let word = this.word(); word && !stops(word); word = this.word()) {
      if (word === ';' || word === '}' || word === ')' || word === ']') break;
      if (word === '(' || word === '[' || word === '{') this.skipBracket();
      else this.at = Math.min(this.end, this.brackets.after(this.at));
    }
    return this.spanFrom(start);
  }

  /** Like `skipUntil`, for a type or an expression that a `;` should end. It also stops where that `;` was forgotten. */
  skipValue(stops: (word: string) => boolean = () => false): Span {
    const start = this.at;
    return this.skipUntil((word) => stops(word) || (this.at > start && this.startsAnother()));
  }

  private startsAnother(): boolean {
    if (
      !this.isWord() ||
      !this.startsLine() ||
      !(this.isName(this.at - 1) || /^([>)}*&]|\d.*)$/.test(this.peek(-1)) || BUILTIN_TYPES.has(this.peek(-1)))
    )
      return false;
    const word = this.word();
    if (
      /^(namespace|using|typedef|public|protected|private)$/.test(word) ||
      (word === 'template' && this.peek() === '<')
    )
      return true;
    return !/^(and|or|const)$/.test(word) && !/^[*&]$/.test(this.peek(-1)) && this.leadingComments(this.at).length > 0;
  }

  /** Steps over attributes, and adds the standard ones, any that deprecates and CUDA's to `kept`. */
  skipAttributes(kept?: Span[]): boolean {
    const start = this.at;
    for (;;) {
      const word = this.word();
      if (word === '[' && this.peek() === '[') {
        const { start: open, end } = this.skipBracket();
        kept?.push({ start: open + 1, end: end - 1 });
      } else if (ATTRIBUTE_WORDS.has(word) && this.peek() === '(') {
        this.at++;
        let inside = this.skipBracket();
        if (this.word(inside.start) === '(') inside = this.brackets.inside(inside.start);
        if (/^_*deprecated_*$/.test(this.word(inside.start))) kept?.push(inside);
      } else if (VENDOR_WORDS.has(word)) {
        this.at++;
        if (GPU_QUALIFIERS.has(word)) kept?.push(this.spanFrom(this.at - 1));
      } else return this.at > start;
    }
  }

  /** The comments that stand before the tokens from `first` to `last`, in the same file. */
  leadingComments(first: number, last = first): RawComment[] {
    return this.commentsAt(first, last, false);
  }

  /** Lets the comments before an access label describe the member after it, unless that has its own. */
  passComments(from: number, to: number): void {
    const comments = this.leadingComments(from);
    if (!comments.length || this.commented[to]) return;
    this.commented[to] = 1;
    this.comments.set(to, comments);
  }

  /** The `///<` comments that stand before the tokens from `first` to `last`. */
  trailingComments(first: number, last = first): RawComment[] {
    return this.commentsAt(first, last, true);
  }

  private commentsAt(first: number, last: number, trailing: boolean): RawComment[] {
    const found: RawComment[] = [];
    for (let token = first; token <= last; token++) {
      const here = this.commented[token] === 1 && this.comments.get(token);
      if (!here) continue;
      const file = this.unit.tokens.file[trailing ? token - 1 : token];
      for (const comment of here) if (comment.trailing === trailing && comment.file === file) found.push(comment);
    }
    return found;
  }
}
