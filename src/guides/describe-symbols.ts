import { plainBrief } from '../comments/brief.ts';
import { entitiesEndingIn, entitiesInScope } from '../comments/find-entities.ts';
import { bestFitting } from '../comments/fitting.ts';
import type { SymbolDescription } from '../comments/rst/descriptions.ts';
import { writtenName } from '../comments/written-name.ts';
import type { Has } from '../sema/annotations.ts';
import type { Entity, Library } from '../sema/library.ts';

const KINDS: [RegExp, Entity['kind'][]][] = [
  [/^function$/, ['function', 'variable', 'macro']],
  [/^(?:member|var)$/, ['variable', 'enumerator']],
  [/^(?:class|struct|union|type)$/, ['class', 'alias', 'enum']],
  [/^concept$/, ['concept', 'class', 'variable', 'alias']],
  [/^enumerator$/, ['enumerator']],
  [/^enum/, ['enum']],
  [/^macro$/, ['macro']],
];

/** Gives a symbol with no comment the text with which a guide describes it. */
export function describeFromGuides({
  library,
  descriptions,
}: { library: Library; descriptions: SymbolDescription[] } & Has<'comments'>): void {
  for (const description of descriptions) {
    for (const { symbol } of describedEntities(library, description)) {
      if (symbol.comment) continue;
      symbol.comment = description.comment;
      symbol.brief = plainBrief(symbol.comment);
    }
  }
}

function describedEntities(library: Library, { kind, declaration, scope }: SymbolDescription): Entity[] {
  const written = writtenName(declaration, false);
  if (!written) return [];
  const name = { ...written, path: kind === 'macro' ? written.path : [...scope, ...written.path] };
  const kinds = KINDS.find(([pattern]) => pattern.test(kind))?.[1] ?? [];
  const fits = (entity: Entity) => kinds.includes(entity.kind);
  let found = entitiesInScope(library, library.global, name).filter(fits);
  if (found.length === 0) {
    found = entitiesEndingIn(library, name).filter(
      (entity) => fits(entity) && (name.path.length > 1 || entity.parent?.kind !== 'class'),
    );
  }
  if (found.some(({ parent }) => parent !== found[0]?.parent)) return [];
  // The text of one overload would be false of another.
  const count = name.parameters?.filter((parameter) => parameter !== 'void').length;
  const takesAsMany = ({ declaration: { parameters } }: Entity) =>
    count === undefined || (parameters?.length ?? count) === count;
  const fitting = bestFitting(library, found.filter(takesAsMany), name);
  return count === undefined || fitting.length === 1 ? fitting : [];
}
