import type { Header } from '../model/header.ts';
import type { Place } from '../model/place.ts';
import { compareText } from './diagrams/diagram.ts';
import type { Graph } from './graph.ts';
import { reversed, shortestLoop, stronglyConnected, subgraph } from './graph.ts';

/** The library's headers, numbered in the order of their names, and the includes between them. */
export interface IncludeGraph {
  headers: Header[];
  indexOf: Map<string, number>;
  includes: Graph;
  includedBy: Graph;
}

/** One `#include` of a loop: `file` includes `target` at `line`. */
export interface LoopStep extends Place {
  target: string;
}

export interface CyclicComponent {
  /** All the headers that lead to each other. */
  headers: Header[];
  /** A shortest loop among them. */
  loop: LoopStep[];
}

/** A header that includes itself, as preprocessor iteration does, depends on nothing by that. */
export function includeGraphOf(unsorted: readonly Header[]): IncludeGraph {
  const headers = [...unsorted].sort((a, b) => compareText(a.file, b.file));
  const indexOf = new Map(headers.map((header, index) => [header.file, index]));
  const includes = headers.map((header) => {
    const inside = header.includes.filter(({ origin, target }) => origin === 'library' && target !== header.file);
    return [...new Set(inside.flatMap(({ target }) => indexOf.get(target) ?? []))];
  });
  return { headers, indexOf, includes, includedBy: reversed(includes) };
}

export function headersAt({ headers }: IncludeGraph, nodes: readonly number[]): Header[] {
  return nodes.flatMap((node) => headers[node] ?? []);
}

/** Each header after those that it includes. The headers of a cycle stand together. */
export function dependencyOrder(graph: IncludeGraph): Header[] {
  return headersAt(graph, stronglyConnected(graph.includes).flat());
}

export function cyclicComponentsOf(graph: IncludeGraph): CyclicComponent[] {
  const components = stronglyConnected(graph.includes).filter((nodes) => nodes.length > 1);
  return components
    .sort(([a = 0], [b = 0]) => a - b)
    .map((nodes) => {
      const headers = headersAt(graph, nodes);
      const among = subgraph(graph.includes, nodes);
      let shortest: number[] | undefined;
      // Where each header includes just one other, all of them form the only loop.
      const starts = among.every((targets) => targets.length === 1) ? 1 : nodes.length;
      for (let start = 0; start < starts; start++) shortest = shortestLoop(among, start, shortest?.length) ?? shortest;
      return { headers, loop: stepsOf((shortest ?? []).flatMap((node) => headers[node] ?? [])) };
    });
}

export function lineOfInclude(header: Header, target: string): number {
  return header.includes.find((include) => include.target === target)?.line ?? 1;
}

function stepsOf(loop: Header[]): LoopStep[] {
  return loop.map((header, index) => {
    const target = (loop[(index + 1) % loop.length] ?? header).file;
    return { file: header.file, line: lineOfInclude(header, target), target };
  });
}
