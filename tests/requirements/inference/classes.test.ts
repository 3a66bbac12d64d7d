import { expect, test } from 'vitest';
import { rowsIn } from './rows.ts';

const rowsOfClass = (members: string, head = '') =>
  rowsIn(`template <class T> struct f ${head} { ${members} };`).map((row) => row.replace(/^T: /, ''));

test('sets what one member needs apart from what the class does', () => {
  const rows = rowsOfClass('using cell = typename T::cell; void a() { cell c; T::go(); } void b() { T::go(); }');
  expect(rows).toEqual([
    'typename T::cell -> a type',
    'typename T::cell -> default constructible for a',
    'T::go() for a,b',
  ]);
});

test('puts the needs of a private member down to the public ones that reach it', () => {
  expect(rowsOfClass('void a() { b(); } private: T t; void b() { t.go(); } void c() { t.never(); }')).toEqual([
    't.go() for a',
  ]);
});

test('makes the members that a constructor leaves out', () => {
  expect(rowsOfClass('T a; f() {} f(int n) : a(n) {}')).toEqual(['T() -> default constructible for f', 'T(int) for f']);
});

test('follows a CRTP cast, through a helper too', () => {
  expect(rowsOfClass('void a() { self().step(); } private: T& self() { return *static_cast<T*>(this); }')).toEqual([
    'struct T : f<T> -> derived from f<T> for a',
    't.step() for a',
  ]);
});

test('finds members in a base that is a parameter', () => {
  expect(rowsOfClass('using T::b; void m() { this->a(); b(); T::c(); }', ': T')).toEqual([
    'struct derived : T {} -> usable as a base class',
    't.a() for m',
    't.b() for m',
    't.c() for m',
  ]);
});

test('reads friends, inner classes and the destructor', () => {
  const members = 'T t; ~f() { t.a(); } friend void g(f& x) { x.t.b(); } struct in { void h(T& u) { u.c(); } };';
  expect(rowsOfClass(members)).toEqual(['t.a()', 'u.c() for in::h', 't.b() for g']);
});

test('reads a definition outside the class, whose parameter has another name', () => {
  const source =
    'template <class T> struct f { void a(T&); }; template <class U> void f<U>::a(U& u) { u.go(U::speed); }';
  expect(rowsIn(source)).toEqual(['T: T::speed for a', 'T: t.go(T::speed) for a']);
});

test("gives a member template the rows of its own parameters, and the class those of the class's", () => {
  const source = 'template <class T> struct f { T t; template <class U> void a(U& u) { t.take(u.id()); } };';
  expect(rowsIn(source)).toEqual(['T: t.take(u.id()) for a']);
  expect(rowsIn(source, 'f::a')).toEqual(['U: u.id()', 'U: t.take(u.id())']);
});

test('takes on the members of a hidden base', () => {
  const source =
    'namespace detail { template <class U> struct b { void a(U& u) { u.go(); } template <class V> void c(V& v) { v.stop(); } }; } template <class T> struct f : detail::b<T> {};';
  expect(rowsIn(source)).toEqual(['T: u.go() for a']);
  expect(rowsIn(source, 'f::c')).toEqual(['V: v.stop()']);
});

test('follows a concept that is asserted as a checking class', () => {
  const source = `template <class U> struct Runner { U u; ~Runner() { u.run(); } };
    template <class T> void f(T&) { typedef check<&requirement<void (*)(Runner<T>)>::failed> concept_check; }`;
  expect(rowsIn(source)).toEqual(['T: t.run()']);
});

test("leaves out what a parameter's own class has needed already", () => {
  const source =
    'template <class U> struct m { using s = typename U::scalar; U& get(); }; template <class T> void f(m<T>& x) { x.get().go(); }';
  expect(rowsIn(source)).toEqual(['T: t.go()']);
});

test('reads alias templates and template template parameters', () => {
  expect(rowsIn('template <template <class> class F, class T> using f = typename F<T>::type;')).toEqual([
    'F: F<T> -> a type',
    'F: typename F<T>::type -> a type',
  ]);
});
