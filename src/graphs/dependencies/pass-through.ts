import { templateOf, type Entity } from '../../sema/library.ts';
import type { Reference } from './reference.ts';
import { standsAlone, type References, type Relation } from './references.ts';

const MOST_FORMS = 64;
const MOST_FILES = 3;

export interface Reached extends Reference {
  /** The first hidden helper on the way. */
  via?: Entity;
}

/** A way of stepping from entity to entity. */
export interface Steps {
  relation: Relation;
  next: (entity: Entity) => readonly Reference[];
  /** The overloads or specializations that a reference may lead into. */
  formsOf: (reference: Reference, start: Entity) => readonly Entity[];
}

export interface Passage {
  isHidden: (entity: Entity) => boolean;
  /** How many hidden helpers to look into, nearest first. */
  mostHelpers: number;
}

/** The next steps from an entity, with each hidden helper replaced by the steps from that one. */
export function passThrough({ relation, next, formsOf }: Steps, start: Entity, passage: Passage): Reached[] {
  const reached = new Map<Entity, Reached>();
  const uncertainlyOpened = new Map<Entity, boolean>();
  const queue: { helper: Entity; way?: Reached }[] = [{ helper: start }];
  for (const { helper, way } of queue) {
    for (const reference of next(helper)) {
      const { target, guessed } = reference;
      const uncertain = reference.uncertain || (way?.uncertain ?? false);
      const isStart = target === templateOf(start);
      if (isStart || !passage.isHidden(target)) {
        if (way && (guessed || (isStart && relation === 'uses' && !reference.instantiates))) continue;
        const known = reached.get(target);
        if (known && (!known.via || !known.uncertain || uncertain)) continue;
        reached.set(target, way ? { ...reference, uncertain, at: way.at, via: way.target } : reference);
        continue;
      }
      if (guessed || (relation === 'uses' && target.kind !== 'function' && !standsAlone(target))) continue;
      // A helper is opened once, or once more when a certain way to it turns up.
      const before = uncertainlyOpened.get(target);
      if (before === false || before === uncertain || uncertainlyOpened.size >= passage.mostHelpers) continue;
      uncertainlyOpened.set(target, uncertain);
      const forms = formsOf(reference, start);
      const onward = { ...(way ?? reference), uncertain: uncertain || (relation === 'calls' && forms.length > 1) };
      for (const form of forms) queue.push({ helper: form, way: onward });
    }
  }
  return [...reached.values()];
}

/** From an entity to what it calls or uses. */
export function forwardSteps(references: References, relation: Relation): Steps {
  const { text } = references.library.unit.tokens;
  const specializationsOf: Steps['formsOf'] = ({ target }, start) => {
    const { specializations = [] } = target;
    if (!servesAll(target)) return [target, ...specializations];
    const forStart = specializations.filter(
      (one) => text[one.declaration.templateArguments?.[0]?.start ?? -1] === start.name,
    );
    return [target, ...forStart.slice(0, MOST_FORMS)];
  };
  return {
    relation,
    next: (entity) => references[relation](entity),
    formsOf:
      relation === 'uses' ? specializationsOf : ({ target, rivals = [] }) => [target, ...rivals.slice(0, MOST_FORMS)],
  };
}

/** From an entity to what calls or uses it. It reads the whole library. */
export function backwardSteps(references: References, relation: Relation): Steps {
  const sources = new Map<Entity, Reference[]>();
  for (const source of references.library.entities) {
    if (source.symbol.givenBy && relation === 'uses') continue;
    if (relation === 'uses' && source.kind !== 'function' && !standsAlone(source)) continue;
    for (const reference of references[relation](source)) {
      for (const target of [reference.target, ...(reference.rivals ?? [])]) {
        const known = sources.get(target);
        if (known) known.push({ ...reference, target: source });
        else sources.set(target, [{ ...reference, target: source }]);
      }
    }
  }
  return {
    relation,
    next: (entity) => sources.get(entity) ?? [],
    formsOf: ({ target }) => [servesAll(templateOf(target)) ? target : templateOf(target)],
  };
}

/** A trait that is specialized all over the library would tie everything to everything. */
function servesAll({ specializations = [] }: Entity): boolean {
  if (specializations.length <= MOST_FILES) return false;
  return (
    specializations.length > MOST_FORMS || new Set(specializations.map(({ symbol }) => symbol.file)).size > MOST_FILES
  );
}
