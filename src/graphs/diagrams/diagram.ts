/** No diagram opens with more nodes than this. */
export const MOST_NODES = 25;

export interface DiagramNode {
  label: string;
  /** Relative to the site's root. */
  url?: string;
  /** `focus` is what the diagram is about; `outside` has no page; `folded` stands for several entries of the list. */
  role?: 'focus' | 'outside' | 'folded';
}

export interface DiagramEdge {
  from: number;
  to: number;
  label?: string;
  /** `mutual` has a head at each end. */
  style?: 'uncertain' | 'mutual';
}

/** A line of a diagram's list form. */
export interface ListEntry {
  text: string;
  url?: string;
  remark?: string;
  /** The index of the node that draws it. */
  node?: number;
  entries?: ListEntry[];
}

/** Nodes and arrows: all that the Mermaid and DOT texts need. */
export interface Drawing {
  /** Where the arrows point: to the right, left, bottom or top. */
  direction: 'LR' | 'RL' | 'TB' | 'BT';
  nodes: DiagramNode[];
  edges: DiagramEdge[];
}

/** A small picture that answers one question, and the whole answer as a list. */
export interface Diagram extends Drawing {
  title: string;
  /** How to read the arrows, and what was folded or left out. */
  notes: string[];
  list: ListEntry[];
}

/** By code unit, so that the order is the same on any machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
