import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Library } from '../../../src/sema/library.ts';
import { CONCEPT_MODELS, FUNCTION_MODELS, TYPE_MODELS } from '../../../src/requirements/inference/standard/models.ts';
import { childrenOf, type TreeNode } from '../../../src/cpp/expressions/index.ts';
import { libraryAt, libraryOf, symbolsNamed } from '../../support/library.ts';

const failuresIn = ({ model }: Library) =>
  model.symbols.flatMap(
    ({ id, requirements }) =>
      requirements?.gaps
        .filter(({ reason }) => reason.includes('analysis failed'))
        .map(({ reason }) => `${id}: ${reason}`) ?? [],
  );

test('reads every model of the standard library whole', () => {
  const isWhole = (node: TreeNode | undefined): boolean =>
    !!node && node.kind !== 'unparsed' && childrenOf(node).every(isWhole);
  const models = [
    ...[...FUNCTION_MODELS].flatMap(([name, loads]) => loads.map((load) => [name, load] as const)),
    ...TYPE_MODELS,
    ...CONCEPT_MODELS,
  ];
  expect(models.filter(([, load]) => !isWhole(load())).map(([name]) => name)).toEqual([]);
});

test('survives templates with words swapped at random', () => {
  const source = ['functions', 'classes']
    .map((name) => readFileSync(`tests/fixtures/requirements/${name}.hpp`, 'utf8'))
    .join('');
  const parts = source.replace(/^#.*/gm, '').split(/\b/);
  const words = parts.flatMap((part, index) => (/^\w/.test(part) ? index : []));
  const swaps = fc.array(fc.tuple(fc.constantFrom(...words), fc.constantFrom(...words)), {
    minLength: 150,
    maxLength: 150,
  });
  for (const pairs of fc.sample(swaps, { seed: 3, numRuns: 25 })) {
    const mutated = [...parts];
    for (const [to, from] of pairs) mutated[to] = parts[from]!;
    expect(failuresIn(libraryOf(mutated.join('')))).toEqual([]);
  }
});

test.each([
  [
    'aliases',
    (n: number) => `template <class T> using a${n + 1} = a${n}<T>;`,
    'template <class T> using a0 = typename T::x;',
  ],
  [
    'bases',
    (n: number) => `template <class T> struct a${n + 1} : a${n}<T> { T t; };`,
    'template <class T> struct a0 : T {};',
  ],
  [
    'calls that branch',
    (n: number) => `template <class T> void a${n + 1}(T t) { a${n}(t.l()); a${n}(t.r()); }`,
    'template <class T> void a0(T) {}',
  ],
])('ends on a long chain of %s', (_, link, first) => {
  const library = libraryOf(first + Array.from({ length: 300 }, (_, index) => link(index)).join('\n'));
  expect(failuresIn(library)).toEqual([]);
  expect(symbolsNamed(library, 'a1')[0]?.requirements?.rows).not.toEqual([]);
});

test('tells what Proto asks of an expression', () => {
  const library = libraryAt(['/usr/include/boost/proto']);
  const rows = symbolsNamed(library, 'boost::proto::result_of::child_c').flatMap(
    ({ requirements }) => requirements?.rows ?? [],
  );
  expect(rows.map(({ expression }) => expression)).toEqual(
    expect.arrayContaining(['typename Expr::proto_child10', 'e.proto_base().child10']),
  );
  expect(failuresIn(library)).toEqual([]);
});
