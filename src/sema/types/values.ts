import type { Context } from './context.ts';
import { bare, namesType, unreferenced, type Term, type Terms } from './terms.ts';

/** What is known of an expression. The result of an operation on an open type counts as a prvalue. */
export interface Value {
  /** Without reference and `const`. */
  type: Term;
  constant: boolean;
  category: 'lvalue' | 'xvalue' | 'prvalue';
  /** A variable of the function itself, which `return` moves from. */
  local?: boolean;
  /** It stands for all the elements of a pack. */
  expanded?: boolean;
  /** It was handed to `std::move`. */
  moved?: boolean;
  /** The parameter of the function that it is, or that it was got from. */
  origin?: { name: string; position: number };
  /** How a literal is written. */
  text?: string;
  /** The elements of a list in braces. */
  items?: Value[];
}

export const temporary = (type: Term): Value => ({ type, constant: false, category: 'prvalue' });

/** What a function gives that returns this type. */
export function valueOfType(type: Term): Value {
  const category =
    type.kind === 'lvalue-reference' ? 'lvalue' : type.kind === 'rvalue-reference' ? 'xvalue' : 'prvalue';
  return { type: bare(type), constant: unreferenced(type).kind === 'const', category };
}

/** What the name of a variable of this type gives. */
export function variableOfType(type: Term, local = false): Value {
  const object = unreferenced(type);
  return { type: bare(type), constant: object.kind === 'const', category: 'lvalue', local: local && object === type };
}

export function objectType(terms: Terms, { type, constant }: Value): Term {
  return constant ? terms.wrap('const', type) : type;
}

/** What `decltype` gives for the expression. */
export function typeOfValue(terms: Terms, value: Value): Term {
  const object = objectType(terms, value);
  if (value.category === 'prvalue') return object;
  return terms.wrap(value.category === 'lvalue' ? 'lvalue-reference' : 'rvalue-reference', object);
}

export function maskOfValues(values: readonly Value[]): number {
  let mask = 0;
  for (const { type } of values) mask |= type.mask;
  return mask;
}

export const isResult = ({ type, category }: Value): boolean =>
  category === 'prvalue' && type.kind === 'operation' && !namesType(type);

export function selfOf(context: Context): Value {
  return { type: context.self ?? context.terms.unknown(), constant: context.selfIsConstant, category: 'lvalue' };
}
