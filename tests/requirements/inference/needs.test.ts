import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { defaultOptions, type Options } from '../../../src/config/options.ts';
import { diffModels } from '../../../src/diff/diff-models.ts';
import { libraryOf, symbolNamed } from '../../support/library.ts';
import { rowsIn, rowsOfBody } from './rows.ts';

const needsIn = (source: string, name = 'f') =>
  symbolNamed(libraryOf(source), name).needs?.list.map(
    ({ parameter, name, of, call }) =>
      `${parameter}${of ? ' element' : ''}: ${name}${call?.result ? ` ${call.result}` : ''}`,
  );

describe('named needs', () => {
  test.each([
    ['void f(T a, T b) { for (; a != b; ++a) use(1); *a; }', ['T: InputIterator']],
    [
      'void f(T a, T b) { while (a != b) if (*--b < *a) return; }',
      ['T: BidirectionalIterator', 'T element: LessThanComparable'],
    ],
    [
      'void f(T a, T b) { *(a + (b - a) / 2) = std::move(*a); ++a; }',
      ['T: RandomAccessIterator', 'T element: MoveAssignable'],
    ],
    ['void f(T a) { *a++ = 1; }', ['T: OutputIterator']],
    ['void f(T a, T b) { for (; a != b; ++a) *a = *b; }', ['T: ForwardIterator', 'T element: CopyAssignable']],
    ['void f(T& p) { p->go(); }', undefined],
    ['void f(T& all) { for (auto&& one : all) one.go(); }', ['T: InputRange', 'T element: element.go()']],
    ['void f(T& t) { T a = t, b = std::move(t); std::hash<T>{}(t); }', ['T: CopyConstructible', 'T: Hashable']],
    ['double f(T& g) { return g(1.0, 2); }', ['T: T(double, int) double']],
    ['void f(T& a) { a.deallocate(a.allocate(1), 1); typename T::value_type* p; }', ['T: Allocator']],
    ['void f(T& t) { if constexpr (a_v<T>) t.x(); }', undefined],
    ['requires std::integral<T> void f(T t) { -t; }', ['T: std::integral<T>', 'T: -t']],
  ])('%s', (declaration, needs) => expect(needsIn(`template <class T> ${declaration}`)).toEqual(needs));

  test("what a container's allocator constructs is its element", () => {
    const source = `template <class T, class A = std::allocator<T>> struct f {
      A a; typename std::allocator_traits<A>::pointer p;
      void grow() { std::allocator_traits<A>::construct(a, p); } };`;
    expect(needsIn(source, 'f::grow')).toEqual(['T: DefaultConstructible', 'A: Allocator']);
  });

  test("a member's list is whole, and a class has what all its constructors need", () => {
    const source =
      'template <class T> struct f { T t; f(T& a) : t(a) {} f(T& a, int) : t(a) { a.x(); } bool e() { return t == t; } };';
    expect(needsIn(source)).toEqual(['T: CopyConstructible']);
    expect(needsIn(source, 'f::e')).toEqual(['T: CopyConstructible', 'T: EqualityComparable']);
  });
});

describe('true rows', () => {
  test.each([
    ['static_assert(sizeof(T) == 0, ""); static_assert(!std::is_same_v<T, T>);', '', []],
    ['static_assert(no<T>::value);', 'template <class> struct no : std::false_type {};', []],
    [
      'static_assert(ok<T>);',
      'template <class> constexpr bool ok = false; template <> constexpr bool ok<int> = true;',
      ['ok<T> -> true'],
    ],
    ['if constexpr (a_v<T>) { t.x(); t.y(); } else t.x();', '', ['t.x()', 't.y() if a_v<T>']],
    ['if constexpr (a_v<T> && b_v<T>) if constexpr (!b_v<T>) t.x();', '', []],
    ['if constexpr (a_v<T> || b_v<T>) {} else if constexpr (b_v<T>) t.x();', '', []],
    ['if constexpr (std::is_same_v<T, T>) t.x(); else t.y();', '', ['t.x()']],
    ['std::tie(t); std::cref(t); std::ref(t)(1);', '', ['t(int)']],
    ['t = t * t + t;', '', ['t * other', 't + other', 't = std::move(other) -> move assignable']],
    ['T u = t.size() - 1;', '', ['t.size()', 'T(std::size_t) -> implicitly constructible from std::size_t']],
    ['std::size(t);', '', ['std::size(t)']],
    ['detail::unread(t); unread<1>(t);', '', []],
    ['t.take(std::move(t.part));', '', ['t.part', 't.take(std::move(t.part))']],
  ])('%s', (body, before, rows) => expect(rowsOfBody(body, before)).toEqual(rows));

  test('keep the order of operands in a callee that names them otherwise', () => {
    const callee = 'template <class U> long g(U& a, U& b) { return b - a; }';
    expect(rowsIn(`${callee} template <class T> void f(T& first, T& last) { g(first, last); }`)).toEqual([
      'T: last - first -> convertible to long',
    ]);
  });

  test('do not take the difference of two values for a third', () => {
    expect(rowsIn('template <class T> void f(T& a, T& b) { (a - b) / 2; }')).toEqual(['T: a - b', 'T: (a - b) / 2']);
  });

  test('keep two operands apart inside another operation', () => {
    expect(rowsIn('template <class T> void f(T& a, T& b) { (b - a).size(); }')).toEqual([
      'T: b - a',
      'T: (b - a).size()',
    ]);
  });

  test('do not name a helper that the documentation macro hides', () => {
    const source = `struct s { template <class T> void f(T& t) { helper(t); describe(t); }
      #if 0
      template <class T> void helper(T& t) {
        describe(t);
      }
      #endif
      };`;
    expect(rowsIn(source, 's::f')).toEqual(['T: describe(t)']);
  });
});

test('what one template needs does not depend on which others were studied', () => {
  const chain = Array.from(
    { length: 12 },
    (_, n) => `template <class T> void c${n + 1}(T& t) { t.m${n}(); c${n}(t); }`,
  );
  const fixtures = ['functions', 'classes'].map((name) =>
    readFileSync(`tests/fixtures/requirements/${name}.hpp`, 'utf8'),
  );
  const source = [...fixtures, 'template <class T> void c0(T&) {}', ...chain].join('\n').replace(/^#.*/gm, '');
  const found = (excludeInferred: string[]) => {
    const { model } = libraryOf(source, { concepts: { ...defaultOptions('/').concepts, excludeInferred } });
    return new Map(
      model.symbols.flatMap(({ id, requirements }) => (requirements ? [[id, requirements] as const] : [])),
    );
  };
  const [all, fewer] = [found([]), found(['c1', 'c2', 'c3', 'c4', 'c5', 'c6', 'c7', 'c8', 'c9'])];
  expect(fewer.size).toBe(all.size - 9);
  for (const [id, requirements] of fewer) expect(requirements).toEqual(all.get(id));
});

describe('settings', () => {
  const SOURCE = `template <std::regular Sensor> void f(Sensor& s) { s.read(); }
    template <class Sensor> void g(Sensor& s) { s.read(); }
    template <class Sensor> struct h { void a(Sensor& s) { s.a(); } void b(Sensor& s) { s.read(); } };`;
  const libraryWith = (concepts: Partial<Options['concepts']>) =>
    libraryOf(SOURCE, { concepts: { ...defaultOptions('/').concepts, ...concepts } });

  test('without inference, only what is stated is left, and turning it on is no break', () => {
    const off = libraryWith({ infer: false });
    expect(off.model.symbols.flatMap(({ requirements, needs }) => requirements ?? needs?.list ?? [])).toEqual([
      { parameter: 'Sensor', name: 'std::regular<Sensor>', evidence: 'stated' },
    ]);
    expect(off.model.concepts).toEqual([]);
    expect(diffModels(off.model, libraryWith({}).model)).toEqual([]);
  });

  test('one template, one member or one concept can be left out', () => {
    const library = libraryWith({ excludeInferred: ['g', 'h::a'] });
    expect(symbolNamed(library, 'g').requirements).toBeUndefined();
    expect(symbolNamed(library, 'h').requirements?.rows.map(({ expression }) => expression)).toEqual(['s.read()']);
    expect(library.model.concepts).toHaveLength(1);
    expect(libraryWith({ excludeInferred: ['Sensor'] }).model.concepts).toEqual([]);
    expect(libraryWith({ synthesize: false }).model.concepts).toEqual([]);
  });
});

test("a row that the first analysis had only under the class's parameter is no break", () => {
  const source = 'template <class T> struct s { T t; template <class U> void f(U& u) { t.take(u); } };';
  const old = libraryOf(source);
  delete old.model.analysisVersion;
  delete symbolNamed(old, 's::f').requirements;
  expect(diffModels(old.model, libraryOf(source).model)).toEqual([]);
});

test("a helper's assertion is a need only where it is about the user's type", () => {
  const helpers = `template <class T> struct node {};
    template <class P> void walk(P) { static_assert(std::is_pointer_v<P>); }
    template <class V> void store(V&) { static_assert(std::is_trivial_v<V>); }`;
  const source = `${helpers} template <class T> void f(T& value, node<T>* first) { walk(first); store(value); }`;
  expect(needsIn(source)).toEqual(['T: std::is_trivial_v<T>']);
});
