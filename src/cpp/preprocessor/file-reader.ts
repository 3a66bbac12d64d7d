import type { Lexed } from '../lexer/lex.ts';
import { ARGUMENT, COMMENT, FLAG_BITS, intern, OPEN, PAINTED, SPACED, spell, spellingOf } from '../lexer/spellings.ts';
import { DirectiveKind } from '../lexer/outline.ts';
import { IntList } from '../lexer/int-list.ts';
import { LIMITS, refuse } from '../limits.ts';
import type { Expander, Feed } from './expander.ts';
import type { Header } from './header.ts';
import { MacroState, type MacroTable } from './macro-table.ts';
import type { Output } from './output.ts';

export interface ReaderHost {
  readonly macros: MacroTable;
  readonly expander: Expander;
  readonly output: Output;
  /** Whether lexed text is kept for a later run. */
  readonly keepsTokens: boolean;
  /** Obeys a directive, and returns the index of the next one to obey. */
  obey(reader: FileReader, index: number): number;
}

const AUTO = intern('auto');
const EMPTY: Lexed = { tokens: new Int32Array(0), offsets: new Int32Array(0) };
/** How far ahead an argument's token is looked for before the search gives up on order. */
const SEARCH_WINDOW = 64;

/** The tokens of the macro use under way, as written. Uses never overlap, so all readers share these. */
const useTokens = new IntList();
const useOffsets = new IntList();

/** One pass through one file: sends its text to the output, and its directives to the host. */
export class FileReader implements Feed {
  /** The offset of the macro use or the directive at hand. */
  offset = 0;
  /** A macro's arguments are being read. */
  inUse = false;
  /**
   * For an outside file without a guard: the library's file that pastes it in. Such a file is a list or a loop
   * that calls the library's macros, as Boost.Preprocessor's local iteration is, and what these make is the library's.
   */
  private borrower: FileReader | undefined;
  /** The directive that ends the stretch at hand. */
  private index = 0;
  private stretch = EMPTY;
  private at = 0;

  constructor(
    readonly header: Header,
    private readonly host: ReaderHost,
    includer: FileReader | undefined,
  ) {
    const asking = includer?.header.file ? includer : includer?.borrower;
    this.borrower = asking && !header.file && !header.source.standsAlone ? asking : undefined;
  }

  read(): void {
    this.load();
    do if (this.at < this.stretch.tokens.length) this.copy();
    while (this.at < this.stretch.tokens.length || this.advance());
  }

  /** Where the use at hand ends, which is what `__LINE__` tells. */
  get lastOffset(): number {
    return this.inUse && useOffsets.length > 0 ? useOffsets.items[useOffsets.length - 1]! : this.offset;
  }

  nextToken(): number {
    while (this.at === this.stretch.tokens.length) if (!this.advance()) return 0;
    const token = this.stretch.tokens[this.at]!;
    useTokens.push(token);
    useOffsets.push(this.stretch.offsets[this.at++]!);
    return token | ARGUMENT;
  }

  atParenthesis(): boolean {
    const { tokens } = this.stretch;
    let at = this.at;
    while (at < tokens.length && tokens[at]! & COMMENT) at++;
    return at < tokens.length && tokens[at]! >> FLAG_BITS === OPEN;
  }

  private advance(): boolean {
    const { directives } = this.header.source;
    if (this.index >= directives.length) return false;
    this.offset = directives[this.index]!.start;
    this.index = this.host.obey(this, this.index);
    this.load();
    return true;
  }

  private load(): void {
    const { source, file, timesRead } = this.header;
    if (!file && !this.borrower) return;
    const keep = this.host.keepsTokens || timesRead > 1;
    this.stretch = (this.index <= source.directives.length && source.stretch(this.index, keep)) || EMPTY;
    this.at = 0;
  }

  private copy(): void {
    if (!this.borrower) return this.copyStretch();
    const { macros } = this.host;
    const token = this.stretch.tokens[this.at]!;
    const offset = this.stretch.offsets[this.at++]!;
    if (macros.has(token >> FLAG_BITS) && macros.get(token >> FLAG_BITS)?.origin === 'library') {
      this.copyUse(token, offset, this.borrower.header.source.lineAt(this.borrower.offset), 1);
    } else if (!(token & COMMENT)) {
      // It has code of its own, and so is no mere list.
      this.borrower = undefined;
      this.stretch = EMPTY;
      this.at = 0;
    }
  }

  private copyStretch(): void {
    const { stretch } = this;
    const { tokens, offsets } = stretch;
    const { macros, output } = this.host;
    const { source, index: file } = this.header;
    const starts = source.lineStarts;
    let line = source.lineAt(offsets[this.at]!);
    let space = 0;
    while (this.stretch === stretch && this.at < tokens.length) {
      const offset = offsets[this.at]!;
      const token = tokens[this.at++]! | space;
      while (starts[line]! <= offset) line++;
      const column = offset - starts[line - 1]! + 1;
      space = 0;
      if (!macros.has(token >> FLAG_BITS) || this.announces(token, line)) output.add(token, file, line, column);
      else if (!this.copyUse(token, offset, line, column)) space = token & SPACED;
    }
  }

  /** A made-up declaration of a macro's name, on the line above its `#define`, carries its comment for Doxygen. */
  private announces(token: number, line: number): boolean {
    const { source } = this.header;
    const next = source.directives[this.index];
    if (next?.kind !== DirectiveKind.Define || source.macroName(this.index) !== token >> FLAG_BITS) return false;
    return (
      this.host.macros.stateOf(token >> FLAG_BITS) === MacroState.Defined &&
      source.lineAt(next.start) === line + 1 &&
      this.stretch.tokens[this.at - 2]! >> FLAG_BITS === AUTO
    );
  }

  /** Returns whether the use left any token. */
  private copyUse(name: number, offset: number, line: number, column: number): boolean {
    const { expander, output } = this.host;
    const { work } = expander;
    const { source, index: file } = (this.borrower ?? this).header;
    useTokens.length = useOffsets.length = 0;
    this.offset = offset;
    this.inUse = true;
    expander.expandUse(name, this);
    this.inUse = false;
    const { items, length } = work;
    work.length = 0;
    if (length > LIMITS.expansionResult) refuse('a macro leaves too many tokens', LIMITS.expansionResult);
    const start = output.length;
    let cursor = 0;
    let firstPlaces: Map<number, number> | undefined;
    for (let at = 0; at < length; at++) {
      const token = items[at]!;
      if (!(token & ARGUMENT) || this.borrower) {
        output.add(token, file, line, column);
        continue;
      }
      // Tokens carry no place through macros. Arguments mostly keep their order, so the next equal token is the one.
      let found = findAhead(token, cursor);
      if (found < 0) found = (firstPlaces ??= firstPlacesInUse()).get(token >> FLAG_BITS) ?? 0;
      cursor = found + 1;
      const own = useOffsets.items[found]!;
      const ownLine = source.lineAt(own);
      output.add(token, file, ownLine, own - source.lineStarts[ownLine - 1]! + 1);
    }
    const unchanged = length > 0 && (items[0]! & ~PAINTED) === name && length === useTokens.length + 1;
    if (output.length > start && !unchanged) {
      const written = spellingOf(name) + spell(useTokens.items, 0, useTokens.length);
      output.expansions.push({ start, end: output.length, name: spellingOf(name), written });
    }
    return output.length > start;
  }
}

function findAhead(token: number, from: number): number {
  const end = Math.min(useTokens.length, from + SEARCH_WINDOW);
  for (let at = from; at < end; at++) if (useTokens.items[at]! >> FLAG_BITS === token >> FLAG_BITS) return at;
  return -1;
}

function firstPlacesInUse(): Map<number, number> {
  const places = new Map<number, number>();
  for (let at = useTokens.length - 1; at >= 0; at--) places.set(useTokens.items[at]! >> FLAG_BITS, at);
  return places;
}
