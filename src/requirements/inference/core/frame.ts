import type { Lambda } from '../../../cpp/expressions/index.ts';
import type { TranslationUnit } from '../../../cpp/unit.ts';
import type { Entity } from '../../../sema/library.ts';
import type { Analysis } from './analysis.ts';
import { Holds, type Action, type Term, type Terms } from './terms.ts';
import { maskOfValues, temporary, type Value } from './values.ts';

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

const MOST_NEEDS = 300;

export class Needs {
  private byKey: Map<number | string, Need> | undefined = undefined;
  /** The parameters of the needs that found no room. */
  lost = 0;

  add(need: Need): void {
    const { term, condition, operands, unlisted } = need;
    const [first] = operands;
    const plain = term.id * 8 + (first?.constant ? 4 : 0) + (operands.at(-1)?.category === 'lvalue' ? 2 : 0);
    this.byKey ??= new Map();
    if (this.byKey.has(plain)) return;
    const key = condition ? `${plain} ${condition.id} ${unlisted}` : plain + Number(unlisted);
    if (this.byKey.size >= MOST_NEEDS) this.lost |= unlisted ? 0 : term.mask;
    else if (!this.byKey.has(key)) this.byKey.set(key, need);
  }

  list(): Need[] {
    return this.byKey ? [...this.byKey.values()] : [];
  }
}

/** What a name in a template or a body is bound to. */
export type Binding =
  | { is: 'type'; type: Term }
  | { is: 'value'; value: Value; declared: Term }
  | { is: 'values'; values: Value[] }
  /** Brought in by a `using` declaration. */
  | { is: 'used'; path: string[] };

export class Names {
  private own: Map<string, Binding> | undefined;

  constructor(private readonly outer?: Names) {}

  get(name: string): Binding | undefined {
    return this.own?.get(name) ?? this.outer?.get(name);
  }

  set(name: string | undefined, binding: Binding): void {
    if (name) (this.own ??= new Map()).set(name, binding);
  }
}

export interface Closure {
  lambda: Lambda;
  frame: Frame;
  result: Value;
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
export class Frame {
  readonly terms: Terms;
  unit: TranslationUnit;
  /** The class that `this` points to, or whose members are in scope. */
  self: Term | undefined = undefined;
  selfIsConstant = false;
  /** The parameters that anything here can depend on. */
  mask = 0;
  condition: Term | undefined = undefined;
  unlisted = false;
  returns: Returns | undefined = undefined;
  /** Inside the model of a standard template: the token of the library that uses it. */
  site: number | undefined = undefined;
  /** While a pack is being expanded: which element is meant, and how many were seen. */
  expansion: { index: number; length: number } | undefined = undefined;

  constructor(
    readonly analysis: Analysis,
    public scope: Entity,
    public names: Names,
    public needs: Needs,
  ) {
    this.terms = analysis.terms;
    this.unit = analysis.library.unit;
  }

  /** A frame for an inner scope. */
  fork(): Frame {
    const frame = new Frame(this.analysis, this.scope, new Names(this.names), this.needs);
    frame.unit = this.unit;
    frame.self = this.self;
    frame.selfIsConstant = this.selfIsConstant;
    frame.mask = this.mask;
    frame.condition = this.condition;
    frame.unlisted = this.unlisted;
    frame.returns = this.returns;
    frame.site = this.site;
    frame.expansion = this.expansion;
    return frame;
  }

  /** A frame in which nothing counts as needed. */
  muted(): Frame {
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
    return temporary(term);
  }

  needOfTypes(action: Action, name: string, types: readonly Term[], at: number, given?: readonly Term[]): Term {
    return this.need(action, name, types.map(temporary), at, given).type;
  }

  /** Records that track was lost of these parameters, and gives a value of which nothing else is known. */
  gap(lost: number | readonly Value[], reason: string, at: number): Value {
    const mask = typeof lost === 'number' ? lost : maskOfValues(lost.filter(({ type }) => type.kind !== 'unknown'));
    if (mask) this.analysis.chargeForGap();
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
      if (unchanged) this.needs.add(need);
      else
        this.needs.add({
          term: need.term,
          operands: need.operands,
          at: need.at,
          condition: this.narrowed(need.condition),
          via: via ?? need.via,
          unlessSpecialized: unlessSpecialized ?? need.unlessSpecialized,
          unlisted: this.unlisted || need.unlisted,
        });
    }
  }

  /** This frame's condition, and another as well. */
  narrowed(condition: Term | undefined): Term | undefined {
    if (!condition || !this.condition || condition === this.condition) return condition ?? this.condition;
    return this.terms.phrase('\0 && \0', [this.condition, condition]);
  }
}
