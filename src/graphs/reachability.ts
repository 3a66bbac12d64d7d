import type { Graph } from './graph.ts';
import { stronglyConnected, successors } from './graph.ts';

const NO_BITS = new Uint32Array();

/** Answers in constant time whether one node leads to another. It keeps a bit for each pair of components. */
export class Reachability {
  private readonly componentOf: Int32Array;
  private readonly reached: Uint32Array[] = [];

  constructor(graph: Graph) {
    this.componentOf = new Int32Array(graph.length);
    stronglyConnected(graph).forEach((nodes, component) => {
      for (const node of nodes) this.componentOf[node] = component;
      // A component reaches only earlier ones, so its row can end at its own bit.
      const row = new Uint32Array((component >> 5) + 1);
      for (const node of nodes) {
        for (const target of successors(graph, node)) {
          const other = this.component(target);
          if (other === component || hasBit(row, other)) continue;
          const bits = this.reached[other] ?? [];
          for (let word = 0; word < bits.length; word++) row[word] = (row[word] ?? 0) | (bits[word] ?? 0);
          row[other >> 5] = (row[other >> 5] ?? 0) | (1 << other);
        }
      }
      this.reached.push(row);
    });
  }

  /** True when `from` leads to `to`, and `to` does not lead back. */
  isAbove(from: number, to: number): boolean {
    const row = this.reached[this.component(from)];
    return row !== undefined && hasBit(row, this.component(to));
  }

  inOneCycle(a: number, b: number): boolean {
    return this.component(a) === this.component(b);
  }

  /**
   * The neighbours of `node` that another neighbour implies, each with that other one. `side` says whether they are its
   * targets or its sources. A neighbour in a cycle with `node` implies nothing, since its path may lead through `node`.
   */
  implied(node: number, neighbours: readonly number[], side: 'targets' | 'sources'): Map<number, number> {
    const sign = side === 'targets' ? -1 : 1;
    const nearestFirst = neighbours
      .filter((other) => !this.inOneCycle(node, other))
      .sort((a, b) => sign * (this.component(a) - this.component(b)));
    const kept: number[] = [];
    const implied = new Map<number, number>();
    for (const other of nearestFirst) {
      const cause = side === 'targets' ? this.firstAbove(kept, other) : this.firstBelow(kept, other);
      if (cause === undefined) kept.push(other);
      else implied.set(other, cause);
    }
    return implied;
  }

  private firstAbove(nodes: number[], lower: number): number | undefined {
    const bit = this.component(lower);
    for (const node of nodes) if (hasBit(this.reached[this.component(node)] ?? NO_BITS, bit)) return node;
    return undefined;
  }

  /** A header that hundreds include asks this of each pair of them. */
  private firstBelow(nodes: number[], upper: number): number | undefined {
    const row = this.reached[this.component(upper)] ?? NO_BITS;
    for (const node of nodes) if (hasBit(row, this.componentOf[node] ?? 0)) return node;
    return undefined;
  }

  private component(node: number): number {
    return this.componentOf[node] ?? 0;
  }
}

function hasBit(row: Uint32Array, bit: number): boolean {
  return bit >> 5 < row.length && (row[bit >> 5]! & (1 << bit)) !== 0;
}

/** The graph without the edges that a longer path implies. What reaches what stays the same. */
export function transitiveReduction(graph: Graph): number[][] {
  const reachability = new Reachability(graph);
  return graph.map((targets, node) => {
    const implied = reachability.implied(node, targets, 'targets');
    return targets.filter((target) => !implied.has(target));
  });
}
