import {
  parseExpression,
  parseTemplateArgument,
  parseType,
  type Expression,
  type TemplateArgument,
  type TypeNode,
} from '../../cpp/expressions/index.ts';
import { bracketsOf } from '../../cpp/parser/brackets.ts';
import type { Span, TranslationUnit } from '../../cpp/unit.ts';
import type { Library } from '../library.ts';
import { perEntity } from '../lookup/memo.ts';
import { Fit } from './matching.ts';
import { Terms, type Term } from './terms.ts';

/** Keeps the stack from overflowing, whatever the budget. */
const DEEPEST_NESTING = 300;

/** Past this many, the trees are parsed anew, so that a whole collection of libraries fits in memory. */
const MOST_TREES = 200_000;

/** The syntax trees of spans, which all the evaluators of a library share. */
type Trees = Map<unknown, Map<Span, unknown>>;
const treesOf = perEntity<Trees>(new Map(), () => new Map());

/** Holds the types of one library that have been worked out, and ends metaprograms that do not end themselves. */
export class Evaluator {
  readonly terms = new Terms();
  protected steps = 0;
  private questionStart = 0;
  protected nesting = 0;
  /** How often a limit has cut an answer short. */
  protected cuts = 0;
  private readonly trees: Trees;

  constructor(
    readonly library: Library,
    /** A specialization or an overload that fits no better than this is passed over. */
    readonly passesOver: Fit,
    private readonly stepsForQuestion = Infinity,
  ) {
    this.trees = treesOf(library, library.global);
  }

  protected get isOverBudget(): boolean {
    return this.steps - this.questionStart > this.stepsForQuestion;
  }

  /** An answer that is cut short here may be found whole when it is asked for from higher up. */
  protected get isDeep(): boolean {
    return this.nesting > 0;
  }

  /** A rough measure of the memory that it holds. */
  get size(): number {
    return this.terms.count;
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
    if (key.hasFact) return key.fact as T | undefined;
    key.hasFact = true;
    const cuts = this.cuts;
    const answer = find();
    if (this.cuts > cuts && this.isDeep) key.hasFact = false;
    else key.fact = answer;
    return answer;
  }

  typeAt(span: Span, unit = this.library.unit): TypeNode | undefined {
    return this.parsed(unit, span, parseType);
  }

  expressionAt(span: Span): Expression {
    return this.parsed(this.library.unit, span, parseExpression);
  }

  argumentAt(span: Span): TemplateArgument | undefined {
    return this.parsed(this.library.unit, span, parseTemplateArgument);
  }

  /** A list with commas, such as the parameters of a function type. */
  argumentsAt(span: Span, unit: TranslationUnit): (TemplateArgument | undefined)[] {
    return this.parsed(unit, span, parseArguments);
  }

  private parsed<T>(unit: TranslationUnit, span: Span, parse: (unit: TranslationUnit, span: Span) => T): T {
    let known = this.trees.get(parse) as Map<Span, T> | undefined;
    if (!known || known.size > MOST_TREES) this.trees.set(parse, (known = new Map<Span, T>()));
    let tree = known.get(span);
    if (!tree && !known.has(span)) known.set(span, (tree = parse(unit, span)));
    return tree as T;
  }
}

function parseArguments(unit: TranslationUnit, span: Span): (TemplateArgument | undefined)[] {
  return bracketsOf(unit)
    .split(span)
    .map((one) => parseTemplateArgument(unit, one));
}
