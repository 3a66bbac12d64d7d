import { FIXED_PAGES } from '../model/address.ts';
import type { SiteTreeNode } from '../model/site-tree.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import type { PageLink, TreeNode } from './blocks.ts';
import { sortedBy } from './collections.ts';
import { guideTree, listedIn, macrosOf, topicTree } from './navigation.ts';
import type { SiteIndex } from './site-index.ts';
import { byCategory, categoryOf, commonScope, listedNames } from './symbols/listing.ts';
import { isListed } from './symbols/names.ts';

/** A longer list is divided by kind. */
const MOST_UNDIVIDED = 16;
const MOST_BESIDE_NAMESPACES = 3;
const MAIN_SHARE = 0.8;
/** Each page loads the tree. For more names than these it has only their places, and a page lists its neighbours. */
const MOST_NAMES = 15_000;

const nodeOf = ({ text, url, isCode }: PageLink, children: SiteTreeNode[] = []): SiteTreeNode =>
  children.length ? [text, url, isCode ? 1 : 0, children] : [text, url, isCode ? 1 : 0];

const sizeOf = ([, , , children = []]: SiteTreeNode): number => children.reduce((sum, child) => sum + sizeOf(child), 1);

/** The parts of the site, each with all that it holds. */
export function siteTree(index: SiteIndex, areas: PageLink[]): SiteTreeNode[] {
  const { concepts, groups } = index.model;
  const hasNames = index.symbolsByPage.size <= MOST_NAMES;

  const names = (symbols: ApiSymbol[], most = MOST_UNDIVIDED): SiteTreeNode[] => {
    if (!hasNames) return [];
    const scope = commonScope(symbols);
    const nodesOf = (some: ApiSymbol[]) =>
      sortedBy(listedNames(index, some, scope), ({ text }) => text).map((name) => nodeOf(name));
    const all = nodesOf(symbols);
    const categories = byCategory(index, symbols);
    if (all.length <= most || (categories.length < 2 && most === MOST_UNDIVIDED)) return all;
    return categories.map(([text, some]) => nodeOf({ text, url: '' }, nodesOf(some)));
  };

  const isNamespace = (symbol: ApiSymbol) => categoryOf(index, symbol) === 'Namespaces';
  const inNamespace = (id: string): SiteTreeNode[] => {
    const members = listedIn(index, id);
    const inner = members.filter(isNamespace);
    const namespaces = sortedBy(inner, ({ name }) => name).map(({ id, name, url }): SiteTreeNode => {
      const children = inNamespace(id);
      const [only, ...others] = listedIn(index, id);
      const [text, ...rest] = children[0] ?? [''];
      // `boost` that holds nothing but `proto` is one step.
      if (only?.kind === 'namespace' && others.length === 0 && rest.length) return [`${name}::${text}`, ...rest];
      return nodeOf({ text: name, url, isCode: true }, children);
    });
    const own = members.filter((member) => !isNamespace(member));
    const named = names(own, namespaces.length ? MOST_BESIDE_NAMESPACES : MOST_UNDIVIDED);
    // The library's own namespace leads those in which it only specializes a few templates.
    const size = sizeOf(['', '', 0, [...namespaces, ...named]]);
    const main = namespaces.find((node) => sizeOf(node) > size * MAIN_SHARE);
    if (main) return [main, ...namespaces.filter((node) => node !== main), ...named];
    const isDivided = named[0]?.[1] === '' && namespaces.length > 1 && id !== '';
    return isDivided ? [nodeOf({ text: 'Namespaces', url: '' }, namespaces), ...named] : [...namespaces, ...named];
  };

  const groupAt = new Map(groups.map((group) => [group.url, group]));
  const pages = (nodes: TreeNode[]): SiteTreeNode[] =>
    nodes.map((node) => {
      const members = index.inGroup(groupAt.get(node.url)?.id ?? '').filter((symbol) => isListed(index, symbol));
      return nodeOf(node, [...pages(node.children), ...names(members)]);
    });

  const conceptScope = commonScope(concepts.flatMap(({ symbol }) => index.symbol(symbol) ?? []));
  const conceptLinks = concepts.map(({ name, url }) => ({
    text: name.startsWith(conceptScope) ? name.slice(conceptScope.length) : name,
    url,
    isCode: true,
  }));
  const contents: Record<string, SiteTreeNode[]> = {
    [FIXED_PAGES.guides]: pages(guideTree(index)),
    [FIXED_PAGES.topics]: pages(topicTree(index)),
    [FIXED_PAGES.reference]: inNamespace(''),
    [FIXED_PAGES.concepts]: sortedBy(conceptLinks, ({ text }) => text).map((concept) => nodeOf(concept)),
    [FIXED_PAGES.macros]: names(macrosOf(index)),
  };
  return areas.map((area) => nodeOf(area, contents[area.url]));
}
