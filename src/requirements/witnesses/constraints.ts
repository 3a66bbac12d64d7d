import type { Entity } from '../../sema/library.ts';
import type { Choice } from './choice.ts';
import type { Speller } from './speller.ts';
import { wordsOf, type Subject } from './subject.ts';

/** Such a clause means nothing outside the function. */
const namesArgument = ({ declaration }: Entity, words: string[]): boolean =>
  declaration.parameters?.some(({ name }) => name && words.includes(name)) ?? false;

/** Declarations that compile when the `requires` clauses and concepts of these templates admit the arguments. */
export function constraintAssertions(
  { parameters, library }: Subject,
  templates: readonly Entity[],
  speller: Speller,
  choices: readonly Choice[],
): string[] {
  const clauses = templates.flatMap((template) =>
    [template.declaration.template?.requires, template.declaration.trailingRequires].flatMap((span) =>
      span && !namesArgument(template, wordsOf(library, span)) ? speller.spell(span, template) : [],
    ),
  );
  const concepts = parameters.flatMap(({ name, of, syntax, placeholder }, index) => {
    if (!templates.includes(of) || choices[index]!.shape.kind === 'empty') return [];
    const words = wordsOf(library, placeholder?.type);
    const start = placeholder ? placeholder.type.start + Number(words[0] === 'const') : 0;
    const span = placeholder ? { start, end: placeholder.type.start + words.indexOf('auto') } : syntax?.constraint;
    const written = speller.spell(span, of);
    return !written ? [] : written.includes('<') ? written.replace('<', `<${name}, `) : `${written}<${name}>`;
  });
  return [...clauses, ...concepts].map((condition) => `static_assert(${condition});`);
}
