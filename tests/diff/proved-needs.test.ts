import { expect, test } from 'vitest';
import { diffModels } from '../../src/diff/diff-models.ts';
import { libraryOf, symbolNamed } from '../support/library.ts';

function model(source: string, proved: Record<string, string[]>) {
  const library = libraryOf(source);
  for (const [name, needs] of Object.entries(proved)) {
    const list = needs.map((need) => ({
      parameter: need.split(': ')[0]!,
      name: need.split(': ')[1]!,
      evidence: 'compiler' as const,
    }));
    symbolNamed(library, name).needs = { list, verifiedBy: 'g++ 12.2.0' };
  }
  return library.model;
}

const told = (old, now) =>
  diffModels(old, now).flatMap(
    ({ reasons }) => reasons?.map(({ text, breaking }) => `${breaking ? '!' : ''}${text}`) ?? [],
  );

const F = 'template <class T> void f(T& t) {}';

test.each([
  ['MoveConstructible', 'CopyConstructible', ['!`T` must now meet `CopyConstructible`, as proved by a compiler']],
  ['CopyConstructible', 'MoveConstructible', ['`T` need no longer meet `CopyConstructible`']],
  ['RandomAccessIterator', 'InputIterator', ['`T` need no longer meet `RandomAccessIterator`']],
  ['InputIterator', '*a', ['`T` need no longer meet `InputIterator`']],
  ['Hashable', 'Hashable', []],
])('from %s to %s', (before, after, reasons) => {
  expect(told(model(F, { f: [`T: ${before}`] }), model(F, { f: [`T: ${after}`] }))).toEqual(reasons);
});

test('a proof on one side only changes nothing', () => {
  expect(told(model(F, {}), model(F, { f: ['T: Hashable'] }))).toEqual([]);
});

test('new names for the parameters change nothing', () => {
  const renamed = model('template <class U> void f(U& u) {}', { f: ['U: u.go(U)'] });
  expect(told(model(F, { f: ['T: t.go(T)'] }), renamed)).toEqual([]);
});

test('proofs overrule what reading makes of the bodies', () => {
  const source = 'template <class T> void f(T& t) { t.go(); }';
  expect(told(model(F, {}), model(source, {}))).toHaveLength(1);
  expect(told(model(F, { f: [] }), model(source, { f: [] }))).toEqual([]);
});

test("a class's new need is not told again for each member", () => {
  const source = 'template <class T> struct box { void a() {} };';
  const now = model(source, { box: ['T: Hashable'], 'box::a': ['T: Hashable'] });
  expect(told(model(source, { box: [], 'box::a': [] }), now)).toHaveLength(1);
});
