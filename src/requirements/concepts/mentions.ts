import type { Span } from '../../cpp/unit.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { entitiesNamedBy } from '../../sema/lookup/names.ts';
import { templateParameterNamed } from '../../sema/lookup/template-parameters.ts';
import { argumentsOf, nameAt } from '../../sema/lookup/written-name.ts';

/** `concept<arguments>`, somewhere in a declaration or a body. */
export interface Mention {
  entity: Entity;
  span: Span;
  arguments: Span[];
}

/** Finds where the given templates are named with arguments, however a macro wrapped that. */
export class MentionFinder {
  private readonly names: Set<string>;

  constructor(
    private readonly library: Library,
    private readonly wanted: ReadonlySet<Entity>,
    private readonly checking: ReadonlySet<Entity>,
  ) {
    this.names = new Set([...wanted].map(({ name }) => name));
  }

  within(scope: Entity, { start, end }: Span): Mention[] {
    const { unit } = this.library;
    const { text } = unit.tokens;
    const found: Mention[] = [];
    for (let at = start; at < end; at++) {
      if (text[at + 1] !== '<' || !this.names.has(text[at] ?? '')) continue;
      let first = at;
      while (first - 2 >= start && text[first - 1] === '::' && /^\w/.test(text[first - 2] ?? '')) first -= 2;
      const [own] = nameAt(unit, at, end).parts;
      const named = entitiesNamedBy(this.library, scope, { start: first, end: at + 1 });
      const entity = named.find((one) => this.wanted.has(one));
      const given = argumentsOf(unit, own);
      if (entity && given.length)
        found.push({ entity, arguments: given, span: { start: first, end: (given.at(-1)?.end ?? at) + 1 } });
    }
    return found;
  }

  /** Those that must hold: a checking class anywhere, and any other only in a `static_assert`. */
  assertedWithin(scope: Entity, span: Span): Entity[] {
    const { text } = this.library.unit.tokens;
    const isAsserted = (start: number): boolean => {
      let at = start - 1;
      while (at > span.start && !/^([;{}!]|\|\||static_assert)$/.test(text[at] ?? '')) at--;
      return text[at] === 'static_assert';
    };
    return this.within(scope, span)
      .filter(({ entity, span: { start } }) => this.checking.has(entity) || isAsserted(start))
      .map(({ entity }) => entity);
  }
}

export function dependsOnParameter({ unit }: Library, scope: Entity, { start, end }: Span): boolean {
  return unit.tokens.text.slice(start, end).some((word) => templateParameterNamed(scope, word));
}
