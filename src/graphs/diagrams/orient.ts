import { grouped } from '../../support/grouped.ts';
import type { Drawing } from './diagram.ts';

/** Rough sizes in pixels, as the site draws. */
const CHARACTER = 7.5;
const NODE_MARGIN = 45;
const RANK_GAP = 25;
const COLUMN_WIDTH = 720;

/** Turns a vertical drawing on its side when it would be too wide for a page's column, and would be narrower so. */
export function oriented<T extends Drawing>(drawing: T): T {
  const ranks = rankedWidths(drawing);
  const upright = Math.max(...ranks.map(sum));
  const sideways = sum(ranks.map((widths) => Math.max(...widths) + RANK_GAP));
  if (upright <= COLUMN_WIDTH || upright <= sideways) return drawing;
  return { ...drawing, direction: drawing.direction === 'BT' ? 'RL' : 'LR' };
}

function rankedWidths({ nodes, edges }: Drawing): number[][] {
  const rank = nodes.map(() => 0);
  // No path is longer than there are nodes, so this ends on a cycle too.
  for (let round = 0, moved = true; moved && round < nodes.length; round++) {
    moved = false;
    for (const { from, to } of edges) {
      const least = (rank[from] ?? 0) + 1;
      if (from === to || (rank[to] ?? 0) >= least) continue;
      rank[to] = least;
      moved = true;
    }
  }
  const widths = grouped(nodes.keys(), (node) => rank[node]);
  return [...widths.values()].map((row) =>
    row.map((node) => (nodes[node]?.label.length ?? 0) * CHARACTER + NODE_MARGIN),
  );
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
