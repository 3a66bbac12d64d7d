import { bracketsOf } from '../../cpp/parser/brackets.ts';
import type { Span } from '../../cpp/unit.ts';
import { withoutParentheses } from '../../reference/signatures/conditions.ts';
import { enableIfNamed } from '../../sema/enable-if.ts';
import type { Entity, Library } from '../../sema/library.ts';
import type { Choice } from './choice.ts';
import { Speller } from './speller.ts';
import { wordsOf, type Parameter, type Subject } from './subject.ts';

/** Such a clause means nothing outside the function. */
const namesArgument = ({ declaration }: Entity, words: string[]): boolean =>
  declaration.parameters?.some(({ name }) => name && words.includes(name)) ?? false;

/** A declaration that compiles when the concept that stands before the parameter admits its argument. */
export function conceptAssertion({ name, of, concept }: Parameter, speller: Speller): string[] {
  const written = speller.spell(concept, of);
  if (!written) return [];
  return [`static_assert(${written.includes('<') ? written.replace('<', `<${name}, `) : `${written}<${name}>`});`];
}

/** The types in a function's signature that have an `enable_if`, and so exist only when its condition holds. */
function enabledTypes(library: Library, entity: Entity): Span[] {
  const { template, type, trailingReturn, parameters = [] } = entity.declaration;
  const inHead = template?.parameters.map((one) => (one.kind === 'type' ? one.default : one.type)) ?? [];
  const types =
    entity.kind === 'function' ? [...inHead, type, trailingReturn, ...parameters.map((one) => one.type)] : [];
  return types.filter((span): span is Span => {
    const words = wordsOf(library, span);
    return words.some(enableIfNamed) && !namesArgument(entity, words) && !words.includes('this');
  });
}

function requiresClauses(library: Library, entity: Entity): Span[] {
  const { template, trailingRequires } = entity.declaration;
  return [template?.requires, trailingRequires].flatMap((span) =>
    span && !namesArgument(entity, wordsOf(library, span)) ? span : [],
  );
}

/** `a` and `b` for `a && b` or `(a && b)`. */
function conjunctsOf(library: Library, condition: Span): Span[] {
  const brackets = bracketsOf(library.unit);
  const whole = withoutParentheses(library.unit, condition);
  return brackets.find(whole, '||') < 0 ? brackets.split(whole, '&&') : [whole];
}

/** Declarations that compile when the conditions hold in which this parameter is the last to be named. */
export function conditionAssertions(
  { library, parameters }: Subject,
  parameter: Parameter,
  speller: Speller,
): string[] {
  const { of } = parameter;
  const brackets = bracketsOf(library.unit);
  const isOwn = (span: Span): boolean => {
    const words = wordsOf(library, span);
    return parameters.findLast(({ spellings }) => spellings.some((one) => words.includes(one))) === parameter;
  };
  const asserted = (conditions: Span[]): string[] =>
    conditions.filter(isOwn).map((one) => `static_assert(${speller.spell(one, of)});`);
  const ofEnableIf = enabledTypes(library, of).flatMap((span, index) => {
    const at = span.start + wordsOf(library, span).findIndex(enableIfNamed);
    const [condition = span] = brackets.split(brackets.inside(at + 1));
    const all = enableIfNamed(library.unit.tokens.text[at]!)?.negated ? [] : conjunctsOf(library, condition);
    if (all.length > 1) return asserted(all);
    return isOwn(condition) ? `using enabled_${index} = ${speller.spell(span, of)};` : [];
  });
  return [...asserted(requiresClauses(library, of).flatMap((span) => conjunctsOf(library, span))), ...ofEnableIf];
}

/** The same for all the concepts, `requires` clauses and `enable_if`s of these templates. */
export function constraintAssertions(
  { parameters, library }: Subject,
  templates: readonly Entity[],
  speller: Speller,
  choices: readonly Choice[],
): string[] {
  const clauses = templates.flatMap((template) =>
    requiresClauses(library, template).map((span) => `static_assert(${speller.spell(span, template)});`),
  );
  const implied = parameters.flatMap(({ spellings }, index) =>
    choices[index]!.shape.kind === 'implied' ? spellings : [],
  );
  const given = parameters.filter(({ of }, index) => templates.includes(of) && choices[index]!.shape.kind !== 'empty');
  return [
    ...given.flatMap((parameter) => conceptAssertion(parameter, speller)),
    ...clauses,
    ...templates.flatMap((template) =>
      enabledTypes(library, template)
        .filter((span) => !wordsOf(library, span).some((word) => implied.includes(word)))
        .map((span, index) => `using enabled_${index} = ${speller.spell(span, template)};`),
    ),
  ];
}

/** Each `base` in `is_base_of<base, T>` or `derived_from<T, base>`, anywhere in the declaration that has `T`. */
export function statedBases(subject: Subject, { of, spellings, concept }: Parameter): string[] {
  const { library } = subject;
  const brackets = bracketsOf(library.unit);
  const { span } = of.declaration;
  return wordsOf(library, span).flatMap((word, place) => {
    const at = span.start + place;
    if (!/^(is_base_of(_v)?|derived_from)$/.test(word) || library.unit.tokens.text[at + 1] !== '<') return [];
    const given = brackets.split(brackets.inside(at + 1));
    const [base, heir] = word === 'derived_from' ? given.toReversed() : given;
    const isOwn = heir
      ? wordsOf(library, heir).some((one) => spellings.includes(one))
      : concept && at >= concept.start && at < concept.end;
    return isOwn ? new Speller(subject).spell(base, of).trim() : [];
  });
}
