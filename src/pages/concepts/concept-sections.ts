import { diagramsOf } from '../../graphs/diagrams/site-diagrams.ts';
import type { ConceptPage } from '../../model/concept.ts';
import { counted } from '../../support/diagnostic-text.ts';
import { addTo } from '../../support/grouped.ts';
import type { Block, Section } from '../blocks.ts';
import { sortedBy } from '../collections.ts';
import { badge, cpp, diagramBlocks, fields, folded, joined, link, section, table, text } from '../compose.ts';
import type { PageContext } from '../context.ts';
import { perSite } from '../site-index.ts';
import { commonScope, listedNames, names } from '../symbols/listing.ts';
import { modelSection } from './models.ts';
import { referenceText, requirementSections } from './requirement-table.ts';

const MOST_OPEN_ROWS = 20;
const MOST_OPEN_USERS = 30;

/** What a concept adds to the page that holds it: first what fits and what it asks, later how it stands to others. */
export function conceptSections(
  context: PageContext,
  concept: ConceptPage,
): { requirements: Section[]; relations: Section[] } {
  const { index } = context;
  const constrained = concept.constrains.flatMap((id) => index.symbol(id) ?? []);
  const users = sortedBy(listedNames(index, constrained, commonScope(constrained)), (name) => name.text);
  return {
    requirements: [...modelSection(context, concept), ...requirementSections(context, concept)],
    relations: [
      ...section('Related concepts', refinementBlocks(context, concept)),
      ...section('Tested by the compiler', trialTable(concept)),
      ...section(
        'Templates that need it',
        users.length > MOST_OPEN_USERS && concept.form === 'synthesized'
          ? folded([counted(users.length, 'name')], names(users))
          : names(users),
        users.length,
      ),
    ],
  };
}

const refiners = perSite(({ model }) => {
  const byRefined = new Map<string | undefined, ConceptPage[]>();
  for (const concept of model.concepts)
    for (const refined of concept.refines) addTo(byRefined, refined.concept, concept);
  return byRefined;
});

function refinementBlocks(context: PageContext, concept: ConceptPage): Block[] {
  const diagrams = diagramsOf(context.index.model).ofConcept(concept.id);
  const scope = concept.name.replace(/[^:]*$/, '');
  const refinedBy = [...new Set(refiners(context.index).get(concept.id))].map(({ name, url }) => [
    link({ text: name.startsWith(scope) ? name.slice(scope.length) : name, url, isCode: true }),
  ]);
  return [
    ...fields([
      { label: 'Refines', blocks: text(joined(concept.refines.map((refined) => referenceText(context, refined)))) },
      { label: 'Refined by', blocks: text(joined(refinedBy)) },
    ]),
    ...diagramBlocks(diagrams),
  ];
}

function trialTable({ trials = [] }: ConceptPage): Block[] {
  const tableOf = (satisfied: boolean) =>
    table(
      'requirements',
      ['Type', 'Answer', 'First requirement that it misses'],
      trials
        .filter((trial) => trial.satisfied === satisfied)
        .map(({ type, missing }) => ({
          cells: [
            [cpp([type])],
            [satisfied ? badge('models it', 'ok') : badge('does not', 'bad')],
            missing ? [cpp([missing])] : [],
          ],
        })),
    );
  const failed = trials.filter((trial) => !trial.satisfied).length;
  return [
    ...tableOf(true),
    ...folded([counted(failed, 'type that fails', 'types that fail')], tableOf(false), failed <= MOST_OPEN_ROWS),
  ];
}
