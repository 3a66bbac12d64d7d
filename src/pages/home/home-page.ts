import { FIXED_PAGES } from '../../model/address.ts';
import type { Prose } from '../../model/comment.ts';
import { plainProse, walkProse } from '../../model/prose.ts';
import { isOperator, shownName } from '../../model/symbol-names.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { counted } from '../../support/diagnostic-text.ts';
import type { Block, Card, Field, PageLink, TreeNode } from '../blocks.ts';
import { groupBy } from '../collections.ts';
import { fields, link, note, section, text } from '../compose.ts';
import type { PageContext } from '../context.ts';
import {
  guideNeighbours,
  guideTree,
  listedIn,
  namespaceNeighbours,
  topicNeighbours,
  topicTree,
} from '../navigation.ts';
import type { PageContent } from '../page.ts';
import type { SiteIndex } from '../site-index.ts';
import { categoryOf, listedNames, listingSections, names } from '../symbols/listing.ts';
import { briefOf, linkTo } from '../symbols/names.ts';
import { mainHeader } from './main-header.ts';
import { mainNames } from './main-names.ts';

const MOST_CARDS = 12;
const MOST_SHORTCUTS = 12;
const MOST_BLOCKS_ABOVE = 16;
/** In characters. Badges and a motto have fewer. */
const SHORTEST_OPENING = 60;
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

/** The largest first. */
function namespacesOf(index: SiteIndex) {
  return index.model.symbols
    .filter((symbol) => symbol.kind === 'namespace')
    .map((namespace) => ({ namespace, members: ownNames(index, namespace.id) }))
    .filter(({ members }) => members.length)
    .sort((left, right) => right.members.length - left.members.length);
}

const ownNames = (index: SiteIndex, id: string) =>
  listedIn(index, id).filter(
    (symbol) => symbol.kind !== 'namespace' && categoryOf(index, symbol) !== 'Specializations',
  );

/** Where a long main page can be interrupted: at the first of its highest headings that follows a real paragraph. */
function endOfOpening(body: Prose[]): number {
  const levelOf = (block: Prose) => (typeof block === 'object' && block.type === 'heading' ? block.level : Infinity);
  const isTelling = (block: Prose) =>
    typeof block === 'object' &&
    block.type === 'element' &&
    block.tag === 'p' &&
    block.children
      .filter((child) => typeof child === 'string')
      .join('')
      .trim().length > SHORTEST_OPENING;
  const first = body.findIndex(isTelling);
  const highest = body.slice(first + 1).reduce<number>((least, block) => Math.min(least, levelOf(block)), Infinity);
  return highest === Infinity ? body.length : body.findIndex((block, at) => at > first && levelOf(block) === highest);
}

/** Its author has shown the way already. */
function leadsToGuides(index: SiteIndex, body: Prose[]): boolean {
  const linked = new Set<string | undefined>();
  walkProse(body, (node) => {
    if (typeof node === 'object' && node.type === 'link' && node.target?.kind === 'guide')
      linked.add(index.guide(node.target.id)?.url);
  });
  const parts = guideTree(index);
  return linked.size > 2 && parts.filter(({ url }) => linked.has(url)).length > parts.length * 0.75;
}

export function homePage({ index, url }: PageContext, title: string, description: string | undefined): PageContent {
  const { model } = index;
  const main = model.guides.find((guide) => guide.main);
  const body = main?.body ?? [];
  const namespaces = namespacesOf(index);
  const all = [...ownNames(index, ''), ...namespaces.flatMap(({ members }) => members)];
  const nameCount = listedNames(index, all).length;
  const isSmall = nameCount <= MOST_NAMES && !main;
  const ownBrief = namespaces[0] ? briefOf(index, namespaces[0].namespace) : [];
  const describesLibrary = ownBrief.length > 0 && !/namespace/i.test(plainProse(ownBrief));
  const summary = `The reference for ${counted(nameCount, 'name')} in ${counted(model.headers.length, 'header')}.`;

  const header = mainHeader(index);
  const include: Block[] = header
    ? [{ type: 'synopsis', includes: [{ text: header.file, url: header.url }], declarations: [] }]
    : [];
  const [largest] = namespaces;
  const scope = largest ? shownName(largest.namespace) : '';
  const chosen = isSmall ? [] : mainNames(index, all, scope && `${scope}::`);
  const [guides, topics] = [guideTree(index), topicTree(index)];
  const hasOwnWay = leadsToGuides(index, body);
  // Under a long page the lists are out of sight, so their links also stand after its opening.
  const cut = body.length > MOST_BLOCKS_ABOVE && !hasOwnWay ? endOfOpening(body) : body.length;
  const linksField = (label: string, links: PageLink[]): Field => ({
    label,
    blocks: links.length ? [{ type: 'links', links: links.slice(0, MOST_SHORTCUTS) }] : [],
  });
  const shortcuts = fields([linksField('Guides', guides), ...chosen.map(([label, links]) => linksField(label, links))]);
  // One of operators alone is there for argument lookup, and a small one elsewhere adapts another library.
  const typed = namespaces.filter(
    ({ namespace, members }) =>
      (namespace.comment ?? !members.every(isOperator)) &&
      (`${shownName(namespace)}::`.startsWith(`${scope}::`) || members.length * 10 > (largest?.members.length ?? 0)),
  );
  return {
    kind: 'home',
    // A page without a heading is called after its file.
    title: main?.title && !/^(?:readme|index)$/i.test(main.title) ? main.title : title,
    brief: description ? [description] : main ? [] : describesLibrary ? ownBrief : [summary],
    description,
    area: FIXED_PAGES.home,
    neighbours: guideNeighbours(index, url) ?? topicNeighbours(index, url) ?? namespaceNeighbours(index, url),
    top: [...text(body.slice(0, cut)), ...(cut < body.length || hasOwnWay ? [] : include)],
    sections: [
      ...(cut < body.length
        ? [...section('Start here', [...include, ...shortcuts]), ...section('', text(body.slice(cut)))]
        : []),
      ...(hasOwnWay
        ? section('Reference', [note(summary), ...include])
        : section('Guides', cards(treeCards(guides, 'page'), FIXED_PAGES.guides))),
      ...chosen.flatMap(([kind, listed]) => section(`Main ${kind.toLowerCase()}`, names(listed))),
      ...section('Topics', cards(treeCards(topics, 'topic'), FIXED_PAGES.topics)),
      ...(isSmall
        ? listingSections(index, all)
        : section(
            'Namespaces',
            cards(
              typed.map(({ namespace, members }) => namespaceCard(index, namespace, members)),
              FIXED_PAGES.reference,
            ),
          )),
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
