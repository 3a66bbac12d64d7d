import type { SiteTreeNode } from '../../model/site-tree.ts';
import { breakable, element } from './element.ts';

/** One node of the tree. Its children get their elements when it is first opened. */
export interface TreeItem {
  /** The texts from the root down, which name it on each page. */
  key: string;
  parent?: TreeItem;
  node: SiteTreeNode;
  link: HTMLElement;
  group?: HTMLElement;
  children: TreeItem[];
}

/** A tree of links, with one stop for Tab and the keys that ARIA gives a tree. */
export class TreeView {
  readonly list = element('ul', { class: 'tp-site-tree', role: 'tree', 'aria-label': 'Contents' });
  readonly top: TreeItem[];
  /** The item that had the focus last. */
  tabStop: TreeItem | undefined;
  private readonly items = new Map<Element, TreeItem>();

  constructor(
    nodes: SiteTreeNode[],
    private readonly root: string,
  ) {
    this.top = this.fill(this.list, nodes);
    this.setTabStop(this.top[0]);
    this.list.addEventListener('keydown', (event) => this.onKey(event));
    this.list.addEventListener('focusin', ({ target }) => this.setTabStop(this.itemAt(target)));
    this.list.addEventListener('click', (event) => {
      const item = this.itemAt(event.target);
      const isOnArrow = (event.target as Element).matches('.tp-arrow');
      if (!item?.node[3] || (item.node[1] && !isOnArrow && !item.link.ariaCurrent)) return;
      event.preventDefault();
      this.setOpen(item, !isOpen(item));
    });
  }

  get openKeys(): string[] {
    return [...this.items.values()].filter(isOpen).map(({ key }) => key);
  }

  setOpen(item: TreeItem, open: boolean): void {
    if (!item.node[3]) return;
    if (!item.group) {
      item.group = element('ul', { role: 'group', id: `tp-branch-${this.items.size}` });
      item.children = this.fill(item.group, item.node[3], item);
      item.group.style.setProperty('--depth', String(item.key.split('\n').length - 1));
      item.link.after(item.group);
      item.link.setAttribute('aria-owns', item.group.id);
    }
    item.group.hidden = !open;
    item.link.ariaExpanded = String(open);
    if (!open && item.group.contains(this.tabStop?.link ?? null)) this.setTabStop(item);
  }

  setTabStop(item: TreeItem | undefined): void {
    if (!item) return;
    if (this.tabStop) this.tabStop.link.tabIndex = -1;
    (this.tabStop = item).link.tabIndex = 0;
  }

  private fill(list: HTMLElement, nodes: SiteTreeNode[], parent?: TreeItem): TreeItem[] {
    return nodes.map((node) => {
      const [text, url, isCode, children] = node;
      const attributes = {
        role: 'treeitem',
        tabindex: '-1',
        'aria-label': text,
        ...(url && { href: this.root + url }),
      };
      const link = element('a', attributes, element(isCode ? 'code' : 'span', {}, ...breakable(text)));
      if (children) {
        link.prepend(element('span', { class: 'tp-arrow' }));
        link.ariaExpanded = 'false';
      }
      list.append(element('li', { role: 'none' }, link));
      const item = { key: keyOf(node, parent?.key), parent, node, link, children: [] };
      this.items.set(link, item);
      return item;
    });
  }

  private itemAt(target: EventTarget | null): TreeItem | undefined {
    const link = (target as Element).closest('a');
    return link ? this.items.get(link) : undefined;
  }

  private onKey(event: KeyboardEvent): void {
    const item = this.itemAt(event.target);
    if (!item || event.altKey || event.ctrlKey || event.metaKey) return;
    const shown = shownOf(this.top);
    const at = shown.indexOf(item);
    const { key } = event;
    let next: TreeItem | undefined;
    if (key === 'ArrowDown') next = shown[at + 1];
    else if (key === 'ArrowUp') next = shown[at - 1];
    else if (key === 'Home') next = shown[0];
    else if (key === 'End') next = shown.at(-1);
    else if (key === 'ArrowRight' && isOpen(item)) next = item.children[0];
    else if (key === 'ArrowLeft' && !isOpen(item)) next = item.parent;
    else if (['ArrowRight', 'ArrowLeft', ' '].includes(key) || (key === 'Enter' && !item.node[1]))
      this.setOpen(item, !isOpen(item));
    else if (/^\w$/.test(key)) {
      const following = [...shown.slice(at + 1), ...shown.slice(0, at)];
      next = following.find(({ node }) => node[0].toLowerCase().startsWith(key.toLowerCase()));
    } else return;
    event.preventDefault();
    next?.link.focus();
  }
}

export const keyOf = ([text]: SiteTreeNode, parentKey = ''): string => `${parentKey}\n${text}`;

const isOpen = ({ link }: TreeItem) => link.ariaExpanded === 'true';

const shownOf = (items: TreeItem[]): TreeItem[] =>
  items.flatMap((item) => [item, ...(isOpen(item) ? shownOf(item.children) : [])]);
