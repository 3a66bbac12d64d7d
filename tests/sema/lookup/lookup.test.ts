import { expect, test } from 'vitest';
import { ancestorsOf, lookUp } from '../../../src/sema/lookup/index.ts';
import { libraryOf } from '../../support/library.ts';

const found = (source, scope, name) => {
  const library = libraryOf(source);
  return lookUp(library, library.entityById.get(scope), name.split('::')).map(({ symbol }) => symbol.qualifiedName);
};

test.each([
  ['the nearest scope', 'struct x; namespace a { struct x; struct s; }', 'x', ['a::x']],
  ['the global scope', 'struct x; namespace a { struct x; struct s; }', '::x', ['x']],
  ['a using directive', 'namespace b { struct x; } namespace a { using namespace b; struct s; }', 'x', ['b::x']],
  ['a using declaration', 'namespace b { struct x; } namespace a { using b::x; struct s; }', 'a::x', ['b::x']],
  [
    'a namespace alias',
    'namespace b::c { struct x; } namespace a { namespace d = b::c; struct s; }',
    'd::x',
    ['b::c::x'],
  ],
  ['an inline namespace', 'namespace a { inline namespace v2 { struct x; } struct s; }', 'v2::x', ['a::x']],
  ['a base', 'struct b { using x = int; }; namespace a { struct s : b {}; }', 'x', ['b::x']],
  ['an alias', 'struct b { enum { x }; }; namespace a { using c = b; struct s; }', 'c::x', ['b::x']],
  ['a template parameter, which hides', 'struct x; namespace a { template <class x> struct s; }', 'x', []],
  [
    'directives that use each other',
    'namespace b {} namespace a { using namespace b; struct s; } namespace b { using namespace a; }',
    'x',
    [],
  ],
])('a name is looked up through %s', (_, source, name, expected) =>
  expect(found(source, 'a::s', name)).toEqual(expected),
);

test('the arguments of a base choose among its specializations', () => {
  const library = libraryOf(`
    struct dense {}; struct sparse {};
    template <class> struct grid; template <class> struct sieve;
    template <class D> struct pick;
    template <class T> struct pick<grid<T>> { using type = dense; };
    template <class T> struct pick<sieve<T>> { using type = sparse; };
    template <class D> struct plain : pick<D>::type {};
    template <class T> struct sieve : plain<sieve<T>> {};`);
  expect(ancestorsOf(library, library.entityById.get('sieve')).map(({ entity }) => entity.name)).toEqual([
    'plain',
    'sparse',
  ]);
});

test('a metaprogram that never ends has no ancestors but itself', () => {
  const library = libraryOf(
    'template <class T> struct loop : loop<T*>::type { using type = typename loop<T*>::type; };',
  );
  expect(ancestorsOf(library, library.entityById.get('loop'))).toEqual([]);
});

test.each([
  ['the most specialized of two', 'pick<box<T*>>', 'boxed_pointer'],
  ['a reference', 'pick<const T&>', 'referred'],
  ['a function type', 'pick<int(T, T)>', 'binary'],
  ['an alias of the argument', 'pick<same<box<T>>>', 'boxed'],
  ['another spelling of a built-in type', 'pick<long int>', 'number'],
  ['nothing, for a parameter', 'pick<T>', 'plain'],
])('the specialization of a base is chosen by %s', (_, base, expected) => {
  const library = libraryOf(`
    struct plain {}; struct boxed {}; struct boxed_pointer {}; struct referred {}; struct binary {}; struct number {};
    template <class> struct box; template <class T> using same = T;
    template <class T> struct pick : plain {};
    template <class T> struct pick<box<T>> : boxed {};
    template <class T> struct pick<box<T*>> : boxed_pointer {};
    template <class T> struct pick<T&> : referred {};
    template <class R, class A> struct pick<R(A, A)> : binary {};
    template <> struct pick<long> : number {};
    template <class T> struct user : ${base} {};`);
  expect(ancestorsOf(library, library.entityById.get('user')).at(-1).entity.name).toBe(expected);
});
