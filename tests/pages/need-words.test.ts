import { expect, test } from 'vitest';
import { needWords } from '../../src/pages/concepts/need-words.ts';

const wordsOf = (name) =>
  needWords([{ parameter: 'T', name, evidence: 'compiler' }], { parameters: new Set(), rows: [] });

test.each([
  'an integer type such as int',
  'a number, or a class that converts to one',
  'a floating-point type such as double',
])('"%s" is prose, not code', (name) => expect(wordsOf(name)).toEqual([name]));

test.each(['a + b', 'a - b', 'a.size()'])('%s is code', (name) => {
  expect(wordsOf(name)).toEqual([{ type: 'cpp', code: [name] }]);
});

test('only the name of a trait is code', () => {
  expect(wordsOf('described by io::traits')).toEqual(['described by ', { type: 'cpp', code: ['io::traits'] }]);
});

test('names a nested type once for all that it must be', () => {
  const needs = ['CopyConstructible', 'CopyAssignable'].map((ability) => ({
    parameter: 'P',
    name: `${ability}<typename P::template cell<T>>`,
    evidence: 'compiler',
  }));
  const words = needWords(needs, { parameters: new Set(), rows: [] });
  expect(words.map((part) => part.code?.[0] ?? part.children?.[0] ?? part).join('')).toBe(
    'P::cell<T> CopyConstructible and CopyAssignable',
  );
});
