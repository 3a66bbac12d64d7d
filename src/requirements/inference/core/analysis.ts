import type { Entity, Library } from '../../../sema/library.ts';
import { Names } from '../../../sema/types/context.ts';
import { Evaluator } from '../../../sema/types/evaluator.ts';
import { Fit } from '../../../sema/types/matching.ts';
import { passedOver } from '../../../sema/types/specializations.ts';
import type { Term } from '../../../sema/types/terms.ts';
import { Frame, Needs, type Closure, type Need } from './frame.ts';

/** Depth is left to the compiler. docs/inference.md has what these cost and find. */
const LIMITS = {
  /** How many calls deep a function is followed, itself included. */
  calls: 5,
  /** How many aliases, bases and variables deep a type is followed, wherever a function names it. */
  types: 5,
  /** How many of those levels still read a class whole, which costs much and tells little. */
  classes: 2,
  /** How many steps the calls of one body may take for each parameter, before the rest are only glanced at. */
  budget: 250,
  /** Ends a metaprogram that branches without end. Counted for one function or member. */
  steps: 50_000,
};

/** What one use of a template needs and gives. */
export interface Summary<T> {
  needs: Need[];
  result: T;
}

/** Calls and types each have a depth of their own. */
type Zone = 'calls' | 'types';

/** One use of a template, followed to a given depth. */
class Visit {
  /** How many levels it has asked for. More than `left` means that it was cut short. */
  wanted = 0;
  /** Its own steps and those of its calls, whether or not these were cached. */
  cost = 0;
  /** What its calls have cost, by the index of each parameter in them. */
  spent: number[] | undefined = undefined;
  value: unknown = undefined;
  /** The same use at another depth. */
  next: Visit | undefined = undefined;

  constructor(
    readonly key: Term | undefined,
    readonly zone: Zone,
    /** How many more levels may be entered from here. */
    readonly left: number,
  ) {}

  charge(mask: number, cost: number): void {
    this.cost += cost;
    this.spent ??= [];
    for (let index = 0; mask >> index; index++)
      if ((mask >> index) & 1) this.spent[index] = (this.spent[index] ?? 0) + cost;
  }

  /** Whether any one of the parameters has some of its budget left. */
  canAfford(mask: number, budget: number): boolean {
    for (let index = 0; mask >> index; index++)
      if ((mask >> index) & 1 && (this.spent?.[index] ?? 0) < budget) return true;
    return !mask;
  }
}

/**
 * What has been found out about one library. A summary depends on nothing but its key and the depth that is left, so
 * no template's result depends on those studied before it, and no parameter can use up what another needs.
 */
export class Analysis extends Evaluator {
  private visit = new Visit(undefined, 'calls', LIMITS.calls);
  private readonly cache = new Map<Term, Visit>();
  /** For a condition, the sets of others that each rule it out. */
  readonly opposites = new Map<Term, Term[][]>();
  readonly closures = new Map<Term, Closure>();
  /** Whether the constraints of all that is used are read. They make no rows. */
  readonly readsConstraints: boolean;

  constructor(library: Library, { readsConstraints = false } = {}) {
    super(library, Fit.Unlikely);
    this.readsConstraints = readsConstraints;
  }

  /** A rough measure of the memory that it holds. */
  override get size(): number {
    return super.size + this.cache.size * 4;
  }

  /** A function that a type names is only asked for its result. */
  get readsBodies(): boolean {
    return this.visit.zone === 'calls';
  }

  protected override get isOverBudget(): boolean {
    return this.steps > LIMITS.steps;
  }

  protected override get isDeep(): boolean {
    return true;
  }

  frameAt(scope: Entity, names?: Names): Frame {
    return new Frame(this, scope, new Names(names), new Needs());
  }

  /** Starts on a template, or on the next member of one. */
  renewBudget(): void {
    this.steps = 0;
    this.visit = new Visit(undefined, 'calls', LIMITS.calls);
  }

  override enter(): boolean {
    this.visit.cost++;
    return super.enter();
  }

  /** Whether that many levels are left. Asking makes the summary depend on them. */
  hasDepth(levels = 1): boolean {
    this.visit.wanted = Math.max(this.visit.wanted, levels);
    return this.visit.left >= levels;
  }

  readsClasses(): boolean {
    return this.readsBodies || this.hasDepth(LIMITS.types - LIMITS.classes + 1);
  }

  /** Undefined when the use lies too deep. One that uses itself adds nothing to itself, and is `'recursive'`. */
  summarize<T>(key: Term, start: () => Frame, follow: (frame: Frame) => T): Summary<T> | 'recursive' | undefined {
    if (key === this.visit.key) return 'recursive';
    return this.descend(key, key.name === 'function' ? this.visit.zone : 'types', () => {
      const frame = start();
      const result = follow(frame);
      frame.gap(frame.needs.lost, 'there are more needs than can be listed', frame.scope.declaration.at);
      return { needs: frame.needs.list(), result };
    });
  }

  /** Only bases can lead on without end. All else is worked out once, with the whole depth. */
  override fact<T>(key: Term, find: () => T): T | undefined {
    if (key.name === 'bases') return key === this.visit.key ? undefined : this.descend(key, 'types', find);
    return super.fact(key, () => this.within(new Visit(key, 'types', LIMITS.types), find));
  }

  private descend<T>(key: Term, zone: Zone, find: () => T): T | undefined {
    const { visit } = this;
    const isSameZone = zone === visit.zone;
    if (isSameZone && !this.hasDepth()) return undefined;
    const isCall = zone === 'calls' && visit.key !== undefined;
    const isGlance = isCall && !visit.canAfford(key.mask, LIMITS.budget);
    const left = isGlance ? 0 : (isSameZone ? visit.left : LIMITS.types) - 1;
    const serves = (one: Visit): boolean =>
      one.zone === zone && (one.left === left || one.wanted <= Math.min(one.left, left));
    let known = this.cache.get(key);
    while (known && !serves(known)) known = known.next;
    if (!known) {
      const { cuts } = this;
      known = new Visit(key, zone, left);
      known.value = this.within(known, find);
      known.next = this.cache.get(key);
      if (this.cuts === cuts) this.cache.set(key, known);
    }
    if (isSameZone && !isGlance) this.hasDepth(known.wanted + 1);
    if (isCall) visit.charge(key.mask, known.cost);
    return known.value as T;
  }

  private within<T>(visit: Visit, find: () => T): T {
    const outer = this.visit;
    this.visit = visit;
    const value = find();
    this.visit = outer;
    return value;
  }
}

/** The summary's result, with its needs taken over; or a gap, when it lay beyond the limits. */
export function use<T>(
  frame: Frame,
  summary: Summary<T> | 'recursive' | undefined,
  origin: { entity: Entity; mask: number; at: number; own?: boolean; unlessSpecialized?: Entity },
): T | undefined {
  if (summary === 'recursive') return undefined;
  if (summary) frame.adopt(summary.needs, origin.own ? undefined : origin.entity, origin.unlessSpecialized);
  else frame.gap(origin.mask, `${origin.entity.name} lies deeper than the analysis goes`, origin.at);
  return summary?.result;
}

/** Says through what a need arises, when a member or a free template is used. */
export function originOf(
  frame: Frame,
  entity: Entity,
  owner: Term | undefined,
  mask: number,
  at: number,
): Parameters<typeof use>[2] {
  const own = owner !== undefined && owner === frame.self;
  const unlessSpecialized = owner && !own ? passedOver(frame, owner) : undefined;
  return { entity: entity.kind === 'function' ? entity : (owner?.entity ?? entity), mask, at, own, unlessSpecialized };
}
