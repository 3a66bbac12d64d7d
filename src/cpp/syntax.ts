import type { Access } from '../model/declaration.ts';
import type { RawComment, Span } from './unit.ts';

/** A declared type is `type`, the name, then `suffix`. */
export interface ParameterSyntax {
  type: Span;
  name?: string;
  suffix?: Span;
  default?: Span;
  pack: boolean;
  comments?: RawComment[];
}

export interface TemplateParameterSyntax extends ParameterSyntax {
  /** `Name T` reads as a value until a stage finds that `Name` is a concept, and set `constraint`. */
  kind: 'type' | 'value' | 'template';
  constraint?: Span;
}

export interface TemplateHead {
  parameters: TemplateParameterSyntax[];
  requires?: Span;
}

export interface NamePart {
  name: string;
  arguments?: Span[];
}

export interface BaseSyntax {
  type: Span;
  access: Access;
  virtual: boolean;
}

/** `pre(condition)` or `post(result : condition)`. */
export interface ContractSyntax {
  kind: 'pre' | 'post';
  result?: string;
  condition: Span;
}

export type DeclarationKind =
  | 'namespace'
  | 'class'
  | 'enum'
  | 'enumerator'
  | 'alias'
  | 'function'
  | 'variable'
  | 'concept'
  | 'guide'
  | 'macro'
  | 'module'
  | 'namespace-alias'
  | 'using-declaration'
  | 'using-directive'
  | 'static-assert';

/** One declaration as written. Types, expressions and bodies stay as tokens until a stage asks for them. */
export interface Declaration {
  kind: DeclarationKind;
  /** Empty when it has none. Operators read `operator==`, `operator bool`, `operator""_km`; destructors `~name`. */
  name: string;
  /** The token of the name, which gives the declaration its place. */
  at: number;
  span: Span;
  /** `a::b<T>::` before the name. A leading `::` is a part with an empty name. */
  qualifier?: NamePart[];
  access: Access;
  /** It follows `export`, or stands in a block or a namespace that does. */
  exported?: true;
  comments: RawComment[];
  /** Its own template head. */
  template?: TemplateHead;
  /** The heads of the enclosing class templates, on an out-of-line definition. */
  outerTemplates?: TemplateHead[];
  /** The pattern of a specialization. */
  templateArguments?: Span[];
  /** `static`, `constexpr`, `friend`, `inline`, `explicit`, `virtual` and so on. */
  specifiers: string[];
  explicitCondition?: Span;
  /** What stands inside each `[[ ]]`, and each word such as `__device__`. */
  attributes?: Span[];
  /** `struct`, `class`, `union`, `enum`, `enum class`, `typedef` or `using`. */
  keyword?: string;
  /** The type without specifiers, as far as it stands before the name; a conversion's target; an enum's base. */
  type?: Span;
  /** The `*` or `(&` of a later declarator in a list, or one that a specifier parts from `type`. */
  declarator?: Span;
  /** The rest of the type, after the name or the parameters: `[3]`, `)(int)`. */
  suffix?: Span;
  parameters?: ParameterSyntax[];
  /** `const & noexcept(...) override`; `final` on a class; a bit-field's width. */
  qualifiers?: Span;
  trailingReturn?: Span;
  trailingRequires?: Span;
  contracts?: ContractSyntax[];
  bases?: BaseSyntax[];
  /** After `=`, or with its braces or parentheses; the target of `using x =`; the arguments of `static_assert`. */
  value?: Span;
  /** For the entity of a `using` or a namespace alias: what it names. */
  named?: Span;
  /** A constructor's initializers, after the colon. */
  initializers?: Span;
  /** With its braces. */
  body?: Span;
  /** Present when a namespace, class or enumeration is defined here; for a variable, those of its unnamed type. */
  members?: Declaration[];
}
