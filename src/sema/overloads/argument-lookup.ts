import { templateOf, type Entity } from '../library.ts';
import { membersNamed } from '../lookup/names.ts';
import { ancestryOf } from '../types/classes.ts';
import type { Context } from '../types/context.ts';
import { isOpaque, isPointer, type Term } from '../types/terms.ts';
import type { Value } from '../types/values.ts';

const MOST_ASSOCIATED = 24;

/**
 * Argument-dependent lookup: the functions in the namespaces of the arguments' classes, their bases and their template
 * arguments. `narrow` may shorten the list of each namespace.
 */
export function associatedFunctions(
  context: Context,
  name: string,
  values: readonly Value[],
  narrow = (overloads: readonly Entity[]) => overloads,
): Entity[] {
  const scopes = values.flatMap(({ type }) => associatedScopes(context, type));
  const isVisible = ({ kind, friendOf }: Entity): boolean =>
    kind === 'function' && (!friendOf || scopes.includes(templateOf(friendOf)));
  const namespaces = new Set(scopes.filter(({ kind }) => kind === 'namespace'));
  return [...namespaces].flatMap((namespace) =>
    narrow(membersNamed(context.library, namespace, name)).filter(isVisible),
  );
}

function associatedScopes(context: Context, start: Term): Entity[] {
  if (isOpaque(start) || !(start.entity ?? start.parts.length)) return [];
  const find = (): Entity[] => {
    const types = [start];
    const scopes = new Set<Entity>();
    for (const type of types) {
      if (types.length < MOST_ASSOCIATED && !isOpaque(type)) types.push(...type.parts);
      // The bases of a template argument are not associated.
      for (const { entity } of type === start || isPointer(start) ? ancestryOf(context, type) : [type])
        for (let scope = entity; scope; scope = scope.kind === 'namespace' ? undefined : scope.parent)
          scopes.add(templateOf(scope));
    }
    return [...scopes];
  };
  return context.evaluator.fact(context.terms.key('associated', undefined, start), find) ?? [];
}
