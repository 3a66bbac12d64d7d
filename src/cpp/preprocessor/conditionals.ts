import { DirectiveKind, opensConditional } from '../lexer/outline.ts';
import type { Source } from '../lexer/source.ts';
import { evaluateCondition } from './condition.ts';
import type { DocBranches } from './doc-branches.ts';
import type { FileReader, ReaderHost } from './file-reader.ts';

/** Chooses the branches of `#if` and its relatives. */
export class Conditionals {
  constructor(
    private readonly host: ReaderHost,
    private readonly docBranches: DocBranches,
    private readonly warn: (message: string) => void,
  ) {}

  /** Takes any directive of a conditional, and gives the index of the directive after which reading goes on. */
  obey(reader: FileReader, index: number): number {
    const { source, file, index: fileIndex } = reader.header;
    if (!opensConditional(source.directives[index]!.kind)) return source.endOfConditional(index);
    const shown = this.choose(reader, index);
    if (!file || shown >= source.directives.length) return shown;
    const chosen = this.docBranches.settle(this.host, reader, index, shown, this.choose);
    if (source.directives[chosen]?.kind === DirectiveKind.Endif) {
      // A comment above a conditional that gave nothing described what it held, not what follows it.
      const waiting = this.host.output.waitingComments(fileIndex);
      if (waiting.length > 0 && source.declaresBetween(index, chosen)) {
        for (const comment of waiting) comment.detached = true;
        this.host.output.closeComments();
      }
    }
    return chosen;
  }

  private readonly choose = (reader: FileReader, first: number): number => {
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
  };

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
}
