import type { Entity, Library } from '../../../sema/library.ts';
import { Names } from '../../../sema/types/context.ts';
import { Evaluator } from '../../../sema/types/evaluator.ts';
import { Fit } from '../../../sema/types/matching.ts';
import { passedOver } from '../../../sema/types/specializations.ts';
import type { Term } from '../../../sema/types/terms.ts';
import { Frame, Needs, type Closure, type Need } from './frame.ts';

export interface Limits {
  /** How many templates deep a use is followed. */
  depth: number;
  /** How many expressions and types are looked at for one function or member. */
  steps: number;
  /** How many templates deep a class is still read whole, which costs much and tells little. */
  reach: number;
  /** What losing track costs of the budget: past a gap, little more is found. */
  stepsForGap: number;
  /** Whether the constraints of all that is used are read. They make no rows. */
  constraints: boolean;
}

export const BUILD_LIMITS: Limits = { depth: 8, steps: 1000, reach: 2, stepsForGap: 120, constraints: false };
export const THOROUGH_LIMITS: Limits = { depth: 24, steps: 200_000, reach: 24, stepsForGap: 0, constraints: true };
const SHALLOW = 2;

/** What one use of a template needs and gives. */
export interface Summary<T> {
  needs: Need[];
  result: T;
  /** When a limit cut it short: the depth at which it was made. From higher up, it is worth making again. */
  cutAt: number | undefined;
}

/** What has been found out about one library. */
export class Analysis extends Evaluator {
  private depth = 0;
  private penalty = 0;
  private spent = 0;
  private readonly summaries = new Map<Term, Summary<unknown> | 'pending'>();
  /** The functions that were called again while they were being followed. */
  private readonly awaited = new Set<Term>();
  readonly closures = new Map<Term, Closure>();

  constructor(
    library: Library,
    readonly limits: Limits,
  ) {
    super(library, Fit.Unlikely);
  }

  /** A rough measure of the memory that it holds. */
  override get size(): number {
    return super.size + this.summaries.size * 4;
  }

  get readsConstraints(): boolean {
    return this.limits.constraints;
  }

  /** Nothing new is followed from here. */
  get isExhausted(): boolean {
    const deepest = this.spent > this.limits.steps * 2 ? SHALLOW : this.limits.depth;
    return this.depth >= deepest || this.steps + this.penalty > this.limits.steps;
  }

  get isSpent(): boolean {
    return this.spent > this.limits.steps * 5;
  }

  get isNear(): boolean {
    return this.depth <= this.limits.reach;
  }

  frameAt(scope: Entity, names?: Names): Frame {
    return new Frame(this, scope, new Names(names), new Needs());
  }

  /** Starts on a template, or on the next member of one. A class that has had its share gets only shallow looks. */
  renewBudget(scope: 'template' | 'member'): void {
    this.spent = scope === 'template' ? 0 : this.spent + this.steps + this.penalty;
    this.steps = this.penalty = 0;
  }

  chargeForGap(): void {
    this.penalty += this.limits.stepsForGap;
  }

  protected override get isOverBudget(): boolean {
    // A body that was begun may run well over the budget.
    return this.steps > this.limits.steps * 20;
  }

  protected override get isDeep(): boolean {
    return this.depth > 2;
  }

  /** Follows a use once. A use that is being followed already, or lies beyond the limits, has no summary. */
  summarize<T>(key: Term, start: () => Frame, follow: (frame: Frame) => T): Summary<T> | 'pending' | undefined {
    const known = this.summaries.get(key) as Summary<T> | 'pending' | undefined;
    if (known === 'pending' && key.name === 'function') this.awaited.add(key);
    if (known === 'pending' || (known && known.cutAt === undefined)) return known;
    if (
      this.isExhausted ||
      (known?.cutAt !== undefined && known.cutAt <= this.depth + 2 && (this.depth > 0 || known.cutAt === 0))
    ) {
      this.cuts++;
      return known;
    }
    this.summaries.set(key, 'pending');
    const { cuts } = this;
    const awaited = this.awaited.size;
    const frame = start();
    this.depth++;
    const result = follow(frame);
    this.depth--;
    const needs = frame.needs.list();
    if (frame.needs.lost) {
      const overflow = frame.muted();
      overflow.gap(frame.needs.lost, 'there are more needs than can be listed', frame.scope.declaration.at);
      needs.push(...overflow.needs.list());
    }
    const summary = { needs, result, cutAt: this.cuts > cuts ? this.depth : undefined };
    this.awaited.delete(key);
    // In a cycle of calls, only the function that was entered first has seen it all.
    if (this.awaited.size > awaited) this.summaries.delete(key);
    else this.summaries.set(key, summary);
    return summary;
  }
}

/** The summary's result, with its needs taken over; or a gap, when it lay beyond the limits. */
export function use<T>(
  frame: Frame,
  summary: Summary<T> | 'pending' | undefined,
  origin: { entity: Entity; mask: number; at: number; own?: boolean; unlessSpecialized?: Entity },
): T | undefined {
  if (summary === 'pending') return undefined;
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
