import { expect, test } from 'vitest';
import { diagramsOf } from '../../../src/graphs/diagrams/site-diagrams.ts';
import { arrowsOf } from '../../support/diagrams.ts';
import { libraryOf } from '../../support/library.ts';

const concept = (name, ...refined) =>
  `template <class T> concept ${name} = ${refined.map((one) => `${one}<T> && `).join('')}true;\n`;

test('a concept shows the chain that it refines and what refines it, without implied arrows', () => {
  const { model } = libraryOf(
    concept('a', 'std::copyable') + concept('b', 'a') + concept('c', 'b', 'a') + concept('d', 'c') + concept('alone'),
  );
  const of = (name) => diagramsOf(model).ofConcept(model.concepts.find((one) => one.name === name).id);
  expect(arrowsOf(of('c')[0])).toEqual(['a -> std::copyable', 'b -> a', 'c -> b', 'd -> c']);
  expect(of('alone')).toEqual([]);
});

test('the map of many concepts is cut into small sheets that hold every arrow once', () => {
  const numbers = Array.from({ length: 120 }, (_, index) => index + 1);
  const { model } = libraryOf(concept('c0') + numbers.map((n) => concept(`c${n}`, `c${Math.floor(n / 4)}`)).join(''));
  const sheets = diagramsOf(model).conceptMap();
  expect(Math.max(...sheets.map(({ nodes }) => nodes.length))).toBeLessThanOrEqual(25);
  expect(sheets.flatMap(arrowsOf).sort()).toEqual(numbers.map((n) => `c${n} -> c${Math.floor(n / 4)}`).sort());
});
