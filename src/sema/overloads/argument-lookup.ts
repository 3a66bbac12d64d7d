import { templateOf, type Entity } from '../library.ts';
import { membersNamed } from '../lookup/names.ts';
import { ancestryOf } from '../types/classes.ts';
import type { Context } from '../types/context.ts';
import { isOpaque } from '../types/terms.ts';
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
  const types = values.map(({ type }) => type);
  const classes = new Set<Entity>();
  const namespaces = new Set<Entity>();
  for (const type of types) {
    if (isOpaque(type)) continue;
    if (types.length < MOST_ASSOCIATED) types.push(...type.parts);
    for (const { entity } of type.entity ? ancestryOf(context, type) : []) {
      let scope = entity;
      for (; scope && scope.kind !== 'namespace'; scope = scope.parent) classes.add(templateOf(scope));
      if (scope) namespaces.add(scope);
    }
  }
  const isVisible = ({ kind, friendOf }: Entity): boolean =>
    kind === 'function' && (!friendOf || classes.has(templateOf(friendOf)));
  return [...namespaces].flatMap((namespace) =>
    narrow(membersNamed(context.library, namespace, name)).filter(isVisible),
  );
}
