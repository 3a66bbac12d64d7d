import {
  parseExpression,
  parseTemplateArgument,
  parseType,
  type Expression,
  type TemplateArgument,
  type TypeNode,
} from '../../../cpp/expressions/index.ts';
import type { Span } from '../../../cpp/unit.ts';
import type { Entity, Library } from '../../library.ts';
import { Frame, Names, Needs, type Need } from './frame.ts';
import { Terms } from './terms.ts';

export interface Limits {
  /** How many templates deep a use is followed. */
  depth: number;
  /** How many expressions and types are looked at for one function or member. */
  steps: number;
}

export const BUILD_LIMITS: Limits = { depth: 8, steps: 1000 };
export const THOROUGH_LIMITS: Limits = { depth: 24, steps: 200_000 };
/** Keeps the stack from overflowing, however the limits above combine. */
const DEEPEST_NESTING = 400;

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
  private nesting = 0;
  private cuts = 0;
  private readonly summaries = new Map<string, Summary<unknown> | 'pending'>();
  private readonly facts = new Map<string, unknown>();
  private readonly types = new Map<Span, TypeNode | undefined>();
  private readonly expressions = new Map<Span, Expression>();
  private readonly templateArguments = new Map<Span, TemplateArgument | undefined>();

  constructor(
    readonly library: Library,
    private readonly limits: Limits,
  ) {}

  /** A rough measure of the memory that it holds. */
  get size(): number {
    return this.terms.count + this.summaries.size * 4 + this.types.size;
  }

  frameAt(scope: Entity, names?: Names): Frame {
    return new Frame(this, scope, new Names(names), new Needs());
  }

  renewBudget(): void {
    this.steps = 0;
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
  summarize<T>(key: string, start: () => Frame, follow: (frame: Frame) => T): Summary<T> | 'pending' | undefined {
    const known = this.summaries.get(key) as Summary<T> | 'pending' | undefined;
    if (known === 'pending' || (known && known.cutAt === undefined)) return known;
    const exhausted = this.depth >= this.limits.depth || this.steps > this.limits.steps;
    if (exhausted || (known?.cutAt !== undefined && known.cutAt <= this.depth + 2 && this.depth > 0)) {
      this.cuts++;
      return known;
    }
    this.summaries.set(key, 'pending');
    const cuts = this.cuts;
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
    this.summaries.set(key, summary);
    return summary;
  }

  /** Remembers an answer that needs nothing. A question that comes round again gets `undefined`. */
  fact<T>(key: string, find: () => T): T | undefined {
    if (this.facts.has(key)) return this.facts.get(key) as T | undefined;
    this.facts.set(key, undefined);
    const cuts = this.cuts;
    const answer = find();
    if (this.cuts > cuts && this.depth > 2) this.facts.delete(key);
    else this.facts.set(key, answer);
    return answer;
  }

  typeAt(span: Span): TypeNode | undefined {
    if (!this.types.has(span)) this.types.set(span, parseType(this.library.unit, span));
    return this.types.get(span);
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
