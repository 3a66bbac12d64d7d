import { isTrailingComment } from '../lexer/doc-comments.ts';
import { resized } from '../lexer/int-list.ts';
import {
  CLOSE_BRACE,
  COMMENT,
  FLAG_BITS,
  kinds,
  OPEN_BRACE,
  SPACED,
  spellingOf,
  sharedSpelling,
} from '../lexer/spellings.ts';
import { LIMITS, refuse } from '../limits.ts';
import { type Expansion, type MacroDefinition, type RawComment, TokenKind, type Tokens } from '../unit.ts';

const MOST_WAITING = 64;

/** Gathers the unit's tokens and comments. */
export class Output {
  length = 0;
  readonly comments: RawComment[] = [];
  readonly expansions: Expansion[] = [];
  /** A `///<` on the line below it is its own. */
  lastDefinition: MacroDefinition | undefined;
  /** The comments from this index on may still go to a macro's definition. */
  private unclaimed = 0;
  private tokens = new Int32Array(1 << 12);
  private file = new Int32Array(1 << 12);
  private line = new Int32Array(1 << 12);
  private column = new Uint16Array(1 << 12);

  private readonly openBraces: number[] = [];
  /** How many of the open braces belong to the files around the one that is being enclosed. */
  private braceFloor = 0;

  constructor(private readonly onUnmatched: (brace: string, file: number, line: number, column: number) => void) {}

  /** Balances the braces of what `read` adds, so that one header's fault does not move all later ones into its scope. */
  enclose(read: () => void): void {
    const outer = this.braceFloor;
    const floor = (this.braceFloor = this.openBraces.length);
    read();
    const first = this.openBraces[floor];
    if (first !== undefined) this.onUnmatched('{', this.file[first]!, this.line[first]!, this.column[first]!);
    const last = this.length - 1;
    while (this.openBraces.length > floor)
      this.add(CLOSE_BRACE << FLAG_BITS, this.file[last]!, this.line[last]! + 1, 1);
    this.braceFloor = outer;
  }

  add(token: number, file: number, line: number, column: number): void {
    if (token & COMMENT) {
      this.addComment(spellingOf(token), file, line);
      return;
    }
    if (token >> FLAG_BITS === OPEN_BRACE) this.openBraces.push(this.length);
    else if (token >> FLAG_BITS === CLOSE_BRACE) {
      if (this.openBraces.length === this.braceFloor) return this.onUnmatched('}', file, line, column);
      this.openBraces.pop();
    }
    const at = this.length++;
    if (at === this.tokens.length) this.grow();
    this.tokens[at] = token;
    this.file[at] = file;
    this.line[at] = line;
    this.column[at] = column < 0xffff ? column : 0xffff;
  }

  addComment(text: string, file: number, line: number): void {
    let endLine = line;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) endLine++;
    const comment = { text, trailing: isTrailingComment(text), file, line, endLine, token: this.length };
    this.comments.push(comment);
    const macro = this.lastDefinition;
    if (comment.trailing && macro?.token === this.length && macro.file === file) macro.comments.push(comment);
  }

  /** The comments of this file that nothing has followed yet. */
  waitingComments(file: number): RawComment[] {
    let first = this.comments.length;
    for (const limit = Math.max(this.unclaimed, first - MOST_WAITING); first > limit; first--) {
      const comment = this.comments[first - 1]!;
      if (comment.token !== this.length || comment.file !== file || comment.trailing) break;
    }
    return this.comments.slice(first);
  }

  /** No later definition may take the comments so far. */
  closeComments(): void {
    this.unclaimed = this.comments.length;
  }

  private grow(): void {
    if (this.length > LIMITS.unitTokens) refuse('the headers make too many tokens', LIMITS.unitTokens);
    const capacity = Math.min(this.tokens.length * 2, LIMITS.unitTokens);
    this.tokens = resized(this.tokens, capacity);
    this.file = resized(this.file, capacity);
    this.line = resized(this.line, capacity);
    this.column = resized(this.column, capacity);
  }

  finish(): Tokens {
    const { length, tokens } = this;
    // V8 makes a hash table of an array that is created with more than 2^25 places, but not of one that grows.
    const text = new Array<string>(Math.min(length, 2 ** 25));
    const kind = new Uint8Array(length);
    const spaced = new Uint8Array(length);
    let afterWord = false;
    for (let at = 0; at < length; at++) {
      const token = tokens[at]!;
      const tokenKind = kinds[token >> FLAG_BITS]!;
      const word = tokenKind <= TokenKind.Number;
      text[at] = sharedSpelling(token >> FLAG_BITS);
      kind[at] = tokenKind;
      // Macros can put two words side by side with no space between them.
      spaced[at] = word && afterWord ? 1 : token & SPACED;
      afterWord = word;
    }
    const expansion = new Int32Array(length).fill(-1);
    this.expansions.forEach(({ start, end }, index) => expansion.fill(index, start, end));
    const [file, line] = [this.file.subarray(0, length), this.line.subarray(0, length)];
    return { length, text, kind, spaced, file, line, column: this.column.subarray(0, length), expansion };
  }
}
