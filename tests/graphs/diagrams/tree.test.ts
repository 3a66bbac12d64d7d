import { expect, test } from 'vitest';
import { treeDiagram } from '../../../src/graphs/diagrams/tree.ts';
import { arrowsOf, entriesOf } from '../../support/diagrams.ts';

const node = (label, ...children) => ({ label, children });
const full = (depth) => (depth ? node('plus', full(depth - 1), full(depth - 1)) : node('leaf'));

test('nodes with the same label stay apart', () => {
  expect(arrowsOf(treeDiagram('t', full(1)))).toEqual(['plus -> leaf', 'plus -> leaf']);
});

test('a large tree is drawn from the root as far as it fits, and listed whole', () => {
  const diagram = treeDiagram('t', full(6));
  expect([diagram.nodes.length, entriesOf(diagram).length]).toEqual([25, 127]);
  expect(diagram.nodes.at(-1)).toEqual({ label: 'plus (+2)', role: 'folded' });
  expect(diagram.notes).toEqual(['102 nodes folded: see the list.']);
});
