import { describe, expect, test } from 'vitest';
import { plainText } from '../../../src/model/code.ts';
import { layOutSignature } from '../../../src/model/signature-layout.ts';
import { libraryOf, symbolNamed, symbolsNamed } from '../../support/library.ts';

const spell = (name, signature) => plainText(layOutSignature([name], signature));
const callsOf = (library, name) => symbolNamed(library, name).calls?.map(({ signature }) => spell(name, signature));
const times = (count, make, separator = ', ') =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);

describe('arity families', () => {
  const overload = (count) =>
    `template <${times(count, (i) => `class A${i}`)}> pack<${times(count, (i) => `A${i}`)}> tie(${times(count, (i) => `A${i}& a${i}`)});`;

  test('are one entry with a range, and the model keeps each member', () => {
    const members = symbolsNamed(libraryOf([1, 2, 3, 4].map(overload).join('\n')), 'tie');
    const [host, ...others] = members.filter(({ family }) => family);
    expect([members.length, others.length, host.family.fewest, host.family.most]).toEqual([4, 0, 1, 4]);
    expect(spell('tie', host.family.signature)).toBe(
      'template <class A0, …, class A3> pack<A0, …, A3> tie(A0& a0, …, A3& a3)',
    );
    expect(members.filter(({ foldedInto }) => foldedInto === host.id)).toHaveLength(3);
  });

  test('may carry their arity in their name, and be filled up with a placeholder', () => {
    const source = times(
      4,
      (n) =>
        `template <${times(n + 1, (i) => `class T${i}`)}> struct row${n + 1} : rows<${times(4, (i) => (i <= n ? `T${i}` : 'void'))}> {};`,
      '\n',
    );
    expect(symbolNamed(libraryOf(source), 'row4').family).toMatchObject({ fewest: 1, most: 4 });
  });

  test('may state it as a number', () => {
    const source = `template <class, int> struct step; ${times(6, (n) => `template <class E> struct step<E, ${n}> {};`, '\n')}`;
    const { family } = symbolsNamed(libraryOf(source), 'step').at(-1);
    expect(spell('step', family.signature)).toBe('template <class E> struct step<E, 0…5>');
  });

  test('do not take in overloads that only have digits in their types', () => {
    const library = libraryOf(
      'void f(vec1); void f(vec2); void f(vec3); template <int> struct fib; template <> struct fib<0> {}; template <> struct fib<1> {}; template <> struct fib<2> {};',
    );
    expect(library.model.symbols.filter(({ foldedInto }) => foldedInto)).toEqual([]);
  });
});

describe('function objects', () => {
  test('take the call signatures and the comment of their type, whose page they share', () => {
    const library = libraryOf(
      '/// Sorts.\nstruct sort_fn { template <class R> R operator()(R range) const noexcept; }; inline constexpr sort_fn sort{};',
    );
    expect(callsOf(library, 'sort')).toEqual(['template <class R> R sort(R range) noexcept']);
    expect(symbolNamed(library, 'sort').brief).toBe('Sorts.');
    expect(symbolNamed(library, 'sort_fn').typeOfObject).toBe('sort');
  });

  test('may be a lambda, a copy of one, or of a hidden or wrapped type', () => {
    const library = libraryOf(`
      constexpr auto twice = []<class T>(T x) -> T { return x + x; };
      constexpr auto again = twice;
      namespace detail { struct fn { int operator()(int n) const; }; }
      template <class F> struct piped : F {};
      inline constexpr piped<detail::fn> half{};`);
    expect(callsOf(library, 'twice')).toEqual(['template <class T> constexpr auto twice(T x) -> T']);
    expect(callsOf(library, 'again')).toEqual(['template <class T> constexpr auto again(T x) -> T']);
    expect(callsOf(library, 'half')).toEqual(['int half(int n)']);
    expect(symbolNamed(library, 'twice').signature).not.toContain('return');
  });

  test('have the needs of their lambda or hidden operator', () => {
    const library = libraryOf(`
      constexpr auto length = [](const auto& text) -> int { return text.size(); };
      namespace detail { struct fn { template <class Door> void operator()(Door& door) const { door.open(); } }; }
      inline constexpr detail::fn enter{};`);
    const needs = (name) => symbolNamed(library, name).calls[0].requirements.rows.map(({ expression }) => expression);
    expect([needs('length'), needs('enter')]).toEqual([['text.size()'], ['door.open()']]);
  });

  test('do not include a value of a large type that can be called', () => {
    const library = libraryOf(
      'struct grid { int operator()(int); int rows(); int cols(); int sum(); int trace(); }; const grid zero;',
    );
    expect(callsOf(library, 'zero')).toBeUndefined();
  });
});

test('each definition of a metafunction has its result', () => {
  const library = libraryOf(`
    template <class T> struct rank { static constexpr int value = 0; };
    template <class T> struct rank<T*> { using type = T; };
    template <class T> struct rank<T&> : rank<T> {};
    template <class T> struct holder { using type = T; T item; };`);
  expect(symbolsNamed(library, 'rank').map(({ result }) => `${result.member} ${plainText(result.code)}`)).toEqual([
    'value 0',
    'type T',
    'base rank<T>',
  ]);
  expect(symbolNamed(library, 'holder').result).toBeUndefined();
});

describe('inherited members', () => {
  test('of a hidden base become those of the class, with the arguments put in', () => {
    const library = libraryOf(`
      namespace detail { template <class D> struct ops { ops(); /** Twice. */ D doubled() const; void shadowed(); private: int state; }; }
      template <class T> struct num : detail::ops<num<T>> { void shadowed(int); };`);
    const members = library.model.symbols.filter(({ parent }) => parent === 'num');
    expect(members.map(({ signature }) => signature)).toEqual(['void shadowed(int)', 'num<T> doubled() const']);
    expect(members[1]).toMatchObject({ qualifiedName: 'num::doubled', brief: 'Twice.', givenBy: 'detail::ops' });
  });

  test.each(['T (C::*)() const volatile&', 'T(C::*)() unheard_of'])('get each their own argument beside %s', (odd) => {
    const library = libraryOf(`
      namespace detail { template <class A, class B, class P> struct call { B operator()(const A& a) const; }; }
      template <class C, class T> struct getter : detail::call<C, T, ${odd}> {};`);
    expect(symbolNamed(library, 'getter::operator()').signature).toBe('T operator()(const C& a) const');
  });

  test('of a listed base are listed, unless hidden by name or by private derivation', () => {
    const library = libraryOf(`
      struct a { int one, two; }; struct b : a { int two; }; struct p { int three, four; };
      struct c : b, private p { using p::four; };`);
    expect(symbolNamed(library, 'c').inherited).toEqual([
      { from: 'b', members: ['b::two'] },
      { from: 'p', members: ['p::four'] },
      { from: 'a', members: ['a::one'] },
    ]);
  });
});

describe('a name that `using` brings out', () => {
  test('is shown under the name that users type, with its members', () => {
    const library = libraryOf(
      'namespace lib { namespace inner_ { struct node { int size; }; } using inner_::node; namespace compat { using lib::node; } }',
    );
    expect(symbolNamed(library, 'lib::inner_::node')).toMatchObject({
      displayName: 'lib::node',
      displayParent: 'lib',
      otherNames: ['lib::node', 'lib::compat::node'],
    });
    expect(symbolNamed(library, 'lib::inner_::node::size').displayName).toBe('lib::node::size');
  });

  test('is public even when a hidden namespace declares it', () => {
    const library = libraryOf(
      'namespace lib { namespace detail { struct node { int size; }; struct other; } using detail::node; }',
    );
    expect(library.model.symbols.map(({ qualifiedName }) => qualifiedName)).toEqual([
      'lib',
      'lib::node',
      'lib::node::size',
    ]);
  });
});

test('a symbol of an inner or a forward header names the header that users include', () => {
  const library = libraryOf({
    'lib/Core': '#pragma once\n#include <lib/src/Core/grid.h>',
    'lib/src/Core/grid.h': '#pragma once\nstruct grid {};',
    'lib/zip.hpp': '#pragma once\n#include <lib/fwd/zip.hpp>',
    'lib/fwd/zip.hpp': '#pragma once\nvoid zip();',
  });
  expect([symbolNamed(library, 'grid').include, symbolNamed(library, 'zip').include]).toEqual([
    'lib/Core',
    'lib/zip.hpp',
  ]);
});
