import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../support/command.ts';
import { compareWithClang, sameHeaders, sameText } from './compare-with-clang.ts';

function headerIncluding(names: string) {
  const text = names.split(' ').map((name) => `#include <${name}>\n`);
  return join(temporaryFolder({ 'all.hpp': text.join('') }), 'all.hpp');
}

it.each([
  ['boost::hana', '/usr/include/boost/hana.hpp', '/usr/include/boost/hana', 1500],
  ['boost::proto', '/usr/include/boost/proto/proto.hpp', '/usr/include/boost/proto', 2000],
  ['nlohmann', '/usr/include/nlohmann/json.hpp', '/usr/include/nlohmann', 1000],
])('counts every name and overload of %s as Clang does, from the headers', async (namespace, entry, prefix, least) => {
  const { names, differences } = await compareWithClang(sameHeaders(entry, prefix), entry, namespace);
  expect(differences).toEqual([]);
  expect(names).toBeGreaterThan(least);
});

it.each([
  ['odd', join(import.meta.dirname, '../fixtures/declarations/awkward.hpp'), 150],
  ['ranges', '/usr/include/range/v3/all.hpp', 4000],
  [
    'std',
    headerIncluding('algorithm chrono functional map memory random ranges regex sstream unordered_map variant'),
    7000,
  ],
])(
  "counts every name and overload of %s as Clang does, from Clang's preprocessed text",
  async (namespace, entry, least) => {
    const library = sameText(entry);
    const { names, differences } = await compareWithClang(library, entry, namespace);
    expect(differences).toEqual([]);
    expect(library.diagnostics).toEqual([]);
    expect(names).toBeGreaterThan(least);
  },
);

it('counts Eigen as Clang does, but for the enumeration that only a typedef names', async () => {
  const entry = '/usr/include/eigen3/Eigen/Eigen';
  const { names, differences } = await compareWithClang(sameText(entry), entry, 'Eigen');
  expect(differences.filter((line) => !/::(MemType|[LU]L?(SUP|COL|SUB|LVL)|LUSUP)\b/.test(line))).toEqual([]);
  expect(names).toBeGreaterThan(8000);
});
