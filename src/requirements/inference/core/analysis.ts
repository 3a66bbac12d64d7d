import {
  parseExpression,
  parseTemplateArgument,
  parseType,
  type Expression,
  type TemplateArgument,
  type TypeNode,
} from '../../../cpp/expressions/index.ts';
import type { Span } from '../../../cpp/unit.ts';
import type { Entity, Library } from '../../../sema/library.ts';
import { Frame, Names, Needs, type Need } from './frame.ts';
import { Terms, type Term } from './terms.ts';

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
/** Keeps the stack from overflowing, however the limits above combine. */
const DEEPEST_NESTING = 300;
const SHALLOW = 2;

/** What one use of a template needs and gives. */
export interface Summary<T> {
  needs: Need[];
  result: T;
  /** When a limit cut it short: the depth at which it was made. From higher up, it is worth making again. */
  cutAt: number | undefined;
}

/** What has been found out about one library. */
export class Analysis {
  readonly terms = new Terms();
  private depth = 0;
  private steps = 0;
  private penalty = 0;
  private spent = 0;
  private nesting = 0;
  private cuts = 0;
  private readonly summaries = new Map<Term, Summary<unknown> | 'pending'>();
  /** The functions that were called again while they were being followed. */
  private readonly awaited = new Set<Term>();
  private readonly facts = new Map<Term, unknown>();
  private readonly types = new Map<Span, TypeNode | undefined>();
  private readonly expressions = new Map<Span, Expression>();
  private readonly templateArguments = new Map<Span, TemplateArgument | undefined>();

  constructor(
    readonly library: Library,
    readonly limits: Limits,
  ) {}

  /** A rough measure of the memory that it holds. */
  get size(): number {
    return this.terms.count + this.summaries.size * 4 + this.types.size;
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

  /** Call `leave` afterwards, if this gives true. A body that was begun may run well over the budget. */
  enter(): boolean {
    if (this.nesting >= DEEPEST_NESTING || ++this.steps > this.limits.steps * 20) {
      this.cuts++;
      return false;
    }
    this.nesting++;
    return true;
  }

  leave(): void {
    this.nesting--;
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

  /** Remembers an answer that needs nothing. A question that comes round again gets `undefined`. */
  fact<T>(key: Term, find: () => T): T | undefined {
    const known = this.facts.get(key) as T | undefined;
    if (known !== undefined || this.facts.has(key)) return known;
    this.facts.set(key, undefined);
    const cuts = this.cuts;
    const answer = find();
    if (this.cuts > cuts && this.depth > 2) this.facts.delete(key);
    else this.facts.set(key, answer);
    return answer;
  }

  typeAt(span: Span): TypeNode | undefined {
    let type = this.types.get(span);
    if (!type && !this.types.has(span)) this.types.set(span, (type = parseType(this.library.unit, span)));
    return type;
  }

  expressionAt(span: Span): Expression {
    let expression = this.expressions.get(span);
    if (!expression) this.expressions.set(span, (expression = parseExpression(this.library.unit, span)));
    return expression;
  }

  argumentAt(span: Span): TemplateArgument | undefined {
    if (!this.templateArguments.has(span))
      this.templateArguments.set(span, parseTemplateArgument(this.library.unit, span));
    return this.templateArguments.get(span);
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
