import { isSpace } from './boundaries.ts';
import { allocate, IntList } from './int-list.ts';
import { lex, type Lexed, lexTokens } from './lex.ts';
import { type Directive, DirectiveKind, opensConditional, outline } from './outline.ts';
import { FLAG_BITS, internRange, NOTHING, spell } from './spellings.ts';
import { Cursor, COMMENT_KIND } from './cursor.ts';
import { TokenKind } from '../unit.ts';

export interface HeaderName {
  name: string;
  angled: boolean;
}

const scratch = new IntList();

const SPLICE = /\\[ \t]*\n/g;
const HEADER_NAME = /[ \t]*(?:<([^>\n]*)>|"([^"\n]*)")/y;
const NOT_DEFINED = /^! ?defined ?\(? ?([\w$]+) ?\)?$/;

export function headerNameAt(text: string, offset = 0): HeaderName | undefined {
  HEADER_NAME.lastIndex = offset;
  const match = HEADER_NAME.exec(text);
  return match ? { name: (match[1] ?? match[2]!).replaceAll('\\', '/'), angled: match[1] !== undefined } : undefined;
}

/**
 * A file's text and what is known of it whatever macros are defined. Each part is lexed when it is first needed,
 * so skipped branches, unused macros and the code of outside headers are never lexed at all.
 */
export class Source {
  /** The text without line splices. All offsets are into this. */
  readonly code: string;
  readonly directives: Directive[];
  private readonly stretches: (Lexed | undefined)[] = [];
  private readonly operands: (Int32Array | undefined)[] = [];
  private readonly names: Int32Array;
  private starts: Int32Array | undefined;
  private guardName: number | undefined;
  private guarded: boolean | undefined;

  constructor(readonly text: string) {
    this.code = text.includes('\\') ? text.replace(SPLICE, '') : text;
    this.directives = outline(this.code);
    this.names = allocate(this.directives.length);
  }

  /** The tokens between directive `index` and the one before; past the last directive, the rest of the file. */
  stretch(index: number, keep: boolean): Lexed | undefined {
    const known = this.stretches[index];
    if (known) return known;
    const start = this.stretchStart(index);
    const end = this.stretchEnd(index);
    if (end - start <= 1 && (end <= start || isSpace(this.code.charCodeAt(start)))) return undefined;
    const lexed = lex(this.code, start, end, this.readComment, keep);
    if (keep) this.stretches[index] = lexed;
    return lexed;
  }

  /** Whether that stretch has more than space and comments. */
  hasCode(index: number): boolean {
    const cursor = new Cursor(this.code, this.stretchStart(index), this.stretchEnd(index));
    while (cursor.next()) if (cursor.kind !== COMMENT_KIND) return true;
    return false;
  }

  /** Whether whole declarations stand between two directives, rather than a part of one or only other directives. */
  declaresBetween(first: number, last: number): boolean {
    let ending = '';
    for (let index = first + 1; index <= last; index++) {
      const cursor = new Cursor(this.code, this.stretchStart(index), this.stretchEnd(index));
      while (cursor.next()) if (cursor.kind !== COMMENT_KIND) ending = this.code.charAt(cursor.start);
    }
    if (ending) return ending === ';' || ending === '}';
    return this.directives[first + 1]!.kind === DirectiveKind.Define;
  }

  /** The `#endif` of the conditional that has this branch. */
  endOfConditional(branch: number): number {
    let index = branch;
    while (this.directives[index]!.next >= 0) index = this.directives[index]!.next;
    return index;
  }

  private stretchStart(index: number): number {
    return index === 0 ? 0 : this.directives[index - 1]!.end;
  }

  private stretchEnd(index: number): number {
    return index < this.directives.length ? this.directives[index]!.start : this.code.length;
  }

  /** The tokens after a directive's name. */
  operand(index: number): Int32Array {
    const { operand, end } = this.directives[index]!;
    return (this.operands[index] ??= lexTokens(this.code, operand, end));
  }

  /** The spelling of the macro that a `#define`, `#undef` or `#ifdef` names, or `NOTHING`. */
  macroName(index: number): number {
    if (this.names[index] !== NOTHING) return this.names[index]!;
    const { operand, end } = this.directives[index]!;
    const cursor = new Cursor(this.code, operand, end);
    while (cursor.next()) {
      if (cursor.kind === COMMENT_KIND) continue;
      if (cursor.kind !== TokenKind.Identifier) break;
      return (this.names[index] = internRange(this.code, cursor.start, cursor.end, cursor.kind));
    }
    return NOTHING;
  }

  /** The spelling that an `#ifndef X` or `#if !defined(X)` tests, or `NOTHING`. */
  absentName(index: number): number {
    const kind = this.directives[index]?.kind;
    if (kind === DirectiveKind.Ifndef) return this.macroName(index);
    if (kind !== DirectiveKind.If) return NOTHING;
    const tokens = this.operand(index);
    if (tokens.length > 5 || !NOT_DEFINED.test(spell(tokens))) return NOTHING;
    return tokens[tokens.length === 3 ? 2 : 3]! >> FLAG_BITS;
  }

  /** The macro whose definition makes the whole file void, or `NOTHING`. */
  get guard(): number {
    return (this.guardName ??= this.findGuard());
  }

  /** It protects itself against being read twice, which a fragment that is meant to be pasted does not. */
  get standsAlone(): boolean {
    return (this.guarded ??= this.directives.slice(0, 6).some(({ kind, operand, end }, index) => {
      if (kind === DirectiveKind.Pragma) return /^\s*once\b/.test(this.code.slice(operand, end));
      if (kind !== DirectiveKind.Define || index === 0) return false;
      const id = this.macroName(index);
      return this.guard === id || (this.absentName(index - 1) === id && this.directives[index - 1]!.next > index + 1);
    }));
  }

  private findGuard(): number {
    const last = this.directives.length - 1;
    const first = this.directives[0];
    if (!first || !opensConditional(first.kind) || first.next !== last) return NOTHING;
    return this.hasCode(0) || this.hasCode(last + 1) ? NOTHING : this.absentName(0);
  }

  /** The offset at which each line of the file as saved starts, then one past every offset. */
  get lineStarts(): Int32Array {
    if (this.starts) return this.starts;
    const { text } = this;
    const starts = scratch;
    const spliced = text.length !== this.code.length;
    let removed = 0;
    starts.push(0);
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      if (spliced) removed += spliceLengthAt(text, at);
      starts.push(at + 1 - removed);
    }
    starts.push(text.length + 1);
    return (this.starts = starts.take());
  }

  lineAt(offset: number): number {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** A comment in a macro's body. It gets its lines back, unless the splice cuts a word. */
  readonly readBodyComment = (start: number, end: number): string =>
    this.withSplices(start, end, (at) => {
      const betweenWords = isSpace(this.code.charCodeAt(at - 1)) || isSpace(this.code.charCodeAt(at));
      return this.code[start + 1] === '*' && betweenWords ? '\n' : '';
    });

  /** Any other comment. A backslash at the end of one of its lines is text, as in a formula or a sample of code. */
  private readonly readComment = (start: number, end: number): string =>
    this.withSplices(start, end, (at) => {
      const opensLine = /^\s*\/\/[/!]/.test(this.code.slice(at, at + 200));
      const isText = this.code[start + 1] === '*' ? /[\s\\]/.test(this.code.slice(at - 1, at + 1)) : opensLine;
      return isText ? '\\\n' : '';
    });

  private withSplices(start: number, end: number, spliceAt: (offset: number) => string): string {
    const { code } = this;
    if (code.length === this.text.length) return code.slice(start, end);
    const starts = this.lineStarts;
    let text = '';
    let from = start;
    for (let line = this.lineAt(start); starts[line]! < end; line++) {
      const at = starts[line]!;
      if (code[at - 1] === '\n' && starts[line - 1] !== at) continue;
      text += code.slice(from, at) + spliceAt(at);
      from = at;
    }
    return text + code.slice(from, end);
  }
}

function spliceLengthAt(text: string, newline: number): number {
  let at = newline - 1;
  while (text[at] === ' ' || text[at] === '\t') at--;
  return text[at] === '\\' ? newline + 1 - at : 0;
}
