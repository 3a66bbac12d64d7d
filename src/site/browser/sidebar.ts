import { FIXED_PAGES } from '../../model/address.ts';
import { TREE_SCRIPT, type SiteTreeNode } from '../../model/site-tree.ts';
import { loadScript } from '../search/load.ts';
import { keyOf, TreeView, type TreeItem } from './tree-view.ts';

/** A first visit to the home page opens the parts that are this short, to show the library's shape. */
const MOST_OPENED_UNASKED = 24;

/** What the reader left behind on the last page of this site. */
interface SidebarState {
  open: string[];
  scroll: number;
  /** The entry that was followed from there. */
  followed?: string;
}

/** Puts the site's tree in place of the lists that the page came with, which stay if it cannot be loaded. */
export async function startSidebar(root: string): Promise<void> {
  const sidebar = document.querySelector<HTMLElement>('.tp-sidebar');
  if (!sidebar) return;
  const nodes = (await loadScript(root + TREE_SCRIPT).catch(() => undefined)) as SiteTreeNode[] | undefined;
  if (nodes) showTree(sidebar, nodes, root);
  sidebar.classList.add('ready');
  const reveal = () => {
    const current = sidebar.querySelector('[aria-current=page]')?.getBoundingClientRect();
    const frame = sidebar.getBoundingClientRect();
    if (current && (current.top < frame.top || current.bottom > frame.bottom))
      sidebar.scrollBy(0, current.top - frame.top - frame.height / 2);
  };
  reveal();
  sidebar.addEventListener('toggle', reveal);
}

function showTree(sidebar: HTMLElement, nodes: SiteTreeNode[], root: string): void {
  const storageKey = `tparam-sidebar ${root}`;
  const state = stored(storageKey);
  const open = new Set(state?.open);
  const here = sidebar.dataset.page ?? '';
  // A name may stand in a topic and in its namespace. The reader stays in the branch that they are in.
  const paths = pathsTo(nodes, here);
  const path =
    paths.find((keys) => keys.at(-1) === state?.followed) ??
    paths.find((keys) => keys.slice(0, -1).every((key) => open.has(key))) ??
    paths[0];
  for (const key of path ?? []) open.add(key);
  if (!state && here === FIXED_PAGES.home) for (const key of firstOpen(nodes)) open.add(key);

  const tree = new TreeView(nodes, root);
  const area = sidebar.querySelector<HTMLAnchorElement>('.tp-areas [aria-current]')?.href;
  const restore = (item: TreeItem) => {
    if (path ? item.key === path.at(-1) : root + item.node[1] === area) {
      item.link.ariaCurrent = path ? 'page' : 'true';
      tree.setTabStop(item);
    }
    if (!open.has(item.key)) return;
    tree.setOpen(item, true);
    item.children.forEach(restore);
  };
  tree.top.forEach(restore);
  sidebar.querySelector('.tp-areas')?.replaceWith(tree.list);
  if (path) sidebar.querySelector('.tp-neighbours')?.remove();
  sidebar.scrollTop = state?.scroll ?? 0;

  addEventListener('pagehide', () => {
    const left: SidebarState = { open: tree.openKeys, scroll: sidebar.scrollTop, followed: tree.tabStop?.key };
    try {
      sessionStorage.setItem(storageKey, JSON.stringify(left));
    } catch {
      // Without storage, each page opens its own branch alone.
    }
  });
}

/** The guides and topics, and the way to the library's own namespace, which comes first. */
function firstOpen(areas: SiteTreeNode[]): string[] {
  const isShort = (node: SiteTreeNode) => (node[3]?.length ?? Infinity) <= MOST_OPENED_UNASKED;
  const keys = areas
    .filter((area) => (area[1] === FIXED_PAGES.guides || area[1] === FIXED_PAGES.topics) && isShort(area))
    .map((area) => keyOf(area));
  let key = '';
  for (
    let node = areas.find(([, url]) => url === FIXED_PAGES.reference);
    node?.[1] && isShort(node);
    node = node[3]?.[0]
  )
    keys.push((key = keyOf(node, key)));
  return keys;
}

function stored(key: string): SidebarState | undefined {
  try {
    return (JSON.parse(sessionStorage.getItem(key) ?? 'null') as SidebarState | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The keys from the top down to each entry of a page. */
function pathsTo(nodes: SiteTreeNode[], url: string, above: string[] = []): string[][] {
  return nodes.flatMap((node) => {
    if (node[1] !== url && !node[3]) return [];
    const path = [...above, keyOf(node, above.at(-1))];
    return node[1] === url ? [path] : pathsTo(node[3] ?? [], url, path);
  });
}
