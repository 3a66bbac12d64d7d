import type { Entity, Library } from '../library.ts';
import { lookUp } from './names.ts';
import { classUseOf, UNBOUND, type ClassUse } from './types.ts';
import { leadingName } from './written-name.ts';

const MOST_ALIASES = 8;

/** The class of which an alias is plainly another name: no pointer to it, and nothing that a metafunction picks. */
export function classBehind(library: Library, alias: Entity): ClassUse | undefined {
  const span = alias.declaration.value ?? alias.declaration.type;
  let at: Entity | undefined = alias;
  for (let steps = 0; at?.kind === 'alias' && steps < MOST_ALIASES; steps++) at = plainTarget(library, at);
  const use = span && at?.kind === 'class' ? classUseOf(library, { span, scope: alias, bindings: UNBOUND }) : undefined;
  return use?.entity.kind === 'class' ? use : undefined;
}

function plainTarget(library: Library, alias: Entity): Entity | undefined {
  const { value, type, declarator, suffix } = alias.declaration;
  const span = value ?? type;
  if (!span || declarator || suffix) return undefined;
  const { parts, end } = leadingName(library.unit, span);
  if (end !== span.end || parts.slice(0, -1).some(({ open }) => open !== undefined)) return undefined;
  const path = parts.map(({ name }) => name);
  return lookUp(library, alias, path).find(({ kind }) => kind === 'class' || kind === 'alias');
}
