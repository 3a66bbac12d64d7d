import { continuesConditional, DirectiveKind, opensConditional } from '../lexer/outline.ts';
import type { Source } from '../lexer/source.ts';
import { COMMENT, FLAG_BITS, intern, spellings } from '../lexer/spellings.ts';
import { looksLikeMacro } from '../parser/words.ts';
import type { FileReader, ReaderHost } from './file-reader.ts';
import { MacroState } from './macro-table.ts';
import { Macro } from './macro.ts';

/** A branch that only a documentation tool takes. */
export interface DocBranch {
  file: number;
  /** The line of the conditional's first directive. */
  line: number;
  /** The lines of the branch itself. */
  lines: [number, number];
  /** The documentation macros that its conditional tests. */
  tested: string[];
  /** For a branch without code: the macros that it defines. */
  defines?: string[];
}

/** Tells whether the branch that a compiler takes is to be read in place of this one. */
export type Distrust = (branch: DocBranch) => boolean;

type Choose = (reader: FileReader, conditional: number) => number;

const OPENS_CLASS = /\b(?:struct|class)\b[^;{}]*\{\s*$/;

/** Decides between the documentation's branch of a conditional and the compiler's. */
export class DocBranches {
  /** Those that were read. */
  readonly taken: DocBranch[] = [];
  private readonly macros: number[];

  constructor(
    names: string[],
    private readonly distrusts: Distrust = () => false,
  ) {
    this.macros = names.map((name) => intern(name));
  }

  /** Gives the directive that opens the branch to read. `shown` is the one that the documentation macros lead to. */
  settle(host: ReaderHost, reader: FileReader, first: number, shown: number, choose: Choose): number {
    const { source, index: file } = reader.header;
    const tested = this.testedBy(source, first);
    if (!tested.length) return shown;
    const hasCode = showsCode(source, shown);
    const states = this.macros.map((id) => host.macros.states[id]!);
    for (const id of this.macros) host.macros.states[id] = MacroState.Undefined;
    try {
      const real = choose(reader, first);
      if (real === shown) return shown;
      const lineOf = (index: number) => source.lineAt(source.directives[index]?.start ?? source.code.length);
      const branch: DocBranch = {
        file,
        line: lineOf(first),
        lines: [lineOf(shown), lineOf(source.directives[shown]!.next)],
        tested: tested.map((id) => spellings[id]!),
        defines: hasCode ? undefined : definitionsIn(source, shown).map((index) => spellings[source.macroName(index)]!),
      };
      if (
        hasCode
          ? showsCode(source, real) && this.distrusts(branch)
          : this.distrusts(branch) || erasesClass(source, shown, real)
      ) {
        if (hasCode) copyLeadingComments(host, reader, shown);
        return real;
      }
      this.taken.push(branch);
      if (!hasCode) defineHiddenMacros(host, reader, real, choose);
      return shown;
    } finally {
      this.macros.forEach((id, index) => (host.macros.states[id] = states[index]!));
    }
  }

  private testedBy(source: Source, index: number): number[] {
    if (this.macros.length === 0) return this.macros;
    if (source.directives[index]!.kind !== DirectiveKind.If)
      return this.macros.filter((id) => id === source.macroName(index));
    return this.macros.filter((id) => source.operand(index).some((token) => token >> FLAG_BITS === id));
  }
}

function showsCode(source: Source, branch: number): boolean {
  for (let index = branch + 1; index <= (source.directives[branch]?.next ?? -1); index++)
    if (source.hasCode(index)) return true;
  return false;
}

function definitionsIn({ directives }: Source, branch: number): number[] {
  const found: number[] = [];
  for (let index = branch + 1; index < (directives[branch]?.next ?? -1); index++)
    if (directives[index]!.kind === DirectiveKind.Define) found.push(index);
  return found;
}

/**
 * Libraries make Doxygen see a function object as plain functions, by emptying the macro that opens its class. Pages
 * fold such objects anyway, and an object cannot be given template arguments or be found through its arguments.
 */
function erasesClass(source: Source, shown: number, real: number): boolean {
  const bodyOf = (index: number) => new Macro(source, index, 'given').describe().body;
  const emptied = definitionsIn(source, shown).flatMap((index) => (bodyOf(index) ? [] : source.macroName(index)));
  return definitionsIn(source, real).some(
    (index) => emptied.includes(source.macroName(index)) && OPENS_CLASS.test(bodyOf(index)),
  );
}

/** The comment in a documentation branch describes the real declaration just as well. */
function copyLeadingComments({ output }: ReaderHost, { header }: FileReader, branch: number): void {
  const { tokens = [], offsets = [] } = header.source.stretch(branch + 1, true) ?? {};
  for (let at = 0; at < tokens.length && tokens[at]! & COMMENT; at++)
    output.add(tokens[at]!, header.index, header.source.lineAt(offsets[at]!), 1);
}

/**
 * Libraries hide their namespace and export macros from Doxygen, and define them in the Doxyfile instead.
 * So the definitions of the branch that a compiler would take fill in for those that are missing. They get no page.
 */
function defineHiddenMacros({ macros }: ReaderHost, reader: FileReader, real: number, choose: Choose): void {
  const { source } = reader.header;
  const end = source.directives[real]?.next ?? -1;
  const added = new Set<number>();
  for (let index = real + 1; index < end; index++) {
    const { kind } = source.directives[index]!;
    const id = kind === DirectiveKind.Define || kind === DirectiveKind.Undef ? source.macroName(index) : 0;
    if (opensConditional(kind)) index = choose(reader, index);
    else if (continuesConditional(kind)) index = source.endOfConditional(index);
    else if (kind === DirectiveKind.Undef && added.has(id)) macros.set(id, undefined);
    else if (kind === DirectiveKind.Define && looksLikeMacro(spellings[id]!) && !macros.has(id)) {
      added.add(id);
      macros.set(id, new Macro(source, index, 'given'));
    }
  }
}
