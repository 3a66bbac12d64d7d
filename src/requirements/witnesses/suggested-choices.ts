// The arguments that a library's aliases and programs give a class, for the parameters that stand in their places.
import { bracketsOf } from '../../cpp/parser/brackets.ts';
import type { Span } from '../../cpp/unit.ts';
import { templateOf, type Entity } from '../../sema/library.ts';
import { entitiesNamedBy } from '../../sema/lookup/index.ts';
import type { Choice, Written } from './choice.ts';
import type { LibraryTypes } from './library-types.ts';
import { wordsOf, type Parameter, type Subject } from './subject.ts';

/** A class template, and which parameter is each of its arguments. */
interface Use {
  template: Entity;
  given: (Parameter | undefined)[];
}

const IS_INT = /^\s*(int|(::)?(std::)?int32_t)$/;

/** Each is `first` with one list of such arguments. */
export function suggestedChoices(subject: Subject, types: LibraryTypes, first: readonly Choice[]): Choice[][] {
  const uses = usesBy(subject);
  const [main] = uses;
  if (!main) return [];
  const lists = [...types.argumentsInUsesOf(main.template), ...types.given.listsFor(main.template)];
  const withList = (list: Written[]): Choice[] =>
    subject.parameters.map((parameter, index) => {
      const use = uses.find(({ template, given }) => template === main.template && given.includes(parameter));
      const shape = use && list[use.given.indexOf(parameter)];
      return shape ? choiceOf(shape) : first[index]!;
    });
  // An `int` can be varied, which tells what else would do.
  const hasInt = (list: Written[]): boolean => list.some(({ text }) => IS_INT.test(text));
  return lists.toSorted((one, other) => Number(hasInt(other)) - Number(hasInt(one))).map(withList);
}

function choiceOf(shape: Written): Choice {
  if (IS_INT.test(shape.text)) return { shape: { kind: 'value' }, content: 'int' };
  return { shape: shape.text === '@' ? { kind: 'value' } : shape, content: 'plain' };
}

/** Its own class, or else those that a function takes or a specialization is for, as in `abs(fixed<B, I, F>)`. */
function usesBy({ library, entity, owners: [outermost], parameters }: Subject): Use[] {
  if (outermost && !outermost.declaration.templateArguments)
    return [{ template: outermost, given: parameters.filter(({ of }) => of === outermost) }];
  const scope = outermost ?? entity;
  const { templateArguments, parameters: taken = [] } = scope.declaration;
  const brackets = bracketsOf(library.unit);
  const parameterAt = (span: Span): Parameter | undefined =>
    parameters.find(({ of, spellings }) => of === scope && spellings.includes(wordsOf(library, span).join()));
  return (templateArguments ?? taken.map(({ type }) => type)).flatMap((type): Use[] => {
    const open = brackets.find(type, '<');
    const [named] = open < 0 ? [] : entitiesNamedBy(library, scope, type);
    const given = named?.kind === 'class' ? brackets.split(brackets.inside(open)).map(parameterAt) : [];
    return named && given.some(Boolean) ? [{ template: templateOf(named), given }] : [];
  });
}
