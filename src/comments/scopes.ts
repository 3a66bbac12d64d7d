import { countWhile } from '../support/count-while.ts';
import type { Entity, Library } from '../sema/library.ts';

interface Scope {
  start: number;
  end: number;
  entity: Entity;
  outer?: Scope;
}

const known = new WeakMap<Library, Scope[]>();

/** The innermost namespace or class around a comment that stands before the token. */
export function scopeAt(library: Library, token: number): Entity {
  let scopes = known.get(library);
  if (!scopes) known.set(library, (scopes = scopesOf(library)));
  let scope = scopes[countWhile(scopes, ({ start }) => start < token) - 1];
  while (scope && scope.end <= token) scope = scope.outer;
  return scope?.entity ?? library.global;
}

function scopesOf({ entities }: Library): Scope[] {
  const scopes: Scope[] = [];
  for (const entity of entities) {
    for (const { members, at, span } of entity.declarations)
      if (members) scopes.push({ start: at, end: span.end, entity });
  }
  scopes.sort((a, b) => a.start - b.start);
  let outer: Scope | undefined;
  for (const scope of scopes) {
    while (outer && outer.end <= scope.start) outer = outer.outer;
    scope.outer = outer;
    outer = scope;
  }
  return scopes;
}
