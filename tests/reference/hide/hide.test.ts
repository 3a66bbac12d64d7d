import { expect, it } from 'vitest';
import type { Options } from '../../../src/config/options.ts';
import { libraryOf } from '../../support/library.ts';

const namesOf = (text: string, options: Partial<Options> = {}) =>
  libraryOf(text, options).model.symbols.map((symbol) => symbol.qualifiedName);

const HEADER = `#ifndef LIB_HPP
#define LIB_HPP
#define HELPER
namespace detail { int a; }
namespace x_detail { int b; }
namespace _x { int c; }
class box { int d; protected: int e; };
/// \\internal
int f;
#undef HELPER
#endif`;

it('leaves out what is private, internal or only a helper', () => {
  expect(namesOf(HEADER)).toEqual(['box', 'box::e']);
});

it('lists and marks them when asked', () => {
  const { symbols } = libraryOf(HEADER, { internal: true }).model;
  expect(symbols.filter(({ internal }) => !internal).map(({ name }) => name)).toEqual(['box', 'e']);
  expect(symbols.map(({ name }) => name)).toEqual(expect.arrayContaining(['a', 'b', 'c', 'd', 'f', 'LIB_HPP']));
});

it('excludes by pattern, with all that is inside', () => {
  const text = 'namespace n { struct old_box { int a; }; int bold_b; namespace test { int c; } }';
  expect(namesOf(text, { excludeSymbols: ['old_*', 'n::test'] })).toEqual(['n', 'n::bold_b']);
});

it('hides undocumented members and classes when asked', () => {
  const text = '/// A.\nstruct a {\n/// B.\nint b;\nint c; };\nstruct d {};';
  expect(namesOf(text, { hideUndocumented: { members: true, classes: false } })).toEqual(['a', 'a::b', 'd']);
  expect(namesOf(text, { hideUndocumented: { members: false, classes: true } })).toEqual(['a', 'a::b', 'a::c']);
});

it('hides the usual names with digits or underscores after them, but no longer word', () => {
  const text = 'namespace detail2 { int a; } namespace x_detail_ { int b; } namespace detailed { int c; }';
  expect(namesOf(text)).toEqual(['detailed', 'detailed::c']);
});

it('drops a namespace that holds only hidden things', () => {
  expect(namesOf('namespace n { namespace impl { int a; } } int b;')).toEqual(['b']);
});

it('leaves out a namespace that starts with detail, and redirects its pages', () => {
  const { model } = libraryOf('namespace lib { struct map {}; namespace detail_hash { struct table {}; } }');
  expect(model.symbols.map(({ qualifiedName }) => qualifiedName)).toEqual(['lib', 'lib::map']);
  expect(model.redirects).toEqual(
    expect.arrayContaining(
      ['api/lib/detail_hash.html', 'api/lib/detail_hash/table.html'].map((from) => ({ from, to: 'api/lib.html' })),
    ),
  );
});

it("redirects the page of a parameter that only such a namespace's templates had", () => {
  const { model } = libraryOf(`namespace detail_hash {
    template <class Sieve> void keep(Sieve sieve) { sieve.passes(1); }
    template <class Sieve> void drop(Sieve sieve) { sieve.passes(2); }
  }`);
  expect(model.redirects).toContainEqual({ from: 'concepts/Sieve.html', to: 'concepts/index.html' });
});
