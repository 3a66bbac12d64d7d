import { shownName } from '../../model/symbol-names.ts';
import { LOOKUP_BARRIER } from '../hide/bring-out.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { targetsOf, usedBy } from '../../sema/lookup/names.ts';
import type { Has } from '../../sema/annotations.ts';

/** Finds the names that `using` gives, and shows each symbol under the one that users type. */
export function findOtherNames({ library }: { library: Library } & Has<'adoptedMembers'>): Has<'otherNames'> {
  const homes = new Map<Entity, Entity>();
  for (const scope of library.entities) {
    if (scope.kind !== 'namespace' || scope.hidden || !scope.statements) continue;
    for (const entity of namedIn(library, scope)) {
      const { symbol } = entity;
      const name = `${scope.symbol.qualifiedName}::${entity.name}`;
      if (entity.hidden || name === symbol.qualifiedName || symbol.otherNames?.includes(name)) continue;
      (symbol.otherNames ??= []).push(name);
      if (isBetterHome(scope, entity, homes.get(entity))) homes.set(entity, scope);
    }
  }
  // Parents come first, so a symbol finds its parent's name settled.
  for (const entity of library.entities) {
    const { symbol } = entity;
    const home = homes.get(entity.primary ?? entity) ?? (entity.friendOf && homes.get(entity.friendOf));
    const owner = home?.symbol ?? library.entityById.get(symbol.parent ?? '')?.symbol;
    if (entity.hidden || !owner || !(home ?? owner.displayName)) continue;
    symbol.displayName = `${shownName(owner)}::${symbol.name}`;
    if (home) symbol.displayParent = owner.id;
  }
  return { hasOtherNames: true };
}

function namedIn(library: Library, scope: Entity): Entity[] {
  const declared = (scope.statements ?? []).filter(({ kind }) => kind === 'using-declaration');
  // `using namespace` of a whole other library is a convenience of the author's, and no promise to users.
  const own = [...usedBy(library, scope)].filter((used) => isInside(used, scope) || LOOKUP_BARRIER.test(used.name));
  return [
    ...declared.flatMap((statement) => targetsOf(library, scope, statement)),
    ...own.flatMap(({ children }) => children.filter((child) => !child.primary && !child.friendOf)),
  ].filter(({ parent }) => parent?.kind === 'namespace');
}

function isBetterHome(scope: Entity, entity: Entity, best: Entity | undefined): boolean {
  const taken = scope.members?.get(entity.name)?.some(({ kind }) => kind !== 'function' || entity.kind !== 'function');
  if (taken || LOOKUP_BARRIER.test(scope.name)) return false;
  if (best) return isInside(best, scope) && !LOOKUP_BARRIER.test(entity.parent?.name ?? '');
  return isInside(entity, scope) || LOOKUP_BARRIER.test(entity.parent?.name ?? '');
}

function isInside(entity: Entity, scope: Entity): boolean {
  return entity.parent === scope || (entity.parent !== undefined && isInside(entity.parent, scope));
}
