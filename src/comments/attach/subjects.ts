import type { Entity, Library } from '../../sema/library.ts';
import { entitiesEndingIn, entitiesInScope } from '../find-entities.ts';
import { bestFitting } from '../fitting.ts';
import type { Subject } from '../types.ts';
import { writtenName } from '../written-name.ts';

/** Doxygen takes `\fn`, `\var` and `\typedef` as one command. */
const MEMBERS: Entity['kind'][] = ['function', 'variable', 'alias', 'enumerator', 'enum', 'guide'];
const KINDS: Partial<Record<Subject['kind'], Entity['kind'][]>> = {
  class: ['class', 'alias'],
  namespace: ['namespace'],
  enum: ['enum'],
  concept: ['concept', 'class', 'variable', 'alias'],
  macro: ['macro'],
  function: MEMBERS,
  variable: MEMBERS,
  alias: MEMBERS,
  entity: [...MEMBERS, 'namespace', 'class', 'concept', 'macro'],
};

export function namesSymbol({ kind }: Subject): boolean {
  return kind in KINDS;
}

/** Where a comment stands. */
export interface Surroundings {
  scope: Entity;
  /** What is declared right after it. */
  next?: Entity;
  /** Nothing stands between the two, not even an empty line or another comment. */
  touchesNext: boolean;
}

/** The entity that `\class`, `\fn` or one of their like names. */
export function subjectEntity(library: Library, subject: Subject, around: Surroundings): Entity | undefined {
  const { scope, next, touchesNext } = around;
  const fits = (entity: Entity) => KINDS[subject.kind]?.includes(entity.kind) ?? false;
  const name = writtenName(subject.name, false);
  if (!name) return next;

  let found = entitiesInScope(library, scope, name).filter(fits);
  if (found.length === 0) found = entitiesEndingIn(library, name).filter(fits);
  const last = name.path.at(-1) ?? '';
  const isNext = next?.name === last && fits(next) && (name.path.length === 1 || found.includes(next.primary ?? next));
  if (isNext && !found.includes(next)) return next;
  found = bestFitting(library, found, name, scope);
  if (next && found.includes(next)) return next;
  const [first] = found;
  if (first && found.every(({ parent }) => parent === first.parent)) return first;
  // A macro that declares something often adds to the name that it is given.
  return touchesNext && next?.name.includes(last) ? next : undefined;
}

/** The class that `\relates` names. */
export function relatedClass(library: Library, scope: Entity, written: string): Entity | undefined {
  const name = writtenName(written, true);
  if (!name) return undefined;
  const isClass = ({ kind }: Entity) => kind === 'class' || kind === 'concept' || kind === 'enum';
  return entitiesInScope(library, scope, name).find(isClass) ?? entitiesEndingIn(library, name).find(isClass);
}
