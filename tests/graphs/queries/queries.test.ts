import { expect, test } from 'vitest';
import { FORMATS } from '../../../src/graphs/queries/formats.ts';
import { QUERIES } from '../../../src/graphs/queries/queries.ts';
import { libraryOf } from '../../support/library.ts';

function ask(source, query, name = '', transitive = false) {
  const library = libraryOf(source);
  return QUERIES.get(query).answer({ name, transitive, unit: () => library.unit, library: () => library });
}
const names = (...question) => ask(...question).lines.map((line) => line.replace(/\tlib.hpp:\d+/, ''));

test('uses and used-by are opposites, and end on recursion', () => {
  const source = `struct leaf {}; template <int N> struct list : list<N - 1> { leaf item; };
    using three = list<3>; void take(three);`;
  expect(names(source, 'uses', 'three')).toEqual(['list']);
  expect(names(source, 'uses', 'take', true)).toEqual(['three', 'list', 'leaf']);
  expect(names(source, 'used-by', 'leaf', true)).toEqual(['list', 'three', 'take']);
});

test('all that lies beyond an uncertain call is uncertain, unless a certain way leads there too', () => {
  const source = `void a(); void b(); struct s { void m() { a(); b(); } }; void sure() { b(); }
    template <class T> void f(T t) { t.m(); sure(); }`;
  expect(names(source, 'calls', 'f', true)).toEqual(['s::m\tuncertain', 'sure', 'a\tuncertain', 'b']);
});

test('a question about a hidden name shows hidden answers', () => {
  expect(names('namespace detail { void a(); void b() { a(); } }', 'callers', 'detail::a')).toEqual(['detail::b']);
});

test('a short name must fit one thing only', () => {
  const source = 'namespace a { void f(); struct s { s(); }; } namespace b { void f(); } a::s make();';
  expect(() => ask(source, 'calls', 'f')).toThrow('f could mean a::f or b::f');
  expect(names(source, 'used-by', 's')).toEqual(['make']);
});

test('unused lists hidden functions and templates that only their own declarations name', () => {
  const source = `namespace detail {
      void called(); void by_macro(); void on_windows(); void twice(); void twice() {}
      int loops(int n) { return loops(n); }
      template <int N> struct dead : dead<N - 1> { void member(); }; template <> struct dead<0> {};
      struct base { void inherited(); virtual void hook(); }; struct plain { bool operator!(); };
    }
    #define USE detail::by_macro()
    class open : public detail::base { void forgotten(); public: void never_called() { detail::called(); } };
    #ifdef _WIN32
    void w() { detail::on_windows(); }
    #endif`;
  expect(names(source, 'unused').sort()).toEqual(['detail::dead', 'detail::loops', 'detail::twice', 'open::forgotten']);
});

test('DOT quotes its labels, and dashes an uncertain call', () => {
  const source =
    'int operator""_km(long double); template <class T> void g(T) { operator""_km(1); } template <class T> void f(T t) { g(t); }';
  const dot = FORMATS.dot(ask(source, 'calls', 'f', true));
  expect(dot).toContain('n2 [label="operator\\"\\"_km"];');
  expect(dot).toContain('n0 -> n1 [style=dashed];');
});
