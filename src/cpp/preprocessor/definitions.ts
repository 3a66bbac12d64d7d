import { DirectiveKind } from '../lexer/outline.ts';
import type { Source } from '../lexer/source.ts';
import { spellings } from '../lexer/spellings.ts';
import type { MacroDefinition } from '../unit.ts';
import type { Header } from './header.ts';
import type { MacroTable } from './macro-table.ts';
import type { Macro } from './macro.ts';
import type { Output } from './output.ts';

const GUARD_NAME = /(?:_H|_HH|_HPP|_HXX|_IPP|_INL|_TPP|_TCC|INCLUDED?|GUARD)(?:_|\d|$)/i;

/** The library's own `#define`s, for their pages. */
export class Definitions {
  private readonly all: { definition: MacroDefinition; id: number }[] = [];
  private readonly seen = new Set<Macro>();
  /** Those that no `#undef` of the library has followed. */
  private readonly standing = new Map<number, MacroDefinition[]>();

  constructor(private readonly output: Output) {}

  add(header: Header, index: number, macro: Macro): void {
    const { output } = this;
    const { source, index: file } = header;
    const above = output.waitingComments(file);
    output.lastDefinition = undefined;
    if (!this.seen.has(macro)) {
      this.seen.add(macro);
      const id = source.macroName(index);
      const { comments: after, ...shape } = macro.describe();
      const { start, end } = source.directives[index]!;
      for (const text of after) output.addComment(text, file, source.lineAt(end));
      const definition: MacroDefinition = {
        name: spellings[id]!,
        ...shape,
        file,
        line: source.lineAt(start),
        token: output.length,
        comments: above.concat(after.length > 0 ? output.comments.slice(-after.length) : []),
        includeGuard: !shape.parameters && isIncludeGuard(source, index, shape.body),
        undefined: false,
      };
      if (!definition.includeGuard) output.lastDefinition = definition;
      this.all.push({ definition, id });
      const standing = this.standing.get(id);
      if (standing) standing.push(definition);
      else this.standing.set(id, [definition]);
    } else output.comments.length -= above.length;
    output.closeComments();
  }

  remove(id: number): void {
    for (const definition of this.standing.get(id) ?? []) definition.undefined = true;
    this.standing.delete(id);
  }

  finish(macros: MacroTable): MacroDefinition[] {
    for (const { definition, id } of this.all) if (!macros.has(id)) definition.undefined = true;
    return this.all.map(({ definition }) => definition);
  }
}

/** `#ifndef X` + `#define X` also gives a setting its default, but then the conditional holds nothing else. */
function isIncludeGuard(source: Source, index: number, body: string): boolean {
  const id = source.macroName(index);
  if (body !== '' && body !== '1' && source.guard !== id) return false;
  const wrapsMore = source.directives[index + 1]?.kind !== DirectiveKind.Endif || source.hasCode(index + 1);
  const named = GUARD_NAME.test(spellings[id]!);
  if (source.guard === id) return wrapsMore || named || body === '';
  if (index === 0 || source.absentName(index - 1) !== id) return false;
  return wrapsMore && (named || source.directives[index - 1]!.next === source.directives.length - 1);
}
