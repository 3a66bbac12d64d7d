import type { Drawing } from '../diagrams/diagram.ts';

/** The answer to one query, in all the forms that it can be printed in. */
export interface Answer {
  /** One result each, with tabs between its columns. */
  lines: string[];
  results: object[];
  /** The edges that the results stand for. */
  edges: Edge[];
  /** What was asked about, and results that may have no edge. */
  focus?: string[];
  nodes?: string[];
  /** For stderr: what the reader should know to trust the answer. */
  note?: string;
  /** The answer is a fault: there is a cycle. */
  faults?: boolean;
}

export interface Edge {
  from: string;
  to: string;
  label?: string;
  uncertain?: boolean;
}

export function drawingOf({ edges, focus = [], nodes = [] }: Answer): Drawing {
  const names = [...new Set([...focus, ...nodes, ...edges.flatMap(({ from, to }) => [from, to])])];
  const indexOf = new Map(names.map((name, index) => [name, index]));
  const distinct = new Map<string, Edge>();
  for (const edge of edges) {
    const key = `${edge.from}\n${edge.to}`;
    if (distinct.get(key)?.uncertain ?? !distinct.has(key)) distinct.set(key, edge);
  }
  const focused = new Set(focus);
  return {
    direction: 'LR',
    nodes: names.map((label) => ({ label, role: focused.has(label) ? 'focus' : undefined })),
    edges: [...distinct.values()].map(({ from, to, label, uncertain }) => ({
      from: indexOf.get(from) ?? 0,
      to: indexOf.get(to) ?? 0,
      label,
      style: uncertain ? 'uncertain' : undefined,
    })),
  };
}
