import type { Entity, Library } from '../../sema/library.ts';
import { targetsOf, usedBy } from '../../sema/lookup/names.ts';

export const HIDDEN_NAMESPACE = /^(?:(?:details?|impl|internal|aux|priv|.*_detail)[\d_]*|(?:details?)?_.*)$/;

/** A namespace that exists to steer argument-dependent lookup, and that users never name. */
export const LOOKUP_BARRIER = /adl|barrier|_$/i;

/**
 * A `using` in a public namespace makes a name of a hidden one public. Such an entity is named as users name it,
 * since the namespace that declares it is not in the model.
 */
export function bringOut(library: Library): Set<Entity> {
  const brought = new Set<Entity>();
  for (const scope of [library.global, ...library.entities]) {
    if (scope.kind !== 'namespace' || !scope.statements || isInHiddenNamespace(scope)) continue;
    const named = scope.statements
      .filter(({ kind }) => kind === 'using-declaration')
      .flatMap((statement) => targetsOf(library, scope, statement));
    const barriers = [...usedBy(library, scope)].filter(({ name }) => LOOKUP_BARRIER.test(name));
    for (const target of [...named, ...barriers.flatMap(({ children }) => children)]) {
      if (brought.has(target) || target.kind === 'namespace' || !isInHiddenNamespace(target)) continue;
      const home = target.kind === 'enumerator' ? undefined : target.parent;
      const friends =
        target.kind === 'class' ? (home?.children.filter(({ friendOf }) => friendOf === target) ?? []) : [];
      for (const entity of home ? [target, ...(target.specializations ?? []), ...friends] : []) {
        brought.add(entity);
        entity.symbol.parent = scope.symbol.id || undefined;
        rename(entity, scope.symbol.qualifiedName);
      }
    }
  }
  return brought;
}

export function isInHiddenNamespace(entity: Entity): boolean {
  for (let at: Entity | undefined = entity; at; at = at.parent)
    if (at.kind === 'namespace' && HIDDEN_NAMESPACE.test(at.name)) return true;
  return false;
}

function rename({ symbol, children }: Entity, owner: string): void {
  symbol.qualifiedName = owner ? `${owner}::${symbol.name}` : symbol.name;
  for (const child of children) rename(child, symbol.qualifiedName);
}
