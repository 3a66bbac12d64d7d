import { diagramsOf } from '../../graphs/site-diagrams.ts';
import { plainText } from '../../model/code.ts';
import type { ConceptModel, ConceptPage, ConceptReference, ConceptRequirement } from '../../model/concept.ts';
import { wrapCode } from '../../model/code-layout.ts';
import { counted } from '../../support/diagnostic-text.ts';
import type { Block, Row, Section, Text } from '../blocks.ts';
import { addTo, groupBy, sortedBy } from '../collections.ts';
import { aside, badge, cpp, fields, folded, joined, link, note, section, table, text } from '../compose.ts';
import type { PageContext } from '../context.ts';
import { perSite } from '../site-index.ts';
import { commonScope, listedNames, names } from '../symbols/listing.ts';
import { linkTo } from '../symbols/names.ts';
import { archetypeBlocks, lineLink, someOf } from './needs.ts';

const CELL_WIDTH = 52;
const MOST_OPEN_ROWS = 20;

const EVIDENCE: Record<ConceptModel['evidence'], string> = {
  static_assert: 'asserted in the library',
  specialization: 'specializes it',
  documentation: 'named in its documentation',
  compiler: 'accepted by the compiler',
};

/** What a concept adds to the page that holds it: first what it asks, later how it stands to others. */
export function conceptSections(
  context: PageContext,
  concept: ConceptPage,
): { requirements: Section[]; relations: Section[] } {
  const { index } = context;
  const constrained = concept.constrains.flatMap((id) => index.symbol(id) ?? []);
  const users = sortedBy(listedNames(index, constrained, commonScope(constrained)), (name) => name.text);
  return {
    requirements: requirementSections(context, concept),
    relations: [
      ...section('Refinement', refinementBlocks(context, concept)),
      ...section('Known models', modelTable(context, concept), concept.models.length),
      ...section('Tested by the compiler', trialTable(concept)),
      ...section('Templates that need it', names(users), users.length),
    ],
  };
}

function requirementSections(context: PageContext, concept: ConceptPage): Section[] {
  const given = concept.variables.length
    ? [note('Given ', ...joined(concept.variables.map((code) => [cpp(code)])), ':')]
    : [];
  const tableOf = (requirements: ConceptRequirement[]) => requirementTable(context, requirements);
  if (concept.form === 'synthesized') {
    const ofAll = concept.requirements.filter((requirement) => !requirement.neededBy);
    const ofSome = concept.requirements.filter((requirement) => requirement.neededBy);
    const sorted = ofSome.toSorted((left, right) => (right.neededBy?.length ?? 0) - (left.neededBy?.length ?? 0));
    const rest = sorted.splice(MOST_OPEN_ROWS);
    return [
      ...section(
        'What all of them need',
        ofAll.length ? [...given, ...tableOf(ofAll)] : [note('No requirement is common to all of these templates.')],
      ),
      ...section(
        'What some of them need',
        [...(ofAll.length ? [] : given), ...tableOf(sorted), ...folded([`${rest.length} more`], tableOf(rest))],
        ofSome.length,
      ),
    ];
  }
  const own = concept.requirements.filter((requirement) => !requirement.from);
  const inherited = groupBy(
    concept.requirements.filter((requirement) => requirement.from),
    ({ from }) => plainText(from?.code),
  );
  const refines = concept.refines.length
    ? [
        note(
          'All that ',
          ...joined(concept.refines.map((refined) => referenceText(context, refined))),
          own.length
            ? ` ${concept.refines.length > 1 ? 'ask' : 'asks'}, and:`
            : ` ${concept.refines.length > 1 ? 'ask' : 'asks'}.`,
        ),
      ]
    : [];
  const blocks = [...(concept.requirements.length ? given : []), ...refines, ...tableOf(own)];
  let shown = own.length;
  for (const requirements of inherited.values()) {
    const { from } = requirements[0];
    const summary = [
      `${counted(requirements.length, 'requirement')} from `,
      ...(from ? referenceText(context, from) : []),
    ];
    shown += requirements.length;
    blocks.push(...folded(summary, tableOf(requirements), shown <= MOST_OPEN_ROWS));
  }
  const symbol = context.index.symbol(concept.symbol);
  return section('What your type must provide', [
    ...blocks,
    ...(symbol ? archetypeBlocks(symbol.requirements, symbol) : []),
  ]);
}

function referenceText({ index }: PageContext, { code, concept }: ConceptReference): Text {
  const page = index.concept(concept);
  const isLinked = code.some((part) => typeof part !== 'string' && (part.id ?? part.external) !== undefined);
  return [page && !isLinked ? link({ text: plainText(code), url: page.url, isCode: true }) : cpp(code)];
}

function requirementTable(context: PageContext, requirements: ConceptRequirement[]): Block[] {
  const rows = requirements.map((requirement): Row => {
    const { result, noexcept, note: comment, inferred, neededBy } = requirement;
    const users = (neededBy ?? []).flatMap((id) => context.index.symbol(id) ?? []);
    const byName = [...groupBy(users, (user) => user.name).values()];
    return {
      cells: [
        requirementText(requirement),
        [...(result ? [cpp(result)] : []), ...(noexcept ? [' ', badge('noexcept', 'ok')] : [])],
        comment ? [comment] : [],
        someOf(byName.map(([user]) => [link(linkTo(user, user.name))])),
        [...lineLink(context, requirement), ...(inferred ? [' ', badge('inferred')] : [])],
      ],
    };
  });
  return table('requirements', ['Requirement', 'Result', 'Note', 'Needed by', 'Source'], rows);
}

function requirementText({ code, alternatives }: ConceptRequirement): Text {
  if (!alternatives) return [{ type: 'cpp', code: wrapCode(code, CELL_WIDTH), block: true }];
  const choices = alternatives.map((choice) =>
    choice.flatMap((requirement): Text => [
      ...requirementText(requirement),
      ...aside(requirement.result ? ['gives ', cpp(requirement.result)] : []),
      ...aside(requirement.noexcept ? [badge('noexcept', 'ok')] : []),
      ...aside(requirement.note ? [requirement.note] : []),
    ]),
  );
  return [{ type: 'choice', choices }];
}

const refiners = perSite(({ model }) => {
  const byRefined = new Map<string | undefined, ConceptPage[]>();
  for (const concept of model.concepts)
    for (const refined of concept.refines) addTo(byRefined, refined.concept, concept);
  return byRefined;
});

function refinementBlocks(context: PageContext, concept: ConceptPage): Block[] {
  const diagrams = diagramsOf(context.index.model).ofConcept(concept.id);
  const refinedBy = [...new Set(refiners(context.index).get(concept.id))].map(({ name, url }) => [
    link({ text: name, url, isCode: true }),
  ]);
  return [
    ...fields([
      { label: 'Refines', blocks: text(joined(concept.refines.map((refined) => referenceText(context, refined)))) },
      { label: 'Refined by', blocks: text(joined(refinedBy)) },
    ]),
    ...(diagrams.length ? [{ type: 'diagrams', diagrams } as const] : []),
  ];
}

function modelTable(context: PageContext, { models }: ConceptPage): Block[] {
  const rows = models.map(({ type, evidence, place }) => ({
    cells: [[cpp(type)], [EVIDENCE[evidence]], place ? lineLink(context, place) : []],
  }));
  return table('requirements', ['Type', 'Evidence', 'Source'], rows);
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
