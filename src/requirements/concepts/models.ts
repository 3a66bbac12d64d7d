import { bracketsOf } from '../../cpp/parser/brackets.ts';
import { placeOf } from '../../cpp/places.ts';
import type { Span } from '../../cpp/unit.ts';
import { joinCode, plainText } from '../../model/code.ts';
import type { ConceptModel, ConceptPage } from '../../model/concept.ts';
import { codeOf } from '../../reference/code/code-of.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { withoutParentheses } from '../../reference/signatures/conditions.ts';
import type { MentionFinder } from './mentions.ts';
import { dependsOnParameter } from './mentions.ts';
import type { DeclaredConcepts } from './page.ts';
import { addModel } from './page.ts';

/** Finds the types that the headers themselves show to be models. */
export function addModels(
  library: Library,
  finder: MentionFinder,
  declared: DeclaredConcepts,
  concepts: ConceptPage[],
): void {
  const { unit } = library;
  const brackets = bracketsOf(unit);
  const add = (scope: Entity, term: Span, isWhole: (mention: Span) => boolean): void => {
    const [mention] = finder.within(scope, term);
    const page = mention && isWhole(mention.span) && declared.get(mention.entity);
    if (!page || dependsOnParameter(library, scope, mention.span)) return;
    const type = joinCode(
      mention.arguments.map((argument) => codeOf(library, scope, argument)),
      ', ',
    );
    addModel(page, { type, evidence: 'static_assert', place: placeOf(unit, term.start) });
  };
  for (const scope of [library.global, ...library.entities]) {
    // In a template, even an assertion that names no parameter may name a member that depends on one.
    if (isTemplated(scope)) continue;
    for (const { kind, value } of scope.statements ?? []) {
      const [condition] = kind === 'static-assert' && value ? brackets.split(value) : [];
      for (const whole of condition ? brackets.split(withoutParentheses(unit, condition), '&&') : []) {
        const term = withoutParentheses(unit, whole);
        add(
          scope,
          term,
          ({ start, end }) =>
            start - term.start <= 1 &&
            unit.tokens.text[term.start] !== '!' &&
            /^(::value|\(\))?$/.test(unit.tokens.text.slice(end, term.end).join('')),
        );
      }
    }
    const { span, at } = scope.declaration;
    if (
      scope.kind === 'alias' &&
      scope.parent &&
      /CONCEPT_ASSERT/i.test(unit.expansions[unit.tokens.expansion[at] ?? -1]?.name ?? '')
    )
      add(scope.parent, span, () => true);
  }
  for (const [entity, page] of declared)
    for (const model of specializedModels(entity, page.form)) addModel(page, model);
  passModelsUp(concepts, declared);
}

function isTemplated(entity: Entity | undefined): boolean {
  return entity !== undefined && (!!entity.declaration.template?.parameters.length || isTemplated(entity.parent));
}

function specializedModels({ specializations = [] }: Entity, form: ConceptPage['form']): ConceptModel[] {
  return specializations.flatMap(({ symbol: { parts, result, file, line }, hidden, children }) => {
    const [type] = parts.templateArguments ?? [];
    // A checking class that checks nothing accepts its type.
    const holds =
      form === 'checking-class'
        ? !children.length && !parts.bases
        : /^(\w+::)*true(_|_type)?$/.test(plainText(result?.code ?? parts.value));
    const isAny = type?.length === 1 && typeof type[0] === 'object' && type[0].role !== undefined;
    return !hidden && type && holds && !isAny && !parts.requires
      ? [{ type, evidence: 'specialization' as const, place: { file, line } }]
      : [];
  });
}

/** A model of a concept of one type is a model of all that this refines. */
function passModelsUp(concepts: ConceptPage[], declared: DeclaredConcepts): void {
  const unary = new Map(
    [...declared]
      .filter(([{ declaration }]) => declaration.template?.parameters.length === 1)
      .map(([, page]) => [page.id, page]),
  );
  for (const page of concepts) {
    if (!unary.has(page.id) || !page.models.length || page.form === 'trait') continue;
    const reached = new Set([page]);
    for (const one of reached) for (const { concept } of one.refines) reached.add(unary.get(concept ?? '') ?? page);
    for (const refined of reached) for (const known of [...page.models]) addModel(refined, known);
  }
}
