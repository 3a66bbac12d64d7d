import { counted } from '../../support/diagnostic-text.ts';
import type { Diagram, ListEntry } from './diagram.ts';
import { MOST_NODES } from './diagram.ts';
import { oriented } from './orient.ts';

export interface TreeNode {
  label: string;
  /** Relative to the site's root. */
  url?: string;
  children: TreeNode[];
}

/** A tree from its root down, as far as it fits. The list holds all of it. */
export function treeDiagram(title: string, root: TreeNode): Diagram {
  const top = entryOf(root);
  const diagram: Diagram = { title, direction: 'TB', nodes: [], edges: [], notes: [], list: [top] };
  const draw = (entry: ListEntry, parent?: number): void => {
    entry.node = diagram.nodes.push({ label: entry.text, url: entry.url }) - 1;
    if (parent !== undefined) diagram.edges.push({ from: parent, to: entry.node });
  };
  draw(top);

  let total = 0;
  const queue = [{ tree: root, entry: top }];
  for (const { tree, entry } of queue) {
    total++;
    if (!tree.children.length) continue;
    const children = tree.children.map((child) => ({ tree: child, entry: entryOf(child) }));
    entry.entries = children.map((child) => child.entry);
    for (const child of children) queue.push(child);
    const node = entry.node === undefined ? undefined : diagram.nodes[entry.node];
    if (!node) continue;
    const room = MOST_NODES - diagram.nodes.length;
    // Only the root shows some of its children: without them there would be no picture.
    const shown = children.length <= room || entry === top ? entry.entries.slice(0, room) : [];
    for (const child of shown) draw(child, entry.node);
    if (shown.length === children.length) continue;
    node.role = 'folded';
    node.label += ` (+${children.length - shown.length})`;
    delete node.url;
  }
  const left = total - diagram.nodes.length;
  if (left) diagram.notes.push(`${counted(left, 'node')} folded: see the list.`);
  return oriented(diagram);
}

function entryOf({ label, url }: TreeNode): ListEntry {
  return { text: label, url };
}
