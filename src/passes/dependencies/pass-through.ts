import type { Entity } from '../library.ts';
import { templateOf } from './calls/value.ts';
import type { Reference } from './reference.ts';
import type { References, Relation } from './references.ts';
import { standsAlone } from './references.ts';

/** A trait with more specializations than this serves the whole library, and would tie everything to everything. */
const MOST_SPECIALIZATIONS = 8;
const MOST_OVERLOADS = 8;

export interface Reached extends Reference {
  /** The first hidden helper on the way. */
  via?: Entity;
}

export interface Passage {
  isHidden: (entity: Entity) => boolean;
  /** How many hidden helpers to look into, nearest first. */
  mostHelpers: number;
}

/** What an entity calls or uses, with each hidden helper replaced by what that one calls or uses. */
export function passThrough(references: References, relation: Relation, start: Entity, passage: Passage): Reached[] {
  const reached = new Map<Entity, Reached>();
  const opened = new Map<Entity, boolean>();
  const queue: { helper: Entity; way?: Reached }[] = [{ helper: start }];
  for (const { helper, way } of queue) {
    for (const reference of references[relation](helper)) {
      const { target } = reference;
      const uncertain = reference.uncertain || (way?.uncertain ?? false);
      if (target === templateOf(start) || !passage.isHidden(target)) {
        if (way && (reference.guessed || (target === templateOf(start) && relation === 'uses' && !reference.instantiates))) continue;
        const known = reached.get(target);
        if (known && (!known.via || !known.uncertain || uncertain)) continue;
        reached.set(target, way ? { ...reference, uncertain, at: way.at, via: way.target } : reference);
        continue;
      }
      // A helper is opened once, or once more when a certain way to it turns up.
      const skipped = reference.guessed || (relation === 'uses' && !standsAlone(target));
      if (skipped || opened.size >= passage.mostHelpers || opened.get(target) === false || opened.get(target) === uncertain) continue;
      opened.set(target, uncertain);
      const forms = formsOf(references, relation, reference, start);
      for (const form of forms) {
        queue.push({ helper: form, way: { ...(way ?? reference), uncertain: uncertain || (relation === 'calls' && forms.length > 1) } });
      }
    }
  }
  return [...reached.values()];
}

/** The overloads or specializations that a reference may lead into. */
function formsOf(references: References, relation: Relation, { target, overloaded }: Reference, start: Entity): Entity[] {
  if (relation === 'calls') {
    const overloads = overloaded ? (target.parent?.members?.get(target.name) ?? []) : [];
    return overloads.length && overloads.length <= MOST_OVERLOADS ? overloads : [target];
  }
  const { specializations = [] } = target;
  if (specializations.length <= MOST_SPECIALIZATIONS) return [target, ...specializations];
  const { text } = references.library.unit.tokens;
  const forStart = ({ declaration }: Entity): boolean => text[declaration.templateArguments?.[0]?.start ?? -1] === start.name;
  return [target, ...specializations.filter(forStart).slice(0, MOST_SPECIALIZATIONS)];
}
