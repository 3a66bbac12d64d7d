import type { Span } from '../unit.ts';

/** One step of `a::b<T>::c`. Operators read `operator+`, destructors `~name`. */
export interface NameStep {
  name: string;
  at: number;
  arguments?: TemplateArgument[];
}

export interface Name extends Span {
  /** It starts with `::`. */
  global: boolean;
  /** It starts with `decltype(root)::`. */
  root?: Expression;
  steps: NameStep[];
}

/** A lone name reads as a type, though it may stand for a value. */
export type TemplateArgument = Span & { pack: boolean } & ({ type: TypeNode } | { value: Expression });

export type TypeNode =
  | { kind: 'builtin'; name: string }
  | { kind: 'auto'; constraint?: Name }
  | { kind: 'named'; name: Name }
  | { kind: 'decltype'; operand: Expression }
  | { kind: 'const' | 'pointer' | 'lvalue-reference' | 'rvalue-reference' | 'array'; of: TypeNode }
  /** A function type, or a pointer to a function or a member. */
  | { kind: 'exotic'; of: TypeNode; parameters?: Span };

/** How a variable or a member gets its value. No initializer at all is `undefined`. */
export interface Initializer {
  style: '=' | '()' | '{}';
  values: Expression[];
}

export interface Variable {
  /** Empty for an unnamed parameter and for a structured binding. */
  name: string;
  at: number;
  type: TypeNode;
  /** The type before any `*` or `&` of the declarator. */
  typeSpan: Span;
  pack?: boolean;
  bindings?: string[];
  initializer?: Initializer;
}

export interface Lambda {
  kind: 'lambda';
  at: number;
  /** Those with an initializer. */
  captures: Variable[];
  /** The names in `[x, y]`, which are copied. */
  copied: string[];
  templateParameters: string[];
  parameters: Variable[];
  returns?: TypeNode;
  body: Statement;
}

export type Requirement =
  | { kind: 'valid'; at: number; expression: Expression; noexcept: boolean; constraint?: Name }
  | { kind: 'names-type'; at: number; type: TypeNode }
  | { kind: 'holds'; at: number; expression: Expression };

/** `at` is the token of the operator, or of the name. */
export type Expression =
  | { kind: 'literal'; at: number; text: string }
  | { kind: 'this'; at: number }
  | { kind: 'name'; at: number; name: Name }
  | { kind: 'member'; at: number; object: Expression; arrow: boolean; name: Name }
  | { kind: 'call' | 'subscript'; at: number; callee: Expression; arguments: Expression[] }
  /** `T{…}`, `int(…)`, `typename T::x(…)`. `T(…)` reads as a call. */
  | { kind: 'construct'; at: number; type: TypeNode; initializer: Initializer }
  | { kind: 'new'; at: number; type: TypeNode; placement: Expression[]; initializer?: Initializer }
  /** `keyword` is `static_cast` or the like, and empty for `(T)x`. */
  | { kind: 'cast'; at: number; keyword: string; type: TypeNode; operand: Expression }
  /** Prefix operators include `throw`, `delete` and `co_await`. */
  | { kind: 'prefix' | 'postfix'; at: number; operator: string; operand: Expression }
  | { kind: 'binary'; at: number; operator: string; left: Expression; right: Expression }
  | { kind: 'conditional'; at: number; condition: Expression; whenTrue: Expression; whenFalse: Expression }
  /** Values in braces, or parted by the comma operator. */
  | { kind: 'braces' | 'comma'; at: number; items: Expression[] }
  | { kind: 'fold'; at: number; operator: string; operands: Expression[] }
  | { kind: 'expansion'; at: number; pattern: Expression }
  /** `sizeof`, `alignof`, `noexcept` and `typeid`, which run nothing. */
  | { kind: 'query'; at: number; keyword: string; operand?: TemplateArgument }
  | { kind: 'requires'; at: number; parameters: Variable[]; requirements: Requirement[] }
  | Lambda
  | Unparsed;

export interface Unparsed extends Span {
  kind: 'unparsed';
  at: number;
}

export type Statement =
  /** A `transparent` block opens no scope. */
  | { kind: 'block'; statements: Statement[]; transparent?: boolean }
  | { kind: 'expression'; expression: Expression }
  | { kind: 'variables'; variables: Variable[]; constant: boolean }
  | { kind: 'alias'; name: string; type: TypeNode }
  | { kind: 'using'; name: Name; directive: boolean }
  | { kind: 'assert'; at: number; condition: Expression; span: Span }
  | { kind: 'return'; at: number; value?: Expression }
  /** A condition is an `expression` or `variables` statement. */
  | {
      kind: 'if';
      constexpr: boolean;
      setup?: Statement;
      condition?: Statement;
      span: Span;
      whenTrue: Statement;
      whenFalse?: Statement;
    }
  | { kind: 'loop' | 'switch'; setup?: Statement; condition?: Statement; step?: Expression; body: Statement }
  | { kind: 'range-for'; at: number; setup?: Statement; variable: Variable; range: Expression; body: Statement }
  | { kind: 'try'; body: Statement; handlers: { variable?: Variable; body: Statement }[] }
  /** A class or an enumeration that is defined in a body. Its members are not read. */
  | { kind: 'local-type'; at: number; name: string; span: Span }
  | Unparsed;

/** One of a constructor's `name(values)`. */
export interface MemberInitializer {
  name: Name;
  initializer: Initializer;
}

export interface FunctionBody {
  initializers: MemberInitializer[];
  block: Statement;
}
