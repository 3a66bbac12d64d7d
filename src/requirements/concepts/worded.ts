import type { Prose } from '../../model/comment.ts';
import type { ConceptPage } from '../../model/concept.ts';
import type { Place } from '../../model/place.ts';
import { shownName } from '../../model/symbol-names.ts';
import { elementsIn } from './sections.ts';
import { plainProse } from '../../model/prose.ts';
import { subjectOf, type Group, type Guide } from '../../model/topic.ts';
import { grouped } from '../../support/grouped.ts';
import type { Entity, Library } from '../../sema/library.ts';
import type { DeclaredConcepts } from './page.ts';
import { addModel, distinctRows, newPage, pageOfEntity, referenceTo } from './page.ts';
import { MODELLED_TITLE, ProseReader, REQUIREMENTS_TITLE } from './prose.ts';
import { listedNames, sectionsTitled } from './sections.ts';

interface Worded {
  page: ConceptPage;
  prose: Prose[];
  scope: Entity;
  place: Place;
}

/** Adds the concepts that are stated in words: a trait with a group of its name, or a guide. */
export function addWordedConcepts(
  { library, groups, guides }: { library: Library; groups: Group[]; guides: Guide[] },
  declared: DeclaredConcepts,
  pages: ConceptPage[],
): void {
  const worded = [...traitsOf(library, groups, declared), ...guidesOf(library, guides)];
  pages.push(...worded.map(({ page }) => page));
  const byName = new Map(pages.map((page) => [lastName(page.name), page]));
  const conceptNamed = (name: string): ConceptPage | undefined => byName.get(lastName(name.replace(/<.*/, '')));
  for (const { page, prose, scope, place } of worded)
    new ProseReader(library, conceptNamed, page, scope, place).read(prose);
  inheritRows(
    worded.map(({ page }) => page),
    new Map(pages.map((page) => [page.id, page])),
  );

  for (const { hidden, kind, symbol } of pages.length ? library.entities : []) {
    if (hidden || kind !== 'class' || !symbol.comment) continue;
    const { details, place } = symbol.comment;
    for (const name of sectionsTitled(details, MODELLED_TITLE).flatMap(listedNames)) {
      const page = conceptNamed(name);
      if (page)
        addModel(page, {
          type: [{ text: shownName(symbol), id: symbol.id }],
          evidence: 'documentation',
          place,
        });
    }
  }
}

export function lastName(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1);
}

function traitsOf(library: Library, groups: Group[], declared: DeclaredConcepts): Worded[] {
  const byId = new Map(groups.map((group) => [group.id, group]));
  const statesConcept = ({ comment, parents }: Group): boolean =>
    sectionsTitled(comment?.details ?? [], REQUIREMENTS_TITLE).length > 0 ||
    parents.some((id) => /concept/i.test(byId.get(id)?.title ?? ''));
  const byTitle = grouped(groups.filter(statesConcept), subjectOf);
  return library.entities.flatMap((entity) => {
    const [group] = byTitle.get(entity.name) ?? [];
    if (
      !group ||
      entity.hidden ||
      entity.primary ||
      entity.kind === 'function' ||
      !entity.declaration.template ||
      declared.has(entity)
    )
      return [];
    const { brief = [], details = [] } = group.comment ?? {};
    const page = { ...pageOfEntity(entity, 'trait'), group: group.id, description: details };
    page.brief ||= plainProse(brief);
    entity.symbol.brief ||= page.brief;
    declared.set(entity, page);
    return [
      { page, prose: details, scope: entity.parent ?? library.global, place: { file: group.file, line: group.line } },
    ];
  });
}

function guidesOf(library: Library, guides: Guide[]): Worded[] {
  const outermost = library.global.children.filter(
    ({ kind, hidden, name }) => kind === 'namespace' && !hidden && name !== 'std',
  );
  return guides.flatMap(({ id, concept, body, file, line }) => {
    if (!concept) return [];
    const opening = plainProse(elementsIn(body, 'p').slice(0, 1));
    const page = {
      ...newPage(`guide:${id}`, concept, 'prose', /^.*?\.(?=\s|$)/.exec(opening)?.[0] ?? opening),
      guide: id,
    };
    const scope = library.entityById.get(concept.replace(/(::)?[^:]*$/, '')) ?? outermost[0] ?? library.global;
    return [{ page, prose: body, scope, place: { file, line } }];
  });
}

function inheritRows(pages: ConceptPage[], byId: Map<string, ConceptPage>): void {
  const own = new Map([...byId.values()].map((page) => [page, page.requirements]));
  for (const page of pages) {
    const reached = new Set([page]);
    for (const one of reached) for (const { concept } of one.refines) reached.add(byId.get(concept ?? '') ?? page);
    page.requirements = distinctRows(
      [...reached].flatMap((one) =>
        (own.get(one) ?? []).map((row) => (one === page ? row : { ...row, from: row.from ?? referenceTo(one) })),
      ),
    );
  }
}
