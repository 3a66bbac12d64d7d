import { continuesConditional, DirectiveKind, opensConditional } from '../lexer/outline.ts';
import type { Source } from '../lexer/source.ts';
import { FLAG_BITS, spellings } from '../lexer/spellings.ts';
import { looksLikeMacro } from '../parser/words.ts';
import { evaluateCondition } from './condition.ts';
import type { FileReader, ReaderHost } from './file-reader.ts';
import { MacroState } from './macro-table.ts';
import { Macro } from './macro.ts';

/** Chooses the branches of `#if` and its relatives. */
export class Conditionals {
  /** The spellings of the documentation macros that were defined. */
  docMacros: number[] = [];

  constructor(
    private readonly host: ReaderHost,
    private readonly warn: (message: string) => void,
  ) {}

  /** Takes any directive of a conditional, and gives the index of the directive after which reading goes on. */
  obey(reader: FileReader, index: number): number {
    const { source, file, index: fileIndex } = reader.header;
    if (!opensConditional(source.directives[index]!.kind)) return endOf(source, index);
    const chosen = this.choose(reader, index);
    if (!file || chosen >= source.directives.length) return chosen;
    if (source.directives[chosen]!.kind === DirectiveKind.Endif) {
      // A comment above a conditional that gave nothing described what it held, not what follows it.
      const waiting = this.host.output.waitingComments(fileIndex);
      if (waiting.length > 0 && source.declaresBetween(index, chosen)) {
        for (const comment of waiting) comment.detached = true;
        this.host.output.closeComments();
      }
    }
    if (this.testsDocMacro(source, index) && !showsCode(source, chosen)) this.defineHiddenMacros(reader, index, chosen);
    return chosen;
  }

  private choose(reader: FileReader, first: number): number {
    const { source } = reader.header;
    for (let index = first; ;) {
      const { kind, next, start } = source.directives[index]!;
      if (kind === DirectiveKind.Endif) return index;
      reader.offset = start;
      if (next < 0) this.warn('this conditional has no #endif');
      if (this.holds(source, index, kind)) return index;
      if (next < 0) return source.directives.length;
      index = next;
    }
  }

  private holds(source: Source, index: number, kind: number): boolean {
    if (kind === DirectiveKind.Else) return true;
    if (kind !== DirectiveKind.If && kind !== DirectiveKind.Elif) {
      const wanted = kind === DirectiveKind.Ifdef || kind === DirectiveKind.Elifdef;
      return this.host.macros.has(source.macroName(index)) === wanted;
    }
    const result = evaluateCondition(this.host.expander.expandAll(source.operand(index), true));
    if (typeof result === 'string') this.warn(`this condition is taken as false: ${result}`);
    return result === true;
  }

  private testsDocMacro(source: Source, index: number): boolean {
    if (this.docMacros.length === 0) return false;
    if (source.directives[index]!.kind !== DirectiveKind.If) return this.docMacros.includes(source.macroName(index));
    return source.operand(index).some((token) => this.docMacros.includes(token >> FLAG_BITS));
  }

  /**
   * Libraries hide their namespace and export macros from Doxygen, and define them in the Doxyfile instead.
   * So the definitions of the branch that a compiler would take fill in for those that are missing. They get no page.
   */
  private defineHiddenMacros(reader: FileReader, first: number, shown: number): void {
    const { source } = reader.header;
    const { macros } = this.host;
    for (const id of this.docMacros) macros.states[id] = MacroState.Undefined;
    const real = this.choose(reader, first);
    const end = real === shown ? -1 : (source.directives[real]?.next ?? -1);
    const added = new Set<number>();
    for (let index = real + 1; index < end; index++) {
      const { kind } = source.directives[index]!;
      const id = kind === DirectiveKind.Define || kind === DirectiveKind.Undef ? source.macroName(index) : 0;
      if (opensConditional(kind)) index = this.choose(reader, index);
      else if (continuesConditional(kind)) index = endOf(source, index);
      else if (kind === DirectiveKind.Undef && added.has(id)) macros.set(id, undefined);
      else if (kind === DirectiveKind.Define && looksLikeMacro(spellings[id]!) && !macros.has(id)) {
        added.add(id);
        macros.set(id, new Macro(source, index, 'given'));
      }
    }
    for (const id of this.docMacros) macros.states[id] = MacroState.Defined;
  }
}

function endOf({ directives }: Source, branch: number): number {
  let index = branch;
  while (directives[index]!.next >= 0) index = directives[index]!.next;
  return index;
}

function showsCode(source: Source, branch: number): boolean {
  for (let index = branch + 1; index <= source.directives[branch]!.next; index++)
    if (source.hasCode(index)) return true;
  return false;
}
