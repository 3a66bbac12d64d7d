import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reversed, shortestLoop, stronglyConnected } from '../../src/graphs/graph.ts';
import { Reachability, transitiveReduction } from '../../src/graphs/reachability.ts';

const SEEDED = { seed: 1, numRuns: 200 };
const graphs = fc.integer({ min: 1, max: 70 }).chain((size) => {
  const targets = fc.uniqueArray(fc.nat(size - 1), { maxLength: 3 });
  return fc.array(targets, { minLength: size, maxLength: size });
});
const acyclic = graphs.map((graph) => graph.map((targets, node) => targets.filter((target) => target < node)));

function closure(graph) {
  return graph.map((targets) => {
    const reached = new Set(targets);
    for (const node of reached) for (const target of graph[node]) reached.add(target);
    return reached;
  });
}

test('a node is above another exactly when it reaches it and is not reached back', () => {
  const agrees = (graph) => {
    const [reach, reachability] = [closure(graph), new Reachability(graph)];
    return graph.every((_, a) =>
      graph.every((_, b) => reachability.isAbove(a, b) === (reach[a].has(b) && !reach[b].has(a))),
    );
  };
  fc.assert(fc.property(graphs, agrees), SEEDED);
});

test('the reduction keeps what reaches what, with cycles too', () => {
  const keeps = (graph) => void expect(closure(transitiveReduction(graph))).toEqual(closure(graph));
  fc.assert(fc.property(graphs, keeps), { ...SEEDED, numRuns: 60 });
});

test('the reduction of an acyclic graph has no edge that a longer path implies', () => {
  const minimal = (graph) => {
    const reach = closure(graph);
    return transitiveReduction(graph).every((targets) => targets.every((a) => targets.every((b) => !reach[a].has(b))));
  };
  fc.assert(fc.property(acyclic, minimal), SEEDED);
});

test('an edge is implied alike from either end', () => {
  const alike = (graph) => {
    const [reachability, reduced] = [new Reachability(graph), transitiveReduction(graph)];
    return reversed(graph).every((sources, node) => {
      const implied = reachability.implied(node, sources, 'sources');
      return sources.every((source) => implied.has(source) !== reduced[source].includes(node));
    });
  };
  fc.assert(fc.property(acyclic, alike), SEEDED);
});

test('a chain far deeper than the call stack is ordered from its end', () => {
  const chain = Array.from({ length: 200_000 }, (_, node) => (node < 199_999 ? [node + 1] : []));
  const components = stronglyConnected(chain);
  expect([components.length, components[0], components.at(-1)]).toEqual([200_000, [199_999], [0]]);
});

test('the shortest loop takes the shortcut', () => {
  expect(shortestLoop([[1], [2, 4], [3], [4], [0]], 0)).toEqual([0, 1, 4]);
  expect(shortestLoop([[1], []], 0)).toBeUndefined();
});
