import type { Entity } from '../../sema/library.ts';
import type { Choice } from './choice.ts';
import type { Speller } from './speller.ts';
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

/** The same for all the `requires` clauses and concepts of these templates. */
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
  const given = parameters.filter(({ of }, index) => templates.includes(of) && choices[index]!.shape.kind !== 'empty');
  return [...given.flatMap((parameter) => conceptAssertion(parameter, speller)), ...clauses];
}
