import {
  parseExpression,
  parseTemplateArgument,
  parseType,
  type Expression,
  type TemplateArgument,
  type TypeNode,
} from '../../cpp/expressions/index.ts';
import type { Span } from '../../cpp/unit.ts';
import type { Library } from '../library.ts';
import { Fit } from './matching.ts';
import { Terms, type Term } from './terms.ts';

/** Keeps the stack from overflowing, whatever the budget. */
const DEEPEST_NESTING = 300;

/** Holds the types of one library that have been worked out, and ends metaprograms that do not end themselves. */
export class Evaluator {
  readonly terms = new Terms();
  protected steps = 0;
  private questionStart = 0;
  protected nesting = 0;
  /** How often a limit has cut an answer short. */
  protected cuts = 0;
  private readonly facts = new Map<Term, unknown>();
  private readonly types = new Map<Span, TypeNode | undefined>();
  private readonly expressions = new Map<Span, Expression>();
  private readonly templateArguments = new Map<Span, TemplateArgument | undefined>();

  constructor(
    readonly library: Library,
    /** A specialization or an overload that fits no better than this is passed over. */
    readonly passesOver: Fit,
    private readonly stepsForQuestion = Infinity,
  ) {}

  protected get isOverBudget(): boolean {
    return this.steps - this.questionStart > this.stepsForQuestion;
  }

  /** An answer that is cut short here may be found whole when it is asked for from higher up. */
  protected get isDeep(): boolean {
    return this.nesting > 0;
  }

  /** A rough measure of the memory that it holds. */
  get size(): number {
    return this.terms.count + this.types.size;
  }

  startQuestion(): void {
    this.questionStart = this.steps;
  }

  /** Takes a step. Call `leave` afterwards, if this gives true. */
  enter(): boolean {
    if (!this.nesting) this.startQuestion();
    this.steps++;
    if (this.nesting >= DEEPEST_NESTING || this.isOverBudget) {
      this.cuts++;
      return false;
    }
    this.nesting++;
    return true;
  }

  leave(): void {
    this.nesting--;
  }

  /** Caches an answer. A question that comes round again gets `undefined`. */
  fact<T>(key: Term, find: () => T): T | undefined {
    const known = this.facts.get(key) as T | undefined;
    if (known !== undefined || this.facts.has(key)) return known;
    this.facts.set(key, undefined);
    const cuts = this.cuts;
    const answer = find();
    if (this.cuts > cuts && this.isDeep) this.facts.delete(key);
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
