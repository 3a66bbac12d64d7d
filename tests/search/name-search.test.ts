import { describe, expect, it } from 'vitest';
import { libraryOf } from '../support/library.ts';
import { searchOf } from './support.ts';

const { model } = libraryOf({
  'lib/deep_copy.hpp': `
    #define LIB_ASSERT(x) x
    namespace lib {
      /// Copies a tree.
      template <class E> E deep_copy(E);
      int deep_copy(int, int);
      namespace functional { struct deep_copy { int state; }; }
      struct deep_copyable {}; struct Functor {}; struct functor {}; struct SparseMatrixBase {}; struct _ {};
      namespace views { /** Zips. */ int zip(); int zip_with(); }
      int zip();
      template <class T> struct stream { stream(); void transform(); operator bool(); int operator()(); };
      void operator<<(stream<int>, int); void operator<(stream<int>, int); void operator/(stream<int>, int);
      void transform();
      namespace inner_ { struct extends {}; }
      using inner_::extends;
    }`,
  'start.md': '# Getting started: a tour\n',
});
const { find } = await searchOf(model);
const namesFor = async (typed: string) => (await find(typed)).map(({ scope, name }) => scope + name);

describe('the first result', () => {
  it.each([
    ['deep_copy', 'lib::deep_copy'],
    ['deep copy', 'lib::deep_copy'],
    ['DeepCopy', 'lib::deep_copy'],
    ['functional deep copy', 'lib::functional::deep_copy'],
    ['zip', 'lib::zip'],
    ['views::zip', 'lib::views::zip'],
    ['::lib::zip', 'lib::zip'],
    ['view::zip', 'lib::views::zip'],
    ['views::', 'lib::views'],
    ['Functor', 'lib::Functor'],
    ['functor', 'lib::functor'],
    ['matrix', 'lib::SparseMatrixBase'],
    ['ansfor', 'lib::transform'],
    ['smb', 'lib::SparseMatrixBase'],
    ['zw', 'lib::views::zip_with'],
    ['trasnform', 'lib::transform'],
    ['ransform', 'lib::transform'],
    ['tranzform', 'lib::transform'],
    ['xtransform', 'lib::transform'],
    ['operator<<', 'lib::operator<<'],
    ['operator <', 'lib::operator<'],
    ['<<', 'lib::operator<<'],
    ['lib::operator/', 'lib::operator/'],
    ['stream::operator()', 'lib::stream::operator()'],
    ['operator bool', 'lib::stream::operator bool'],
    ['stream', 'lib::stream'],
    ['lib::stream<std::string>::transform()', 'lib::stream::transform'],
    ['_', 'lib::_'],
    ['lib_assert', 'LIB_ASSERT'],
    ['extends', 'lib::extends'],
    ['inner_::extends', 'lib::inner_::extends'],
    ['#include <lib/deep_copy.hpp>', 'lib/deep_copy.hpp'],
    ['getting started: a tour', 'Getting started: a tour'],
    ['class:deep_copy', 'lib::functional::deep_copy'],
  ])('for %s is %s', async (typed, name) => {
    expect((await namesFor(typed))[0]).toBe(name);
  });
});

it('lists overloads once, with their page and brief', async () => {
  expect(await find('function:deep_copy')).toMatchObject([{ url: 'api/lib/deep_copy.html', brief: 'Copies a tree.' }]);
});

it.each(['', '   ', 'qqqq', 'nowhere::zip', 'trzzsform', '.*', '::', 'macro:zip'])(
  'finds nothing for "%s"',
  async (typed) => {
    expect(await namesFor(typed)).toEqual([]);
  },
);

it('reaches each of thousands of members of one name, and loads few shards for it', async () => {
  const classes = Array.from({ length: 6000 }, (_, at) => `struct trait_${at.toString(26)}_of { using type = int; };`);
  const large = await searchOf(libraryOf(classes.join('\n')).model);
  const [found] = await large.find('trait_8c3_of::type');
  expect(found?.url).toBe('api/trait_8c3_of.html#type');
  expect(large.files.size).toBeGreaterThan(25);
  expect(large.loaded.length).toBeLessThanOrEqual(4);
});
