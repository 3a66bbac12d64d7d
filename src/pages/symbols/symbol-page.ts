import { FIXED_PAGES } from '../../model/address.ts';
import type { Comment, Prose } from '../../model/comment.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { Block, Section, Text } from '../blocks.ts';
import { groupBy } from '../collections.ts';
import { badge, cpp, fields, joined, link, note, section, text } from '../compose.ts';
import { conceptSections } from '../concepts/concept-sections.ts';
import { needsOf } from '../concepts/needs.ts';
import type { PageContext } from '../context.ts';
import { symbolNeighbours } from '../navigation.ts';
import type { PageContent } from '../page.ts';
import { caseSection, hasCases, membersBesideResult, specializationSection, variantSections } from './cases.ts';
import { contractFields, deprecation, seeAlso, templateParameterTable } from './comment-blocks.ts';
import { commentKey, declarationOf, numbersOf, overloadsOf, type Overload } from './declarations.ts';
import { describeOverloads, enumeratorTable, exampleUses, overloadEntries, symbolDiagrams } from './entries.ts';
import { isMetafunction } from './listing.ts';
import { foldedMembers, inheritedSection, memberSections, relatedSection } from './members.ts';
import { briefOf, GLOBAL_NAMESPACE, isListed, labelOf, linkTo, scopeOf, scopesOf, shownName } from './names.ts';
import { namespacePage, namespaceSections } from './namespace-page.ts';

/** With more overloads than this, each comment stands by its declarations and not under a list of all. */
const MOST_IN_SYNOPSIS = 8;
const MOST_INCLUDES = 4;
const MOST_LEADING_BLOCKS = 4;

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
  const brief = [lead, ...own].map((symbol) => briefOf(index, symbol)).find((found) => found.length);
  const concept = index.conceptsByPage.get(context.url)?.[0];
  const described = describe(context, overloads, brief);
  const classes = own.filter((symbol) => symbol.kind === 'class');
  const calls = overloads.flatMap((overload) => overload.call ?? []);
  const concepts = concept && conceptSections(context, concept);

  return {
    kind: lead.kind,
    title: lead.name,
    scope: scopeOf(lead),
    titleIsCode: true,
    label: concept ? 'concept' : isMetafunction(index, lead) ? 'metafunction' : labelOf(lead),
    badges:
      overloads.length > 1
        ? [badge(`${overloads.length} ${lead.kind === 'class' ? 'declarations' : 'overloads'}`)]
        : [],
    brief,
    description: [lead, ...own, ...calls].find((symbol) => symbol.brief)?.brief,
    breadcrumbs:
      lead.kind === 'macro'
        ? [MACROS]
        : [GLOBAL_NAMESPACE, ...scopesOf(index, lead).map((scope) => linkTo(scope, scope.name))],
    area: concept ? FIXED_PAGES.concepts : lead.kind === 'macro' ? FIXED_PAGES.macros : FIXED_PAGES.reference,
    neighbours: symbolNeighbours(index, lead),
    nameScope: scopeOf(lead).slice(0, -2),
    top: [...described.synopsis, ...whereabouts(context, lead), ...described.lead],
    sections: [
      ...(concepts ? concepts.requirements : section('What your type must provide', needsOf(context, overloads))),
      ...described.parameters,
      ...described.details,
      ...own.flatMap((symbol) => caseSection(context, symbol)),
      ...(concepts?.relations ?? []),
      ...own.flatMap((symbol) =>
        symbol.kind === 'enum' ? section('Enumerators', enumeratorTable(context, symbol)) : [],
      ),
      ...classes.flatMap((symbol) => classSections(context, symbol)),
      ...own.flatMap((symbol) => variantSections(context, symbol)),
      ...specializationSection(context, strays),
      ...section(
        'Type of the object',
        onPage.flatMap((symbol) => objectType(context, symbol)),
      ),
      ...(namespace ? namespaceSections(context, namespace) : []),
      ...section(
        'Dependencies',
        concept ? [] : symbolDiagrams(context, [...own, ...calls, ...own.flatMap(({ id }) => index.variantsOf(id))]),
      ),
      ...section('Used in examples', exampleUses([...own, ...calls])),
      ...described.seeAlso,
    ],
  };
}

const MACROS = { text: 'Macros', url: FIXED_PAGES.macros };

interface Description {
  synopsis: Block[];
  lead: Block[];
  parameters: Section[];
  details: Section[];
  seeAlso: Section[];
}

function describe(context: PageContext, overloads: Overload[], brief: Prose[] | undefined): Description {
  const files = [...new Set(overloads.map(({ symbol }) => symbol.include ?? symbol.file))].slice(0, MOST_INCLUDES);
  const includes = files.map((file) => ({ text: file, url: context.index.header(file)?.url ?? FIXED_PAGES.headers }));
  const byComment = [
    ...groupBy(
      overloads.filter((overload) => overload.comment),
      commentKey,
    ).values(),
  ];
  const nothing = { lead: [], parameters: [], details: [], seeAlso: [] };
  if (byComment.length > 1 && overloads.length > MOST_IN_SYNOPSIS)
    return {
      ...nothing,
      synopsis: [{ type: 'synopsis', includes, declarations: [] }, ...overloadEntries(context, overloads, false)],
    };

  const declarations = overloads.map((overload) => declarationOf(context, overload));
  const synopsis: Block[] = declarations.length ? [{ type: 'synopsis', includes, declarations }] : [];
  // A function object may have a comment of its own beside those of its calls.
  const object = overloads.find(({ symbol, comment }) => symbol.comment && symbol.comment !== comment)?.symbol;
  if (byComment.length > 1 || object) {
    const entries = byComment.flatMap((shared): Block[] => {
      const blocks = describeOverloads(shared, byComment.length > 1 || shared[0].comment?.brief !== brief);
      return blocks.length ? [{ type: 'entry', title: [numbersOf(shared)], declarations: [], blocks }] : [];
    });
    const lead = object
      ? describeOverloads([{ symbol: object, signature: object.parts, comment: object.comment }], false)
      : [];
    return { ...nothing, synopsis, lead, details: section('Description', entries) };
  }

  const shared = byComment[0] ?? overloads;
  const { comment } = shared[0] ?? {};
  const [leading, rest] = splitDetails(comment?.details ?? []);
  const signatures = shared.slice(0, MOST_IN_SYNOPSIS).map((overload) => overload.signature);
  const hasHeadings = typeof rest[0] === 'object' && rest[0].type === 'heading';
  return {
    synopsis,
    lead: [
      ...(shared[0] && overloads.length === shared.length ? deprecation(shared[0].symbol, comment) : []),
      ...text(leading),
    ],
    parameters: [
      ...section('Template parameters', templateParameterTable(signatures, comment, overloads.length > 1)),
      ...contractSections(comment),
    ],
    details: section(hasHeadings ? '' : 'Description', text(rest)),
    seeAlso: section('See also', seeAlso(comment)),
  };
}

function contractSections(comment: Comment | undefined): Section[] {
  const [parameters, ...others] = contractFields(comment);
  const [first, ...rest] = others.filter((field) => field.blocks.length);
  return [
    ...section('Parameters', parameters?.blocks ?? []),
    ...(first && !rest.length ? section(first.label, first.blocks) : section('Contract', fields(others))),
  ];
}

/** A short opening stands under the declaration; a long text waits until the tables have answered. */
function splitDetails(details: Prose[]): [Prose[], Prose[]] {
  const heading = details.findIndex((block) => typeof block === 'object' && block.type === 'heading');
  const opening = heading < 0 ? details : details.slice(0, heading);
  const isLongCode = (block: Prose) =>
    typeof block === 'object' && block.type === 'code' && block.text.split('\n').length > 8;
  const isShort = opening.length <= MOST_LEADING_BLOCKS && !opening.some(isLongCode);
  return isShort ? [opening, details.slice(opening.length)] : [[], details];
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
  if (symbol.incomplete && !index.variantsOf(symbol.id).length) parts.push(['Declared, and never defined']);
  return parts.length ? [note(...joined(parts, ' · '))] : [];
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
