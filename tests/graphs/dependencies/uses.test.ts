import { expect, test } from 'vitest';
import { libraryOf, symbolNamed } from '../../support/library.ts';

function usesOf(source: string, name = 'x') {
  const library = libraryOf(source);
  const uses = symbolNamed(library, name).dependencies?.uses ?? [];
  return uses.map(({ id, via }) => library.entityById.get(id).symbol.qualifiedName + (via ? ` via ${via}` : '')).sort();
}

test.each([
  [
    'bases, defaults and members',
    'struct a; struct b; struct c; template <class T = a> struct x : b { c* m; };',
    ['a', 'b', 'c'],
  ],
  ['the body of a member defined outside', 'struct a {}; struct x { void f(); }; void x::f() { a local; }', ['a']],
  ['the class of a nested type', 'template <class> struct a { using type = int; }; using x = a<int>::type;', ['a']],
  ['the enumeration of an enumerator', 'enum colour { red }; int x() { return red; }', ['colour']],
  ['a function that is not called', 'void f(); void g(); void x() { g(); auto p = &f; }', ['f']],
  ['no name that a parameter hides', 'struct T; int n; template <class T> void x(T, int n) { ++n; }', []],
  ['no name that a local hides', 'int n, m; int x() { int n = 2; return n * m; }', ['m']],
  ['no member of an object', 'int n; struct s { int n; }; int x(s* p) { return p->n; }', ['s']],
  [
    'what a hidden helper uses',
    'struct a; namespace detail { using b = a; } using x = detail::b*;',
    ['a via detail::b'],
  ],
])('a symbol uses %s', (_, source, expected) => {
  expect(usesOf(source)).toEqual(expected);
});

test('a trait that is specialized all over the library leads only to its specialization for the user', () => {
  const files = Object.fromEntries(
    ['a', 'b', 'c', 'd', 'x'].map((name) => [
      `${name}.hpp`,
      `namespace detail { template <class> struct traits; } struct ${name}; struct ${name}_tag;
       template <> struct detail::traits<${name}> { using tag = ${name}_tag; };
       struct ${name} { using tag = detail::traits<${name}>::tag; };`,
    ]),
  );
  expect(usesOf(files)).toEqual(['x_tag via detail::traits']);
});
