import { folderUrl } from '../model/address.ts';
import { counted } from '../support/diagnostic-text.ts';
import { grouped } from '../support/grouped.ts';
import type { Diagram, DiagramEdge, ListEntry } from './diagrams/diagram.ts';
import { compareText } from './diagrams/diagram.ts';
import type { Fold } from './diagrams/fold.ts';
import { foldByPlace } from './diagrams/fold.ts';
import type { Graph } from './graph.ts';
import { successors } from './graph.ts';
import type { IncludeGraph } from './include-graph.ts';
import type { Item } from './diagrams/item.ts';
import { fileItem, sharedPath, shortLabel } from './diagrams/item.ts';
import { oriented } from './diagrams/orient.ts';
import { transitiveReduction } from './reachability.ts';

/** Folders are opened until there are enough to tell a story. Each more makes the arrows harder to follow. */
const LAYERS = { enough: 6, most: 16 };
const MOST_ARROWS = 24;

interface Folder extends Item {
  /** How many headers it holds. */
  weight: number;
  /** How many includes lead to each other folder. */
  includes: Map<Folder, number>;
}

/** For each layer, how many includes lead to each other one. */
type Counts = number[][];

/** The library's folders as layers, then the inside of each node that stands for several folders. */
export function layerDiagrams(graph: IncludeGraph): Diagram[] {
  const diagrams: Diagram[] = [];
  const queue = [{ title: 'The folders', folders: foldersOf(graph) }];
  for (const { title, folders } of queue) {
    const layers = foldByPlace(folders, LAYERS.most, LAYERS.enough);
    if (layers.length < 2) continue;
    const diagram = layerDiagram(title, layers);
    if (diagram.edges.length) diagrams.push(diagram);
    for (const layer of layers) queue.push({ title: `Inside ${layerName(layer, '')}`, folders: layer.items });
  }
  return diagrams;
}

function foldersOf(graph: IncludeGraph): Folder[] {
  const paths = graph.headers.map((header) => fileItem(header.file).path);
  const folderOf: Folder[] = [];
  const folders = [...grouped(paths.keys(), (node) => paths[node]?.join('') ?? '')].map(([text, nodes]) => {
    const folder: Folder = {
      text,
      path: paths[nodes[0] ?? 0] ?? [],
      url: folderUrl(text),
      weight: nodes.length,
      includes: new Map(),
    };
    for (const node of nodes) folderOf[node] = folder;
    return folder;
  });
  folderOf.forEach((folder, node) => {
    for (const target of successors(graph.includes, node)) {
      const other = folderOf[target];
      if (other && other !== folder) folder.includes.set(other, (folder.includes.get(other) ?? 0) + 1);
    }
  });
  return folders;
}

function layerDiagram(title: string, unordered: Fold<Folder>[]): Diagram {
  const layers = topDown(countsOf(unordered)).flatMap((index) => unordered[index] ?? []);
  const counts = countsOf(layers);
  const count = (from: number, to: number): number => counts[from]?.[to] ?? 0;
  const downward = counts.map((row, from) => [...row.keys()].filter((to) => to > from && count(from, to)));
  const edges = tellingArrows(downward, count).map(([from, to]): DiagramEdge => {
    const back = count(to, from);
    return { from, to, label: `${count(from, to)}${back ? `, ${back} back` : ''}`, style: back ? 'mutual' : undefined };
  });

  const upward = counts.flatMap((row, from) => row.filter((number, to) => to < from && number)).length;
  const implied = downward.flat().length - edges.length;
  const upwardLeft = upward - edges.filter((edge) => edge.style).length;
  const notes = ['An arrow leads to the folder that is included, and counts the includes.'];
  const listed = [
    implied && `${counted(implied, 'arrow')} that others imply`,
    upwardLeft && `${counted(upwardLeft, 'arrow')} back to a higher layer`,
  ].filter(Boolean);
  if (listed.length) notes.push(`Only in the list: ${listed.join(' and ')}.`);
  if (layers.some(isFolded)) notes.push('A double box stands for several folders: select it to see them.');

  const prefix = sharedPath(layers.flatMap((layer) => layer.items)).join('');
  const nodes = layers.map((layer) => ({
    label: layerName(layer, prefix),
    url: urlOf(layer),
    role: isFolded(layer) ? ('folded' as const) : undefined,
  }));
  const list = layers.map((_, node) => layerEntry(layers, counts, node));
  return oriented({ title, direction: 'TB', nodes, edges, notes, list });
}

/** Those that no path implies, and the heaviest of the others: a folder's main dependency must not hide behind a slight one. */
function tellingArrows(downward: Graph, count: (from: number, to: number) => number): [number, number][] {
  const reduced = transitiveReduction(downward);
  const arrows = reduced.flatMap((targets, from) => targets.map((to): [number, number] => [from, to]));
  const heaviest = downward.flatMap((targets, from): [number, number][] => {
    const [to] = targets.toSorted((a, b) => count(from, b) - count(from, a));
    return to !== undefined && successors(reduced, from).every((kept) => count(from, kept) < count(from, to))
      ? [[from, to]]
      : [];
  });
  heaviest.sort((a, b) => count(...b) - count(...a));
  return [...arrows, ...heaviest.slice(0, Math.max(0, MOST_ARROWS - arrows.length))];
}

function layerEntry(layers: Fold<Folder>[], counts: Counts, node: number): ListEntry {
  const folders = layers[node]?.items ?? [];
  const names = layers.map((layer) => layerName(layer, ''));
  const entries = (counts[node] ?? []).flatMap((count, to): ListEntry[] => {
    const remark = `${counted(count, 'include')}${to < node ? ', back to a higher layer' : ''}`;
    return count ? [{ text: `→ ${names[to]}`, remark }] : [];
  });
  if (folders.length > 1) {
    const held = folders.map(({ text, url, weight }) => ({
      text: text || './',
      url,
      remark: counted(weight, 'header'),
    }));
    entries.push({ text: 'Holds', entries: held.sort((a, b) => compareText(a.text, b.text)) });
  }
  const headers = folders.reduce((total, folder) => total + folder.weight, 0);
  return {
    text: names[node] ?? '',
    url: layers[node] && urlOf(layers[node]),
    remark: counted(headers, 'header'),
    node,
    entries,
  };
}

function urlOf(layer: Fold<Folder>): string | undefined {
  return isFolded(layer) ? undefined : layer.items[0]?.url;
}

function isFolded(layer: Fold<Folder>): boolean {
  return layer.items.length > 1;
}

function layerName(layer: Fold<Folder>, prefix: string): string {
  const place = prefix ? shortLabel(layer.place, prefix) : layer.place || './';
  return layer.rest && isFolded(layer) ? `${layer.items.length} more in ${place}` : place;
}

function countsOf(layers: Fold<Folder>[]): Counts {
  const layerOf = new Map(layers.flatMap((layer, index) => layer.items.map((folder) => [folder, index] as const)));
  return layers.map((layer, from) => {
    const row = layers.map(() => 0);
    for (const [target, count] of layer.items.flatMap((folder) => [...folder.includes])) {
      const to = layerOf.get(target);
      if (to !== undefined && to !== from) row[to] = (row[to] ?? 0) + count;
    }
    return row;
  });
}

/** An order in which few includes lead upward: each layer in turn moves to its best place, until none gains by it. */
function topDown(counts: Counts): number[] {
  const order = [...counts.keys()];
  for (let moved = true; moved;) {
    moved = false;
    for (const layer of counts.keys()) {
      const now = order.indexOf(layer);
      order.splice(now, 1);
      const costs = [0];
      for (const other of order) {
        costs.push((costs.at(-1) ?? 0) + (counts[layer]?.[other] ?? 0) - (counts[other]?.[layer] ?? 0));
      }
      const least = Math.min(...costs);
      const best = costs[now] === least ? now : costs.indexOf(least);
      order.splice(best, 0, layer);
      moved ||= best !== now;
    }
  }
  return order;
}
