import { conjoin } from './conditions.ts';
import type { Expression, Lambda, TemplateArgument } from '../../../cpp/expressions/index.ts';
import type { Declaration } from '../../../cpp/syntax.ts';
import type { Entity } from '../../../sema/library.ts';
import { Context, type Names } from '../../../sema/types/context.ts';
import type { Meaning } from '../../../sema/types/names.ts';
import { Holds, type Action, type Term } from '../../../sema/types/terms.ts';
import { maskOfValues, temporary, type Value } from '../../../sema/types/values.ts';
import { standardMemberType, standardType } from '../standard/types.ts';
import { checkConcept, instantiate } from '../values/classes.ts';
import { requireArgument, requireHead } from '../values/constraints.ts';
import { asValue, evaluate, evaluateConstant, requireConstant } from '../values/expressions.ts';
import { originOf, use, type Analysis } from './analysis.ts';

/** One operation that must be valid. */
export interface Need {
  term: Term;
  operands: readonly Value[];
  /** The token that needs it. */
  at: number;
  /** A phrase. */
  condition: Term | undefined;
  via: Entity | undefined;
  unlessSpecialized: Entity | undefined;
  /** It serves an archetype, but is no row: a constraint states it, or only one of several overloads needs it. */
  unlisted: boolean;
}

/** For each set of parameters, so that a long formula in one leaves room for the others. Callees get half. */
const MOST_NEEDS = 300;
const MOST_GAPS = 4;

export class Needs {
  private byKey: Map<number | string, Need> | undefined = undefined;
  private counts: Map<number, number> | undefined = undefined;
  /** The parameters of the needs that found no room. */
  lost = 0;

  add(need: Need): void {
    const { term, condition, operands, unlisted } = need;
    const last = operands.at(-1);
    const manner = (last?.moved ? 8 : 0) + (operands[0]?.constant ? 4 : 0) + (last?.category === 'lvalue' ? 2 : 0);
    const plain = term.id * 16 + manner;
    this.byKey ??= new Map();
    const known = this.byKey.get(plain);
    // A body's own line is the one to show.
    if (known?.via && !need.via && !condition && !unlisted) this.byKey.set(plain, need);
    if (known) return;
    const key = condition ? `${plain} ${condition.id} ${unlisted}` : plain + Number(unlisted);
    if (key !== plain && this.byKey.has(key)) return;
    const isGap = term.action === 'gap';
    const group = isGap ? -term.mask : term.mask;
    const count = (this.counts ??= new Map<number, number>()).get(group) ?? 0;
    if (count < (isGap ? MOST_GAPS : need.via ? MOST_NEEDS / 2 : MOST_NEEDS)) {
      this.counts.set(group, count + 1);
      this.byKey.set(key, need);
    } else if (!unlisted && !isGap) this.lost |= term.mask;
  }

  list(): Need[] {
    return this.byKey ? [...this.byKey.values()] : [];
  }
}

export interface Closure {
  lambda: Lambda;
  frame: Frame;
  result: Value;
  /** Its body is being read, so a call now is a call of itself. */
  isRunning: boolean;
}

/** Where a function's `return` statements meet. */
export interface Returns {
  /** The types of the function's parameters. */
  takes?: Term[];
  /** Absent when the type is deduced. */
  declared?: Term;
  /** It returns what it is given, as `decltype(auto)` does. */
  forwards?: boolean;
  first?: Value;
}

/** The place in the code that is being followed, with what its names mean there. */
export class Frame extends Context {
  condition: Term | undefined = undefined;
  unlisted = false;
  returns: Returns | undefined = undefined;

  constructor(
    readonly analysis: Analysis,
    scope: Entity,
    names: Names,
    public needs: Needs,
  ) {
    super(analysis, scope, names);
  }

  /** A need could not spell them. */
  override get readsFunctionPointers(): boolean {
    return false;
  }

  override at(scope: Entity, names?: Names): this {
    return this.analysis.frameAt(scope, names) as this;
  }

  override fork(): this {
    const frame = super.fork();
    frame.needs = this.needs;
    frame.condition = this.condition;
    frame.unlisted = this.unlisted;
    frame.returns = this.returns;
    return frame;
  }

  /** A frame in which nothing counts as needed. */
  override muted(): this {
    const frame = this.fork();
    frame.needs = new Needs();
    return frame;
  }

  /** A frame whose needs are for archetypes alone. */
  stated(): Frame {
    const frame = this.fork();
    frame.unlisted = true;
    return frame;
  }

  /** Records that an operation must be valid, and gives its result. */
  need(action: Action, name: string, operands: readonly Value[], at: number, given?: readonly Term[]): Value {
    const parts = operands.map(({ type, expanded }) => (expanded ? this.terms.pack([type]) : type));
    const term = this.terms.operation(action, name, parts, given);
    if (term.kind === 'unknown') this.gap(term.mask, 'the types grow too large to follow', at);
    else if (term.mask && !(term.flags & Holds.Hole)) {
      const { condition, unlisted } = this;
      at = this.site ?? at;
      this.needs.add({ term, operands, at, condition, via: undefined, unlessSpecialized: undefined, unlisted });
    }
    const origin = operands[0]?.origin;
    return origin ? { ...temporary(term), origin } : temporary(term);
  }

  needOfTypes(action: Action, name: string, types: readonly Term[], at: number, given?: readonly Term[]): Term {
    return this.need(action, name, types.map(temporary), at, given).type;
  }

  /** Records that track was lost of these parameters, and gives a value of which nothing else is known. */
  gap(lost: number | readonly Value[], reason: string, at: number): Value {
    const mask = typeof lost === 'number' ? lost : maskOfValues(lost.filter(({ type }) => type.kind !== 'unknown'));
    if (mask && !this.unlisted) this.need('gap', reason, [this.unknown(mask)], at);
    return this.unknown(typeof lost === 'number' ? lost : maskOfValues(lost));
  }

  unknown(mask = 0): Value {
    return temporary(this.terms.unknown(mask));
  }

  /** Takes over what something that is used here needs. */
  adopt(needs: readonly Need[], via?: Entity, unlessSpecialized?: Entity): void {
    const unchanged = !via && !unlessSpecialized && !this.condition && !this.unlisted;
    for (const need of needs) {
      const condition = conjoin(this, this.condition, need.condition);
      if (unchanged) this.needs.add(need);
      else if (condition !== 'never')
        this.needs.add({
          term: need.term,
          operands: need.operands,
          at: need.at,
          condition,
          via: via ?? need.via,
          unlessSpecialized: unlessSpecialized ?? need.unlessSpecialized,
          unlisted: this.unlisted || need.unlisted,
        });
    }
  }

  // What the type evaluator meets on its way is needed too.

  override substitute<T>(key: Term, at: number, start: () => this, read: (inside: Context) => T): T | undefined {
    return use(this, this.analysis.summarize(key, start, read), originOf(this, key.entity!, key.outer, key.mask, at));
  }

  override valueOf(node: Expression): Value {
    return evaluate(this, node);
  }

  override valueNamed(meaning: Meaning, at: number): Value {
    return asValue(this, meaning, at);
  }

  override dependentType(...need: Parameters<Context['dependentType']>): Term {
    return this.needOfTypes(...need);
  }

  override lostType(mask: number, reason: string, at: number): Term {
    return this.gap(mask, reason, at).type;
  }

  override outsideAlias(name: string, given: readonly Term[], at: number): Term | undefined {
    return standardType(this, name, given, at);
  }

  override outsideMember(owner: Term, name: string, at: number): Term | undefined {
    return standardMemberType(this, owner, name, at);
  }

  override onComplete(type: Term, at: number): void {
    instantiate(this, type, at);
  }

  override onConstant(value: Expression | Meaning, at: number): void {
    if ('is' in value) requireConstant(this, asValue(this, value, at), at);
    else evaluateConstant(this, value);
  }

  override onCondition(condition: TemplateArgument): void {
    if (this.analysis.readsConstraints) requireArgument(this.stated(), condition);
  }

  override onConceptCheck(model: Term, at: number): void {
    checkConcept(this, model, at);
  }

  override onArguments(declaration: Declaration, bound: Term[]): void {
    requireHead(this, declaration, bound);
  }
}
