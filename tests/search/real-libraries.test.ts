import { expect, it } from 'vitest';
import { pageOf } from '../../src/model/address.ts';
import { tagOf } from '../../src/model/address-spelling.ts';
import { grouped } from '../../src/support/grouped.ts';
import { libraryAt } from '../support/library.ts';
import { searchOf } from './support.ts';

const SAMPLE = 200;

it.each([
  ['Proto', '/usr/include/boost/proto'],
  ['Hana', '/usr/include/boost/hana'],
  ['Eigen', '/usr/include/eigen3/Eigen'],
])('finds 200 public names of %s', async (title, path) => {
  const { model } = libraryAt([path]);
  const { find } = await searchOf(model);
  const symbols = model.symbols.filter(({ access, name }) => !access && /^[\w~]/.test(name));
  const byName = grouped(symbols, ({ name }) => name);
  // The order of their hashes is a shuffle that stays the same.
  const names = [...grouped(symbols, ({ qualifiedName }) => qualifiedName)].sort(([a], [b]) =>
    tagOf(a, 6) < tagOf(b, 6) ? -1 : 1,
  );
  const uncrowded = names.filter(
    ([, [symbol]]) => new Set(byName.get(symbol.name).map((other) => other.qualifiedName)).size <= 5,
  );

  const missesOf = async (sample: typeof names, part: 'name' | 'qualifiedName', places: number) => {
    expect(sample).toHaveLength(SAMPLE);
    const misses = [];
    for (const [, same] of sample) {
      const results = await find(same[0][part], places);
      if (!results.some(({ url }) => same.some((symbol) => pageOf(symbol.url) === pageOf(url))))
        misses.push(same[0].qualifiedName);
    }
    return misses;
  };
  const qualified = await missesOf(names.slice(0, SAMPLE), 'qualifiedName', 1);
  const bare = await missesOf(uncrowded.slice(0, SAMPLE), 'name', 5);
  console.info(
    `${title}: qualified first ${SAMPLE - qualified.length}, bare in five ${SAMPLE - bare.length}, of ${SAMPLE}`,
  );
  expect(qualified.length, qualified.join()).toBeLessThanOrEqual(SAMPLE * 0.01);
  expect(bare.length, bare.join()).toBeLessThanOrEqual(SAMPLE * 0.05);
});
