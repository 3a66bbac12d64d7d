import type { Code } from './code.ts';

export type Access = 'public' | 'protected' | 'private';

/** A parameter of a function or a macro. It reads as `type`, `name`, `suffix`, then `= default`. */
export interface Parameter {
  type: Code;
  name?: string;
  /** What follows the name in an array or a pointer to a function: `[3]`, `)(int)`. */
  suffix?: Code;
  default?: Code;
}

/** `type` is all that stands before the name: `class`, `std::size_t...`, `template <class> class`, a concept. */
export interface TemplateParameter extends Parameter {
  kind: 'type' | 'value' | 'template';
  pack?: true;
  /** The concept that stands in place of `class`. */
  constraint?: Code;
}

export interface BaseClass {
  type: Code;
  access: Access;
  virtual?: true;
  /** The class that `type` names, when it is a listed symbol. */
  id?: string;
}

/** A function's `pre(…)` or `post(…)`. */
export interface Contract {
  kind: 'pre' | 'post';
  /** The name by which a postcondition calls the result. */
  result?: string;
  condition: string;
}

/** The parts of a declaration, in the order in which they are written. `layOutSignature` joins them. */
export interface Signature {
  /** Empty for `template <>`; absent when it is no template. */
  templateParameters?: TemplateParameter[];
  requires?: Code;
  /** `static`, `constexpr`, `explicit(...)`, `friend`, `[[nodiscard]]` and so on. */
  specifiers?: Code;
  /** `struct`, `enum class`, `using`, `concept`, `namespace`, `#define`. */
  keyword?: string;
  /** A function's return type or a variable's type, as far as it stands before the name. */
  type?: Code;
  /** `owner<int>::` before the name, in a `using` or in the specialization of one member. */
  qualifier?: Code;
  /** The pattern of a specialization. */
  templateArguments?: Code[];
  parameters?: Parameter[];
  /** What follows the name or the parameters: `const & noexcept`, `[3]`, `final`, `: int`. */
  suffix?: Code;
  trailingReturn?: Code;
  trailingRequires?: Code;
  bases?: BaseClass[];
  /** What follows `=`: an alias's target, an initializer, a concept's definition, `delete`; a macro's body. */
  value?: Code;
}
