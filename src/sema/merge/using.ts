import type { Declaration } from '../../cpp/syntax.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { Entity, OpenLibrary } from '../library.ts';
import { namesConstructors } from '../lookup/inherited-constructors.ts';
import { lookUp, pathOf, targetsOf } from '../lookup/names.ts';
import { addEntity } from './entities.ts';

/**
 * Gives an entity to each `using` and namespace alias that a page may have to show, so that it can hold a comment.
 * Lookup never finds these: it goes on to what they stand for.
 */
export function addUsingEntities(library: OpenLibrary): void {
  for (const scope of [library.global, ...library.entities]) {
    const seen = new Map<string, Entity>();
    for (const statement of scope.statements ?? []) {
      const brings = whatItBrings(scope, statement);
      if (!brings) continue;
      const key = `using ${brings} ${pathOf(statement).join('::')}`;
      // Without its value, no analysis takes it for an alias of a type.
      const declaration = { ...statement, value: undefined, named: statement.value };
      const known = seen.get(key);
      if (known) known.declarations.push(declaration);
      else {
        const standsFor = targetsNamed(library, scope, statement, brings);
        if (!statement.comments.length && !maySayMore(scope, brings, standsFor)) continue;
        const entity = addEntity(library, scope, 'alias', declaration, brings === 'namespace' ? '' : key);
        seen.set(key, Object.assign(entity, { standsFor }));
        entity.symbol.brings = brings;
      }
    }
  }
}

function whatItBrings(scope: Entity, statement: Declaration): ApiSymbol['brings'] {
  const { kind, keyword, specifiers } = statement;
  if (kind === 'namespace-alias') return 'namespace';
  if (kind === 'using-directive') return keyword === 'enum' ? 'enumerators' : undefined;
  if (kind !== 'using-declaration') return undefined;
  if (scope.kind === 'class' && namesConstructors(statement)) return 'constructors';
  return specifiers.includes('typename') ? 'type' : 'name';
}

function targetsNamed(library: OpenLibrary, scope: Entity, statement: Declaration, brings: ApiSymbol['brings']) {
  if (brings === 'constructors') return lookUp(library, scope, pathOf(statement).slice(0, -1));
  return brings === 'enumerators' ? lookUp(library, scope, pathOf(statement)) : targetsOf(library, scope, statement);
}

/** A name that the library declares is shown where it is declared, and a namespace borrows most names for itself. */
function maySayMore(scope: Entity, brings: ApiSymbol['brings'], targets: Entity[]): boolean {
  if (brings === 'namespace') return targets.length > 0;
  return scope.kind === 'class' && (brings === 'constructors' || brings === 'enumerators' || !targets.length);
}
