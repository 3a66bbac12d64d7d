import { bracketsOf } from '../../cpp/parser/brackets.ts';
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

/** Names each type in a function's signature that has an `enable_if`, which exists only when the condition holds. */
function enableIfAssertions(library: Library, entity: Entity, speller: Speller, unnamed: string[]): string[] {
  const { template, type, trailingReturn, parameters = [] } = entity.declaration;
  const inHead = template?.parameters.map((one) => (one.kind === 'type' ? one.default : one.type)) ?? [];
  const types =
    entity.kind === 'function' ? [...inHead, type, trailingReturn, ...parameters.map((one) => one.type)] : [];
  return types.flatMap((span, index) => {
    const words = wordsOf(library, span);
    const isCondition =
      words.some(enableIfNamed) && !namesArgument(entity, words) && !words.some((word) => unnamed.includes(word));
    return isCondition ? `using enabled_${index} = ${speller.spell(span, entity)};` : [];
  });
}

/** The same for all the concepts, `requires` clauses and `enable_if`s of these templates. */
export function constraintAssertions(
  { parameters, library }: Subject,
  templates: readonly Entity[],
  speller: Speller,
  choices: readonly Choice[],
): string[] {
  const clauses = templates.flatMap((template) =>
    [template.declaration.template?.requires, template.declaration.trailingRequires].flatMap((span) =>
      span && !namesArgument(template, wordsOf(library, span))
        ? `static_assert(${speller.spell(span, template)});`
        : [],
    ),
  );
  const implied = parameters.flatMap(({ spellings }, index) =>
    choices[index]!.shape.kind === 'implied' ? spellings : [],
  );
  const given = parameters.filter(({ of }, index) => templates.includes(of) && choices[index]!.shape.kind !== 'empty');
  return [
    ...given.flatMap((parameter) => conceptAssertion(parameter, speller)),
    ...clauses,
    ...templates.flatMap((template) => enableIfAssertions(library, template, speller, ['this', ...implied])),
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
