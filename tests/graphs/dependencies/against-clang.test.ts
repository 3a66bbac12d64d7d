import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { libraryAt } from '../../support/library.ts';
import { clangCalls, compareCalls } from './clang-calls.ts';

const fixture = (name: string) => resolve(import.meta.dirname, '../../fixtures/calls', name);

test.each([
  {
    namespace: 'shapes',
    headers: fixture('shapes.hpp'),
    args: ['-x', 'c++', fixture('shapes.hpp')],
    pairs: 45,
    recall: 0.9,
  },
  { namespace: 'nlohmann', headers: '/usr/include/nlohmann', args: [fixture('json.cpp')], pairs: 1200, recall: 0.65 },
  {
    namespace: 'Eigen',
    headers: '/usr/include/eigen3/Eigen',
    args: ['-I/usr/include/eigen3', '-DEIGEN_DONT_VECTORIZE', fixture('eigen.cpp')],
    pairs: 1500,
    recall: 0.35,
  },
])("the certain calls in $namespace are Clang's", async ({ namespace, headers, args, pairs, recall }) => {
  const truth = await clangCalls(args, namespace);
  const { figures, wrong } = compareCalls(libraryAt([headers], { docMacros: false }), truth);
  console.log(namespace, figures);
  expect(figures.clang).toBeGreaterThan(pairs);
  expect(figures.precision, wrong.join('\n')).toBeGreaterThanOrEqual(0.95);
  expect(figures.recall).toBeGreaterThan(recall);
});
