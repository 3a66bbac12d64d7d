import type { Access } from '../../model/declaration.ts';
import type { Entity, Library } from '../library.ts';
import type { ClassUse } from './types.ts';
import { baseUseOf, UNBOUND } from './types.ts';

const MOST_ANCESTORS = 64;

export interface Ancestor extends ClassUse {
  /** The narrowest access on the way to it. */
  access: Access;
  /** The classes on the way, nearest to the derived class first, without either end. */
  through: Entity[];
}

/** The bases of a class, direct or not and nearest first, with their arguments followed down the chain. */
export function ancestorsOf(library: Library, start: Entity | ClassUse): Ancestor[] {
  const use = 'entity' in start ? start : { entity: start, arguments: [], bindings: UNBOUND };
  const found: Ancestor[] = [{ ...use, access: 'public', through: [] }];
  for (const derived of found) {
    for (const base of derived.entity.declaration.bases ?? []) {
      const next = found.length < MOST_ANCESTORS ? baseUseOf(library, derived, base) : undefined;
      if (!next || found.some(({ entity }) => entity === next.entity)) continue;
      const access = derived.access === 'private' || base.access === 'public' ? derived.access : base.access;
      found.push({ ...next, access, through: derived === found[0] ? [] : [...derived.through, derived.entity] });
    }
  }
  return found.slice(1);
}
