import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foldToFit } from '../../../src/graphs/diagrams/fold.ts';
import { fileItem, shortLabel } from '../../../src/graphs/diagrams/item.ts';

const files = (folder, count) => Array.from({ length: count }, (_, index) => fileItem(`${folder}${index}.hpp`));
const summary = (folds) => folds.map(({ items, place, rest }) => `${items.length}${rest ? ' more' : ''} ${place}`);

test('folds fit the room, and hold each item once, under its own folder', () => {
  const paths = fc.array(fc.array(fc.constantFrom('a/', 'b/', 'c/', 'd/', 'e/'), { maxLength: 3 }), {
    maxLength: 120,
    size: 'max',
  });
  const holds = (folders, room) => {
    const items = folders.map((path, index) => fileItem(`${path.join('')}${index}.hpp`));
    const folds = foldToFit(items, room);
    expect(folds.length).toBe(Math.min(room, items.length));
    expect(folds.flatMap((fold) => fold.items.map(({ text }) => text)).sort()).toEqual(
      items.map(({ text }) => text).sort(),
    );
    expect(folds.every((fold) => fold.items.every(({ text }) => text.startsWith(fold.place)))).toBe(true);
  };
  fc.assert(fc.property(paths, fc.integer({ min: 1, max: 14 }), holds), { seed: 1, numRuns: 200 });
});

test('large folders fold, and small ones stay open', () => {
  const items = [...files('x/big/', 30), ...files('x/small/', 2), ...files('x/wide/', 20)];
  expect(summary(foldToFit(items, 4))).toEqual(['30 x/big/', '1 x/small/', '1 x/small/', '20 x/wide/']);
});

test('one crowded folder shows its first files, and counts the rest', () => {
  expect(summary(foldToFit(files('x/', 30), 3))).toEqual(['1 x/', '1 x/', '28 more x/']);
});

test('a long label keeps its last parts', () => {
  expect(shortLabel('lib/a.hpp', 'lib/')).toBe('a.hpp');
  expect(shortLabel('container/vector/detail/preprocessed/vector10.hpp')).toBe('…/detail/preprocessed/vector10.hpp');
  expect(shortLabel('boost::fusion::extension::adapted::value_of_impl')).toBe('…::extension::adapted::value_of_impl');
  expect(shortLabel('x'.repeat(100))).toHaveLength(36);
});
