import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseQuery } from '../../src/search/query.ts';
import { libraryOf } from '../support/library.ts';
import { searchOf } from './support.ts';

const { model } = libraryOf(`
#include <string>
namespace seq {
template <class T> concept Sequence = requires(T t) { t.first(); };
template <class... T> struct tuple { tuple(); int size() const; tuple* operator->(); };
using unit = tuple<>;
namespace old { struct tuple {}; tuple parse(std::string); }
template <Sequence S> unit clear(const S& s);
template <class S> requires Sequence<S> bool is_empty(S s);
template <Sequence S> int capacity();
std::string print(const tuple<int>&, int width);
template <class Visitor> void walk(Visitor&&);
template <class... T> auto make_tuple(T...);
}`);
const { find, loaded } = await searchOf(model);
const found = async (typed: string) => (await find(typed)).map(({ scope, name }) => (scope + name).slice(5)).sort();

test.each([
  ['-> tuple', ['clear', 'make_tuple', 'old::parse', 'tuple::operator->', 'tuple::tuple']],
  ['-> old::tuple', ['old::parse']],
  ['-> unit', ['clear', 'make_tuple', 'tuple::operator->', 'tuple::tuple']],
  ['unit -> int', ['tuple::size']],
  ['Sequence ->', ['clear', 'is_empty']],
  ['Visitor ->', ['walk']],
  ['sequence -> bool', ['is_empty']],
  ['Seque -> uni', ['clear']],
  ['(const tuple<int, char>& t, int) -> std::string', ['print']],
  ['tuple -> int', ['tuple::size']],
  ['string →', ['old::parse']],
  ['constructor ->', []],
  ['operator->', ['tuple::operator->']],
  ['->', ['tuple::operator->']],
  ['tuple->size()', ['tuple::size']],
])('%s', async (typed, names) => expect(await found(typed)).toEqual(names));

test('shows the signature, and loads the types only for such a question', async () => {
  expect((await find('-> string'))[0].brief).toBe('(const tuple<int>&, int) → std::string');
  expect((await find('-> unit'))[0].name).toBe('clear');
  expect(loaded).toContain('search/types-0.js');
  const plain = await searchOf(model);
  await plain.find('tuple');
  expect(plain.loaded).not.toContain('search/types-0.js');
});

test('a type keeps its name whatever stands around it', () => {
  const name = fc.stringMatching(/^[A-Z]\w{0,8}$/);
  const [before, after] = [fc.constantFrom('', 'const ', 'a::'), fc.constantFrom('', '&', '<x, y<z>>*', ' const& v')];
  const property = fc.property(fc.array(fc.tuple(before, name, after), { minLength: 1 }), (types) => {
    const { takes } = parseQuery(`${types.map((type) => type.join('')).join(', ')} ->`).types;
    expect(takes.map((type) => type.name)).toEqual(types.map((type) => type[1]));
  });
  fc.assert(property, { seed: 1 });
});
