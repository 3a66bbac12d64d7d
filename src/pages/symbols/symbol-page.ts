import { FIXED_PAGES } from '../../model/address.ts';
import type { ConceptPage } from '../../model/concept.ts';
import { plainProse } from '../../model/prose.ts';
import { shownName } from '../../model/symbol-names.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { counted } from '../../support/diagnostic-text.ts';
import type { Block, Section, Text } from '../blocks.ts';
import { badge, cpp, folded, joined, link, note, section } from '../compose.ts';
import { conceptSections } from '../concepts/concept-sections.ts';
import { needsOf } from '../concepts/needs.ts';
import type { PageContext } from '../context.ts';
import { groupNeighbours, symbolNeighbours } from '../navigation.ts';
import type { PageContent } from '../page.ts';
import { caseSection, hasCases, membersBesideResult, specializationSection, variantSections } from './cases.ts';
import { overloadsOf } from './declarations.ts';
import { describe, detailSection, includesOf } from './description.ts';
import { enumeratorTable, exampleUses, overloadEntries, symbolDiagrams } from './entries.ts';
import { isMetafunction, listingSections } from './listing.ts';
import {
  aliasSections,
  entriesOf,
  foldedMembers,
  inheritedSection,
  memberSections,
  relatedSection,
} from './members.ts';
import { briefOf, GLOBAL_NAMESPACE, isListed, labelOf, linkTo, scopeOf, scopesOf } from './names.ts';
import { namespacePage, namespaceSections } from './namespace-page.ts';
import { resultSection } from './result.ts';
import { typeUseSections } from './type-uses.ts';

/** The page of all that bears one name in a namespace. */
export function symbolPage(context: PageContext, onPage: [ApiSymbol, ...ApiSymbol[]]): PageContent {
  const { index } = context;
  const listed = onPage.filter((symbol) => isListed(index, symbol));
  const namespace = listed.find((symbol) => symbol.kind === 'namespace');
  if (namespace && listed.length === 1) return namespacePage(context, namespace);

  // Specializations of a template from outside the library, such as `std::hash`.
  const strays = listed.filter((symbol) => symbol.kind !== 'function' && symbol.parts.templateArguments);
  const own = listed.filter((symbol) => symbol !== namespace && !strays.includes(symbol));
  const lead = own.find((symbol) => symbol.url === context.url) ?? own[0] ?? strays[0] ?? onPage[0];
  const overloads = overloadsOf(context, own);
  const concept = index.conceptsByPage.get(context.url)?.[0];
  const topic = index.group(concept?.group);
  const briefs = [topic?.comment?.brief, ...[lead, ...own].map((symbol) => briefOf(index, symbol))];
  const brief = briefs.find((found) => found?.length);
  const described = describe(context, overloads, brief);
  const classes = own.filter(({ kind, id }) => kind === 'class' || (kind === 'variable' && index.membersOf(id).length));
  const calls = overloads.flatMap((overload) => overload.call ?? []);
  const concepts = concept && conceptSections(context, concept);
  // A trait leaves its description to the topic of the same name.
  const isDescribedByTopic = concept && !lead.comment?.details.length;

  return {
    kind: lead.kind,
    title: lead.name,
    scope: scopeOf(lead),
    titleIsCode: true,
    label: concept ? 'concept' : isMetafunction(lead) ? 'metafunction' : labelOf(lead),
    badges:
      overloads.length > 1
        ? [badge(`${overloads.length} ${lead.kind === 'class' ? 'declarations' : 'overloads'}`)]
        : [],
    brief,
    description: plainProse(brief),
    breadcrumbs:
      lead.kind === 'macro'
        ? [MACROS]
        : [GLOBAL_NAMESPACE, ...scopesOf(index, lead).map((scope) => linkTo(scope, scope.name))],
    area: concept ? FIXED_PAGES.concepts : lead.kind === 'macro' ? FIXED_PAGES.macros : FIXED_PAGES.reference,
    neighbours: (topic && groupNeighbours(index, topic, context.url)) ?? symbolNeighbours(index, lead),
    nameScope: scopeOf(lead).slice(0, -2),
    top: [
      ...(own.length ? described.synopsis : straySynopsis(context, strays)),
      ...whereabouts(context, lead),
      ...described.lead,
    ],
    // What the author wrote stands above what was worked out.
    sections: [
      ...described.details.filter(({ title }) => title),
      ...(isDescribedByTopic ? detailSection(topic?.comment?.details ?? concept.description ?? []) : []),
      ...described.parameters,
      // The author's own headings, such as Example, follow the parameters that they use.
      ...described.details.filter(({ title }) => !title),
      ...own.flatMap((symbol) => (isMetafunction(symbol) ? resultSection(context, symbol) : [])),
      ...(concepts ? concepts.requirements : section('What your type must provide', needsOf(context, overloads))),
      ...own.flatMap((symbol) => caseSection(context, symbol)),
      ...(isDescribedByTopic ? topicSections(context, concept) : []),
      ...(concepts?.relations ?? []),
      ...own.flatMap((symbol) =>
        symbol.kind === 'enum' ? section('Enumerators', enumeratorTable(context, symbol)) : [],
      ),
      ...classes.flatMap((symbol) =>
        (concept ? checkerSection : isMetafunction(symbol) ? metafunctionSections : classSections)(context, symbol),
      ),
      ...own.flatMap((symbol) => (symbol.kind === 'alias' ? aliasSections(context, symbol) : [])),
      ...typeUseSections(context, own),
      ...own.flatMap((symbol) => variantSections(context, symbol)),
      ...specializationSection(context, strays),
      ...section(
        'Type of the object',
        onPage.flatMap((symbol) => objectType(context, symbol)),
      ),
      ...(namespace ? namespaceSections(context, namespace) : []),
      ...section('Used in examples', exampleUses([...own, ...calls])),
      ...described.seeAlso,
      ...section(
        'Dependencies',
        concept ? [] : symbolDiagrams(context, [...own, ...calls, ...own.flatMap(({ id }) => index.variantsOf(id))]),
      ),
    ],
  };
}

const MACROS = { text: 'Macros', url: FIXED_PAGES.macros };

function straySynopsis(context: PageContext, strays: ApiSymbol[]): Block[] {
  const includes = includesOf(context, strays);
  const synopsis: Block[] = includes.length === 1 ? [{ type: 'synopsis', includes, declarations: [] }] : [];
  return [...synopsis, note('The primary template is not part of this reference.')];
}

/** Its topics, and the other names that reach it. */
function whereabouts({ index }: PageContext, symbol: ApiSymbol): Block[] {
  const topics = (symbol.groups ?? []).flatMap((id) => index.group(id) ?? []);
  const others = [...new Set([symbol.qualifiedName, ...(symbol.otherNames ?? [])])].filter(
    (name) => name !== shownName(symbol),
  );
  const parts: Text[] = [];
  if (topics.length) parts.push(['Topic: ', ...joined(topics.map(({ title, url }) => [link({ text: title, url })]))]);
  if (others.length) parts.push(['Also named ', ...joined(others.map((name) => [cpp([name])]))]);
  if (symbol.comment?.since) parts.push([`Since ${plainProse(symbol.comment.since)}`]);
  if (symbol.incomplete && !index.variantsOf(symbol.id).length) parts.push(['Declared, and never defined']);
  return parts.length ? [note(...joined(parts, ' · '))] : [];
}

function topicSections({ index }: PageContext, concept: ConceptPage): Section[] {
  const topic = index.group(concept.group);
  const members = topic
    ? index.inGroup(topic.id).filter((member) => member.id !== concept.symbol && isListed(index, member))
    : [];
  return listingSections(index, members);
}

/** The members of a class that stands for a concept are its machinery. */
function checkerSection(context: PageContext, symbol: ApiSymbol): Section[] {
  const blocks = classSections(context, symbol).flatMap((part) => part.blocks);
  const count = context.index.membersOf(symbol.id).length;
  return section('The class behind it', count ? folded([counted(count, 'member')], blocks) : []);
}

/** Beside its result, a metafunction shows what its author described. The rest is how it works. */
function metafunctionSections(context: PageContext, symbol: ApiSymbol): Section[] {
  const members = membersBesideResult(context, symbol);
  const isInternal = ({ comment, givenBy, access }: ApiSymbol) =>
    !comment || givenBy !== undefined || access !== undefined;
  const internals = members.filter(isInternal);
  const blocks = [
    ...entriesOf(context, internals),
    ...inheritedSection(context, symbol).flatMap((part) => part.blocks),
  ];
  return [
    ...memberSections(
      context,
      symbol,
      members.filter((member) => !isInternal(member)),
    ),
    ...relatedSection(context, symbol),
    ...section(
      'The class behind it',
      folded([internals.length ? counted(internals.length, 'other member') : 'Inherited members'], blocks),
    ),
  ];
}

function classSections(context: PageContext, symbol: ApiSymbol): Section[] {
  const members = hasCases(context, symbol) ? membersBesideResult(context, symbol) : context.index.membersOf(symbol.id);
  return [
    ...memberSections(context, symbol, members),
    ...inheritedSection(context, symbol),
    ...relatedSection(context, symbol),
  ];
}

/** The class behind a function object, when it has more than its calls. */
function objectType(context: PageContext, symbol: ApiSymbol): Block[] {
  if (symbol.typeOfObject === undefined) return [];
  const members = context.index.membersOf(symbol.id).filter((member) => member.name !== 'operator()');
  if (!members.length && !symbol.comment?.details.length) return [];
  const entries = overloadEntries(context, overloadsOf(context, [symbol]));
  return [...entries, ...foldedMembers(context, symbol, members)];
}
