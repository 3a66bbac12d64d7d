/** What kind of argument a parameter is given. */
export type Shape =
  | { kind: 'value' | 'iterator' | 'range' | 'output' | 'generator' }
  /** A value with all the members that reading found, also those that tie it to other parameters. */
  | { kind: 'read' }
  /** `result` is a type, `shared` for the first value, or `opaque` for a type of its own. */
  | { kind: 'callable'; result: string }
  /** An old one also has the members that `std::allocator_traits` has defaults for. */
  | { kind: 'allocator'; of: string; isOld?: true }
  /** A class that is derived from another parameter's argument. */
  | { kind: 'heir'; of: string }
  /** What the values are constructed from, as by `emplace`. */
  | { kind: 'arguments' }
  | { kind: 'default' | 'empty' }
  /** Left out of the template that it is an argument of, as `Traits` in `basic_string<Char, Traits>`. */
  | { kind: 'implied' }
  /** Taken as they are: one argument, or several for a pack. */
  | { kind: 'given'; texts: string[] }
  /** A type or a constant as written. Each `@` in it stands for an element. `trait` knows it, and rejected a probe. */
  | { kind: 'written'; text: string; headers?: string[]; trait?: string };

export type Written = Extract<Shape, { kind: 'written' }>;

/**
 * What a value or an element is: a probe with or without arithmetic, the type of the first value, the class's
 * `value_type`, or a built-in type. An `enum`, a `trivial` class and one that `converts` to `int` have no abilities to
 * take away, so they count as built in.
 */
export type Content = 'plain' | 'number' | 'shared' | 'value_type' | (typeof BUILT_IN)[number];
const BUILT_IN = ['int', 'long', 'unsigned', 'float', 'double', 'char', 'enum', 'trivial', 'converts'] as const;

export interface Choice {
  shape: Shape;
  content: Content;
}

export const written = (...texts: string[]): Shape[] => texts.map((text) => ({ kind: 'written', text }));
export const standard = (text: string, header: string): Shape => ({ kind: 'written', text, headers: [header] });
export const callables = (...results: string[]): Shape[] => results.map((result) => ({ kind: 'callable', result }));

export function hasContent(shape: Shape): boolean {
  if (shape.kind === 'written') return shape.text.includes('@');
  return shape.kind === 'value' || shape.kind === 'iterator' || shape.kind === 'range';
}

export const isBuiltIn = (content: Content): boolean => BUILT_IN.some((one) => one === content);

export const isFixed = ({ shape, content }: Choice): boolean =>
  shape.kind === 'written' || shape.kind === 'empty' || (hasContent(shape) && isBuiltIn(content));

export const keyOfChoices = (choices: readonly Choice[]): string =>
  JSON.stringify(choices.map(({ shape, content }) => (hasContent(shape) ? [shape, content] : shape)));

export const replaced = (choices: readonly Choice[], index: number, change: Partial<Choice>): Choice[] =>
  choices.with(index, { ...choices[index]!, ...change });

/** The first value has that content, and the others share it. */
export function ofOneType(choices: readonly Choice[], content: Content, from = 0): Choice[] {
  const first = choices.findIndex(({ shape }, index) => index >= from && hasContent(shape));
  return choices.map((choice, index) =>
    index < from ? choice : { ...choice, content: index === first || from > 0 ? content : 'shared' },
  );
}
