import { diagramsOf } from '../../graphs/diagrams/site-diagrams.ts';
import { FIXED_PAGES } from '../../model/address.ts';
import type { ConceptPage } from '../../model/concept.ts';
import type { Block, ListedName, PageLink } from '../blocks.ts';
import { groupBy, sortedBy } from '../collections.ts';
import { badge, cpp, diagramBlocks, link, note, section, table, text } from '../compose.ts';
import type { PageContext } from '../context.ts';
import { around, shelfOf } from '../navigation.ts';
import type { PageContent } from '../page.ts';
import { perSite, type SiteIndex } from '../site-index.ts';
import { names } from '../symbols/listing.ts';
import { conceptSections } from './concept-sections.ts';

const CONCEPTS: PageLink = { text: 'Concepts', url: FIXED_PAGES.concepts };
const MATRIX_COLUMNS = 8;

const linkOf = ({ name, url }: ConceptPage): PageLink => ({ text: name, url, isCode: true });
const conceptShelf = perSite(({ model }) => shelfOf(sortedBy(model.concepts, ({ name }) => name).map(linkOf)));
export const conceptNeighbours = (index: SiteIndex, url: string) => around(CONCEPTS, conceptShelf(index), url);

export function listedConcept(index: SiteIndex, concept: ConceptPage): ListedName {
  const { comment } = index.group(concept.group) ?? index.symbol(concept.symbol) ?? {};
  return { ...linkOf(concept), brief: comment?.brief.length ? comment.brief : concept.brief ? [concept.brief] : [] };
}

/** The page of a concept that no symbol, topic or guide holds. */
export function conceptPage(context: PageContext, concept: ConceptPage): PageContent {
  const { requirements, relations } = conceptSections(context, concept);
  const isSynthesized = concept.form === 'synthesized';
  const origin = note('The library declares no such concept. These rows were read from the code of its templates.');
  return {
    kind: 'concept',
    title: concept.name,
    titleIsCode: true,
    label: 'concept',
    badges: isSynthesized ? [badge('inferred')] : [],
    brief: concept.brief ? [concept.brief] : [],
    description: concept.brief,
    breadcrumbs: [CONCEPTS],
    area: FIXED_PAGES.concepts,
    neighbours: conceptNeighbours(context.index, context.url),
    top: [...(isSynthesized ? [origin] : []), ...text(concept.description)],
    sections: [...requirements, ...relations],
  };
}

export function conceptIndex({ index }: PageContext): PageContent {
  const concepts = sortedBy(index.model.concepts, ({ name }) => name);
  const listed = (wanted: (concept: ConceptPage) => boolean): ListedName[] =>
    concepts.filter(wanted).map((concept) => listedConcept(index, concept));
  const stated = listed(({ form }) => form !== 'synthesized');
  const inferred = listed(({ form }) => form === 'synthesized');
  const diagrams = diagramsOf(index.model).conceptMap();
  const origin = note('Names that several templates give to a parameter, each with what their code needs of it.');
  return {
    kind: 'index',
    title: 'Concepts',
    brief: ['What a type must provide to be used with this library.'],
    area: FIXED_PAGES.concepts,
    sections: [
      ...section('How they refine each other', [
        ...diagramBlocks(diagrams.slice(0, 1)),
        ...diagramBlocks(diagrams.slice(1), true),
      ]),
      ...section('Stated by the library', names(stated), stated.length),
      ...section('Inferred from the code', inferred.length ? [origin, ...names(inferred)] : [], inferred.length),
      ...section('Which type models which', matrix(concepts.filter((concept) => concept.trials?.length))),
    ],
  };
}

/** The compiler's answers, a few concepts to a table. A type that models none of a table's is left out of it. */
function matrix(concepts: ConceptPage[]): Block[] {
  const blocks: Block[] = [];
  for (let start = 0; start < concepts.length; start += MATRIX_COLUMNS) {
    const columns = concepts.slice(start, start + MATRIX_COLUMNS);
    const trials = columns.flatMap((concept) => (concept.trials ?? []).map((trial) => ({ ...trial, concept })));
    const rows = [...groupBy(trials, (trial) => trial.type)]
      .filter(([, answers]) => concepts.length <= MATRIX_COLUMNS || answers.some((answer) => answer.satisfied))
      .map(([type, answers]) => ({
        cells: [
          [cpp([type])],
          ...columns.map((concept) => {
            const answer = answers.find((trial) => trial.concept === concept);
            if (!answer) return ['–'];
            return [
              answer.satisfied
                ? badge('yes', 'ok')
                : link({ text: 'no', url: `${concept.url.split('#')[0]}#tp-tested-by-the-compiler` }),
            ];
          }),
        ],
      }));
    blocks.push(
      ...table(
        'matrix',
        ['Type', ...columns.map((concept) => [link({ ...linkOf(concept), text: concept.name.replace(/.*::/, '') })])],
        rows,
      ),
    );
  }
  return blocks.length
    ? [note('As the compiler answered. Each “no” leads to the first requirement that the type misses.'), ...blocks]
    : [];
}
