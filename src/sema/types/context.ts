import type { Expression, TemplateArgument } from '../../cpp/expressions/index.ts';
import type { Declaration } from '../../cpp/syntax.ts';
import type { Span, TranslationUnit } from '../../cpp/unit.ts';
import type { Entity, Library } from '../library.ts';
import type { Evaluator } from './evaluator.ts';
import type { Meaning } from './names.ts';
import { Holds, type Action, type Term, type Terms } from './terms.ts';
import { temporary, type Value } from './values.ts';

const NO_NAMESPACES: readonly Entity[] = [];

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

/**
 * A place in the code, with what its names mean there. The methods after `fork` are where an evaluator may watch the
 * evaluator, or know more than it does.
 */
export class Context {
  readonly terms: Terms;
  readonly library: Library;
  unit: TranslationUnit;
  /** The class that `this` points to, or whose members are in scope. */
  self: Term | undefined = undefined;
  selfIsConstant = false;
  /** The namespaces of a body's `using namespace` directives. */
  namespaces: readonly Entity[] = NO_NAMESPACES;
  /** The parameters that anything here can depend on. */
  mask = 0;
  /** Inside the model of a standard template: the token of the library that uses it. */
  site: number | undefined = undefined;
  /** While a pack is being expanded: which element is meant, and how many were seen. */
  expansion: { index: number; length: number } | undefined = undefined;

  constructor(
    readonly evaluator: Evaluator,
    public scope: Entity,
    public names: Names,
  ) {
    this.terms = evaluator.terms;
    this.library = evaluator.library;
    this.unit = evaluator.library.unit;
  }

  /** Else their types count as unknown. */
  get readsFunctionPointers(): boolean {
    return true;
  }

  /** A context of the same sort at another place. */
  at(scope: Entity, names?: Names): this {
    return new (this.constructor as typeof Context)(this.evaluator, scope, new Names(names)) as this;
  }

  /** A context for an inner scope. */
  fork(): this {
    const context = this.at(this.scope, this.names);
    context.unit = this.unit;
    context.self = this.self;
    context.selfIsConstant = this.selfIsConstant;
    context.namespaces = this.namespaces;
    context.mask = this.mask;
    context.site = this.site;
    context.expansion = this.expansion;
    return context;
  }

  /** This place, with nothing watching. */
  muted(): this {
    return this;
  }

  /** Reads a part of a template with its parameters bound, once for each `key`. Undefined in a cycle. */
  substitute<T>(key: Term, _at: number, start: () => this, read: (inside: Context) => T): T | undefined {
    return this.evaluator.fact(key, () => read(start()));
  }

  /** The term itself, or what a deferred one stands for. */
  resolved(term: Term): Term {
    return term.kind === 'deferred' && this.readDeferred ? this.readDeferred(term) : term;
  }

  /** Whether the code names a parameter that is yet to be deduced. */
  namesHole({ start, end }: Span): boolean {
    for (let at = start; at < end; at++) {
      const binding = this.names.get(this.unit.tokens.text[at] ?? '');
      if (binding?.is === 'type' && binding.type.flags & Holds.Hole) return true;
    }
    return false;
  }

  /** The operand of `decltype`. */
  valueOf(_node: Expression): Value {
    return temporary(this.terms.unknown(this.mask));
  }

  /** The operand of `decltype`, when it names no local variable. */
  valueNamed(_meaning: Meaning, _at: number): Value {
    return temporary(this.terms.unknown(this.mask));
  }

  /** A type that is made from others, which the user of a template decides. */
  dependentType(action: Action, name: string, types: readonly Term[], _at: number, given?: readonly Term[]): Term {
    return this.terms.operation(action, name, types, given);
  }

  /** A type that cannot be worked out. */
  lostType(mask: number, _reason: string, _at: number): Term {
    return this.terms.unknown(mask);
  }

  /** A template argument may be left unread until something depends on what it is. */
  defer?(argument: TemplateArgument): Term | undefined;
  readDeferred?(term: Term): Term;
  /** What an alias from outside the library gives, if that is known. */
  outsideAlias?(name: string, given: readonly Term[], at: number): Term | undefined;
  outsideMember?(owner: Term, name: string, at: number): Term | undefined;
  /** The class must be complete here. */
  onComplete?(type: Term, at: number): void;
  onConstant?(value: Expression | Meaning, at: number): void;
  /** The condition of an `enable_if`. */
  onCondition?(condition: TemplateArgument): void;
  /** A concept-checking class is asserted. */
  onConceptCheck?(model: Term, at: number): void;
  /** The arguments of an alias template must satisfy its constraints. */
  onArguments?(declaration: Declaration, bound: Term[]): void;
}
