import { FIXED_PAGES } from '../model/address.ts';
import { plainProse } from '../model/prose.ts';
import { shownName } from '../model/symbol-names.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import { counted } from '../support/diagnostic-text.ts';
import type { Block, Card, TreeNode } from './blocks.ts';
import { link, note, section, text } from './compose.ts';
import { listedConcept } from './concepts/concept-pages.ts';
import type { PageContext } from './context.ts';
import { guideNeighbours, guideTree, listedIn, namespaceNeighbours, topicNeighbours, topicTree } from './navigation.ts';
import type { PageContent } from './page.ts';
import type { SiteIndex } from './site-index.ts';
import { categoryOf, listedNames, listingSections, names } from './symbols/listing.ts';
import { briefOf, linkTo } from './symbols/names.ts';
import { groupBy } from './collections.ts';

const MOST_CARDS = 12;
const MOST_CONCEPTS = 12;
/** A library with no more names than this shows them all on its first page. */
const MOST_NAMES = 80;

function cards(all: Card[], index: string): Block[] {
  if (!all.length) return [];
  const more = all.length > MOST_CARDS ? [note(link({ text: `All ${all.length}`, url: index }))] : [];
  return [{ type: 'cards', cards: all.slice(0, MOST_CARDS) }, ...more];
}

const treeCards = (nodes: TreeNode[], noun: string): Card[] =>
  nodes.map(({ children, ...node }) => ({
    ...node,
    note: children.length ? counted(children.length, noun) : undefined,
  }));

function namespaceCard(index: SiteIndex, namespace: ApiSymbol, members: ApiSymbol[]): Card {
  const counts = [...groupBy(members, (member) => categoryOf(index, member))]
    .map(([category, symbols]) => ({ category: category.toLowerCase(), count: new Set(symbols.map(shownName)).size }))
    .sort((left, right) => right.count - left.count)
    .slice(0, 2)
    .map(({ category, count }) => counted(count, category.replace(/(?<=ss|ias)es$|s$/, ''), category));
  return { ...linkTo(namespace), brief: briefOf(index, namespace), note: counts.join(' · ') };
}

export function homePage({ index, url }: PageContext, title: string, description: string | undefined): PageContent {
  const { model } = index;
  const main = model.guides.find((guide) => guide.main);
  const own = (id: string) =>
    listedIn(index, id).filter(
      (symbol) => symbol.kind !== 'namespace' && categoryOf(index, symbol) !== 'Specializations',
    );
  const namespaces = model.symbols
    .filter((symbol) => symbol.kind === 'namespace')
    .map((namespace) => ({ namespace, members: own(namespace.id) }))
    .filter(({ members }) => members.length)
    .sort((left, right) => right.members.length - left.members.length);
  const all = [...own(''), ...namespaces.flatMap(({ members }) => members)];
  const nameCount = listedNames(index, all).length;
  const isSmall = nameCount <= MOST_NAMES && !main;
  const concepts = model.concepts
    .toSorted((left, right) => right.constrains.length - left.constrains.length)
    .slice(0, MOST_CONCEPTS);
  const ownBrief = namespaces[0] ? briefOf(index, namespaces[0].namespace) : [];
  const describesLibrary = ownBrief.length > 0 && !/namespace/i.test(plainProse(ownBrief));
  const summary = `The reference for ${counted(nameCount, 'name')} in ${counted(model.headers.length, 'header')}.`;
  return {
    kind: 'home',
    title: main?.title || title,
    brief: description ? [description] : main ? [] : describesLibrary ? ownBrief : [summary],
    description,
    area: FIXED_PAGES.home,
    neighbours: guideNeighbours(index, url) ?? topicNeighbours(index, url) ?? namespaceNeighbours(index, url),
    top: text(main?.body),
    sections: [
      ...section('Guides', cards(treeCards(guideTree(index), 'page'), FIXED_PAGES.guides)),
      ...section('Topics', cards(treeCards(topicTree(index), 'topic'), FIXED_PAGES.topics)),
      ...(isSmall
        ? listingSections(index, all)
        : [
            ...section(
              'Namespaces',
              cards(
                namespaces.map(({ namespace, members }) => namespaceCard(index, namespace, members)),
                FIXED_PAGES.reference,
              ),
            ),
            ...section('Most used concepts', names(concepts.map((concept) => listedConcept(index, concept)))),
          ]),
    ],
  };
}

export function notFoundPage(): PageContent {
  return {
    kind: 'not-found',
    label: '404',
    title: 'No page has this address',
    brief: ['The name may have moved or gone in this version.'],
    top: [note('Search for it, or start from the ', link({ text: 'reference', url: FIXED_PAGES.reference }), '.')],
  };
}
