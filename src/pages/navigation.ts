// What stands beside a page. Each list is a window on its whole, so that a page does not grow with the library.
import { FIXED_PAGES, pageOf } from '../model/address.ts';
import type { Prose } from '../model/comment.ts';
import { isElement, plainProse } from '../model/prose.ts';
import { shownName } from '../model/symbol-names.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import type { Group, Guide } from '../model/topic.ts';
import type { PageLink, TreeNode } from './blocks.ts';
import { groupBy, sortedBy } from './collections.ts';
import type { Neighbours } from './page.ts';
import { perSite, type SiteIndex } from './site-index.ts';
import { commonScope, listedNames } from './symbols/listing.ts';
import { GLOBAL_NAMESPACE, isListed, linkTo, parentOf } from './symbols/names.ts';

const MOST_NAMES = 24;
const MOST_PAGES = 40;

interface Shelf {
  links: Neighbours['links'];
  positions: Map<string, number>;
}

export function shelfOf(links: Neighbours['links']): Shelf {
  return { links, positions: new Map(links.map(({ url }, position) => [url, position])) };
}

export function around(
  title: PageLink,
  { links, positions }: Shelf,
  url: string,
  most = MOST_NAMES,
): Neighbours | undefined {
  const start = Math.max(0, Math.min((positions.get(url) ?? 0) - most / 2, links.length - most));
  return links.length ? { title, links: links.slice(start, start + most), total: links.length } : undefined;
}

/** A namespace that only hides its names from argument lookup: users know each of them from another. */
export function isVacant(index: SiteIndex, symbol: ApiSymbol): boolean {
  if (symbol.kind !== 'namespace' || symbol.comment || listedIn(index, symbol.id).length) return false;
  return index.alsoIn(symbol.qualifiedName).every((other) => other.parent === symbol.id);
}

/** The names of a namespace that have pages, without the macros. */
export const listedIn = perSite((index, id): ApiSymbol[] =>
  index
    .membersOf(id)
    .filter((symbol) => symbol.kind !== 'macro' && isListed(index, symbol) && !isVacant(index, symbol)),
);

export const macrosOf = perSite((index) => index.membersOf('').filter((symbol) => symbol.kind === 'macro'));

function symbolShelf(index: SiteIndex, symbols: ApiSymbol[]): Shelf {
  const listed = sortedBy(listedNames(index, symbols, commonScope(symbols)), (name) => name.text);
  return shelfOf(listed.map(({ text, url }) => ({ text, url, isCode: true })));
}

const namespaceShelf = perSite((index, id) => symbolShelf(index, listedIn(index, id)));
const macroShelf = perSite((index) => symbolShelf(index, macrosOf(index)));
const groupShelf = perSite((index, id) =>
  symbolShelf(
    index,
    index.inGroup(id).filter((symbol) => isListed(index, symbol)),
  ),
);
const namespacesShelf = perSite((index) =>
  symbolShelf(
    index,
    index.model.symbols.filter(
      (symbol) => symbol.kind === 'namespace' && listedIn(index, symbol.id).some(isNoNamespace),
    ),
  ),
);
const isNoNamespace = (symbol: ApiSymbol) => symbol.kind !== 'namespace';

/** The others of its topic where it has one, else those of its namespace. */
export function symbolNeighbours(index: SiteIndex, symbol: ApiSymbol): Neighbours | undefined {
  const url = pageOf(symbol.url);
  const group = index.group(symbol.groups?.[0]);
  if (group && groupShelf(index, group.id).links.length > 1) return groupNeighbours(index, group, url);
  if (symbol.kind === 'macro') return around({ text: 'Macros', url: FIXED_PAGES.macros }, macroShelf(index), url);
  const namespace = parentOf(index, symbol);
  return around(
    namespace ? linkTo(namespace, shownName(namespace)) : GLOBAL_NAMESPACE,
    namespaceShelf(index, namespace?.id),
    url,
  );
}

export function groupNeighbours(index: SiteIndex, group: Group, url: string): Neighbours | undefined {
  return around({ text: group.title, url: group.url }, groupShelf(index, group.id), url);
}

export function namespaceNeighbours(index: SiteIndex, url: string): Neighbours | undefined {
  return around({ text: 'Namespaces', url: FIXED_PAGES.reference }, namespacesShelf(index), url);
}

/** The first sentence of its first paragraph. */
export function guideBrief({ body }: Guide): Prose[] {
  const opening = plainProse(body.filter((block) => isElement(block, 'p')).slice(0, 1));
  const sentence = /^.*?[.?!](?= [A-Z]|$)/.exec(opening)?.[0];
  return sentence ? [sentence] : [];
}

/** `parentOf` may name something that is missing, or lead in a circle: each item still appears once. */
function treeOf<Item extends Group | Guide>(items: Item[], parentOf: (item: Item) => string | undefined): TreeNode[] {
  const ids = new Set(items.map((item) => item.id));
  const byParent = groupBy(items, (item) => (ids.has(parentOf(item) ?? '') ? parentOf(item) : undefined));
  const placed = new Set<Item>();
  const nodesOf = (siblings: Item[]): TreeNode[] =>
    siblings.flatMap((item) => {
      if (placed.has(item)) return [];
      placed.add(item);
      const brief = 'body' in item ? guideBrief(item) : (item.comment?.brief ?? []);
      const text = ('body' in item && item.navigationTitle) || item.title;
      return [{ text, url: item.url, brief, children: nodesOf(byParent.get(item.id) ?? []) }];
    });
  return [...nodesOf(byParent.get(undefined) ?? []), ...nodesOf(items)];
}

/** A topic whose members are all hidden, and that says nothing itself, is left out. */
export const topicTree = perSite((index) => {
  const { groups } = index.model;
  const parents = new Set(groups.flatMap((group) => group.parents));
  const shown = groups.filter(({ id, comment }) => comment ?? (parents.has(id) || index.inGroup(id).length > 0));
  return treeOf(
    sortedBy(shown, (group) => group.title),
    (group) => group.parents[0],
  );
});
export const guideTree = perSite(({ model }) =>
  treeOf(
    model.guides.filter((guide) => !guide.main),
    (guide) => guide.parent,
  ),
);

function flatten(nodes: TreeNode[]): PageLink[] {
  return nodes.flatMap(({ text, url, children }) => [{ text, url }, ...flatten(children)]);
}

/** The top level, with only the branch that leads to the page unfolded. */
function branch(nodes: TreeNode[], url: string, nested = false): Neighbours['links'] {
  const holds = (node: TreeNode): boolean => node.url === url || node.children.some(holds);
  return nodes.flatMap((node) => [
    { text: node.text, url: node.url, nested },
    ...(holds(node) ? branch(node.children, url, true) : []),
  ]);
}

/** In reading order. */
export const guideShelf = perSite((index) => shelfOf(flatten(guideTree(index))));

export const GUIDES: PageLink = { text: 'Guides', url: FIXED_PAGES.guides };
export const TOPICS: PageLink = { text: 'Topics', url: FIXED_PAGES.topics };

export const guideNeighbours = (index: SiteIndex, url: string) =>
  around(GUIDES, shelfOf(branch(guideTree(index), url)), url, MOST_PAGES);
export const topicNeighbours = (index: SiteIndex, url: string) =>
  around(TOPICS, shelfOf(branch(topicTree(index), url)), url, MOST_PAGES);
