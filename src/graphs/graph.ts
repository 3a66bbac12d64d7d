/** For each node, the nodes that it has an edge to. */
export type Graph = readonly (readonly number[])[];

export function successors(graph: Graph, node: number): readonly number[] {
  return graph[node] ?? [];
}

export function reversed(graph: Graph): number[][] {
  const result = graph.map((): number[] => []);
  graph.forEach((targets, from) => targets.forEach((to) => result[to]?.push(from)));
  return result;
}

/** The strongly connected components, each after all that it reaches (Tarjan's algorithm, without recursion). */
export function stronglyConnected(graph: Graph): number[][] {
  const components: number[][] = [];
  const seenAt = new Int32Array(graph.length);
  const done = new Uint8Array(graph.length);
  const open: number[] = [];
  const path: { node: number; next: number; low: number }[] = [];
  let clock = 0;
  const enter = (node: number): void => {
    seenAt[node] = ++clock;
    open.push(node);
    path.push({ node, next: 0, low: clock });
  };
  for (let root = 0; root < graph.length; root++) {
    if (!seenAt[root]) enter(root);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const target = successors(graph, step.node)[step.next++];
      if (target !== undefined) {
        const seen = seenAt[target];
        if (!seen) enter(target);
        else if (!done[target]) step.low = Math.min(step.low, seen);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller) caller.low = Math.min(caller.low, step.low);
      if (step.low !== seenAt[step.node]) continue;
      const component = open.splice(open.lastIndexOf(step.node)).sort((a, b) => a - b);
      for (const node of component) done[node] = 1;
      components.push(component);
    }
  }
  return components;
}

/** The parts that hang together when direction is ignored. */
export function weaklyConnected(graph: Graph): number[][] {
  const back = reversed(graph);
  return stronglyConnected(graph.map((targets, node) => [...targets, ...successors(back, node)]));
}

/** The graph among `nodes`, numbered by their position there. */
export function subgraph(graph: Graph, nodes: readonly number[]): number[][] {
  const position = new Map(nodes.map((node, index) => [node, index]));
  return nodes.map((node) => successors(graph, node).flatMap((target) => position.get(target) ?? []));
}

/** The nodes of a shortest loop through `start`, from `start` on; none when it needs `limit` nodes or more. */
export function shortestLoop(graph: Graph, start: number, limit = Infinity): number[] | undefined {
  const cameFrom = new Map<number, number>();
  let level = [start];
  for (let length = 1; level.length && length < limit; length++) {
    const next: number[] = [];
    for (const node of level) {
      for (const target of successors(graph, node)) {
        if (target === start) return pathTo(node, cameFrom);
        if (cameFrom.has(target)) continue;
        cameFrom.set(target, node);
        next.push(target);
      }
    }
    level = next;
  }
  return undefined;
}

function pathTo(end: number, cameFrom: Map<number, number>): number[] {
  const path: number[] = [];
  for (let node: number | undefined = end; node !== undefined; node = cameFrom.get(node)) path.push(node);
  return path.reverse();
}
