import { counted } from '../../support/diagnostic-text.ts';
import type { Diagram, ListEntry } from './diagram.ts';
import { MOST_NODES } from './diagram.ts';
import type { Graph } from '../graph.ts';
import { reversed, stronglyConnected, subgraph, successors, weaklyConnected } from '../graph.ts';
import type { Item } from './item.ts';
import { entryOf, sharedPath, shortLabel } from './item.ts';
import { oriented } from './orient.ts';

/** Room is left for the nodes of other sheets that this one's arrows lead to. */
const MOST_OWN_NODES = 16;

export interface GraphMap {
  items: Item[];
  graph: Graph;
  noun: string;
  /** What an arrow says: `refines`. */
  verb: string;
  legend: string;
}

/** A whole graph on as few small sheets as it needs. A node with no edge is on none. */
export function mapDiagrams(map: GraphMap): Diagram[] {
  const families = weaklyConnected(map.graph).filter((nodes) => nodes.length > 1);
  const parts = families.sort((a, b) => b.length - a.length).flatMap((nodes) => partsOf(map.graph, nodes));
  const sheets: number[][] = [];
  for (const part of parts) {
    const last = sheets.at(-1);
    if (last && last.length + part.length <= MOST_OWN_NODES / 2) last.push(...part);
    else sheets.push(part);
  }
  return sheets.map((nodes) => sheetDiagram(map, nodes)).filter((diagram) => diagram.edges.length);
}

/** Cuts a family into connected parts: clusters join along edges, the smallest first, for as long as they fit. */
function partsOf(graph: Graph, nodes: number[]): number[][] {
  if (nodes.length <= MOST_NODES) return [nodes];
  const among = subgraph(graph, nodes);
  const incoming = reversed(among);
  const clusterOf = nodes.map((_, node) => [node]);
  // An edge to a node that many lead to says the least about what belongs together.
  const edges = among.flatMap((targets, from) => targets.map((to) => ({ from, to })));
  edges.sort((a, b) => successors(incoming, a.to).length - successors(incoming, b.to).length);
  for (const { from, to } of edges) {
    const [joining = [], staying = []] = [clusterOf[from], clusterOf[to]];
    if (joining === staying || joining.length + staying.length > MOST_OWN_NODES) continue;
    for (const node of joining) clusterOf[node] = staying;
    staying.push(...joining);
  }
  const basesFirst = new Set(stronglyConnected(among).flatMap(([node = 0]) => [clusterOf[node] ?? []]));
  for (const cluster of clusterOf) basesFirst.add(cluster);
  const parts = [...basesFirst].map((cluster) => cluster.flatMap((node) => nodes[node] ?? []).sort((a, b) => a - b));
  return [...parts.filter((part) => part.length > 2), ...parts.filter((part) => part.length <= 2)];
}

function sheetDiagram({ items, graph, noun, verb, legend }: GraphMap, own: number[]): Diagram {
  const elsewhere = [...new Set(own.flatMap((node) => successors(graph, node)))].filter((node) => !own.includes(node));
  const drawn = [...own, ...elsewhere].slice(0, MOST_NODES);
  const shown = drawn.flatMap((node) => items[node] ?? []);
  const prefix = sharedPath(shown.filter((item) => !item.outside)).join('');
  const among = subgraph(graph, drawn).slice(0, own.length);
  const edges = among.flatMap((targets, from) => targets.map((to) => ({ from, to })));
  const nodes = shown.map((item, index) => ({
    label: shortLabel(item.text, item.outside ? '' : prefix),
    url: item.url,
    role: item.outside || index >= own.length ? ('outside' as const) : undefined,
  }));

  const entries = shown.map((item, node): ListEntry => {
    const targets = node < own.length ? successors(graph, drawn[node] ?? -1).flatMap((to) => items[to] ?? []) : [];
    const remark = targets.length ? verb : undefined;
    return { ...entryOf(item, remark), node, entries: targets.map((target) => entryOf(target)) };
  });
  const others = entries.splice(own.length);
  const list = others.length ? [...entries, { text: 'On other maps', entries: others }] : entries;
  const notes = [legend];
  if (nodes.some((node) => node.role)) notes.push('Pale boxes belong to another map, or to another library.');
  const left = own.length + elsewhere.length - drawn.length;
  if (left) notes.push(`Only in the list: ${counted(left, noun)} of other maps.`);

  const weight = (node: number): number => edges.filter(({ from, to }) => from === node || to === node).length;
  const central = [...own.keys()].filter((node) => !nodes[node]?.role).sort((a, b) => weight(b) - weight(a));
  const names = central.slice(0, 2).map((node) => nodes[node]?.label);
  return oriented({ title: `Around ${names.join(' and ')}`, direction: 'BT', nodes, edges, notes, list });
}
