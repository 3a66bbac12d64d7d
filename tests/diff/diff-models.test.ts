import { describe, expect, test } from 'vitest';
import { diffModels } from '../../src/diff/diff-models.ts';
import { libraryOf } from '../support/library.ts';

const diff = (old, now) => diffModels(libraryOf(old).model, libraryOf(now).model);
const brief = (old, now) => diff(old, now).map(({ type, name, breaking }) => `${type} ${name}${breaking ? '!' : ''}`);
const reasons = (old, now) => diff(old, now).flatMap((change) => change.reasons.map(({ text }) => text));
const C =
  'template <class T> concept A = requires(T t) { t.a(); }; template <class T> concept B = A<T> && requires(T t) { t.b(); };';

describe('is no change', () => {
  test.each([
    ['a renamed parameter', 'void f(int a, int b = 1);', 'void f(int x, int y = 1);'],
    [
      'a renamed template parameter',
      'template <class T> T f(T a) { return a.g(); }',
      'template <typename U> U f(U b) { return b.g(); }',
    ],
    [
      'a renamed parameter of the class',
      'template <class T> struct v { void f(T); T x; };',
      'template <class U> struct v { void f(U); U x; };',
    ],
    [
      'a renamed parameter in a specialization',
      'template <class> struct v; template <class T> struct v<T*> {};',
      'template <class> struct v; template <class U> struct v<U*> {};',
    ],
    ['a renamed macro parameter', '#define M(a) (a + 1)', '#define M(b) (b + 1)'],
    [
      'a renamed local of a concept',
      'template <class T> concept c = requires(T a) { a.f(); a.g(); };',
      'template <class U> concept c = requires(U b) { b.g(); b.f(); };',
    ],
    ['const on the other side', 'void f(const v<const int>& a, const int b);', 'void f(v<int const> const& a, int b);'],
    ['another spelling of a number type', 'unsigned f(long int);', 'unsigned int f(signed long);'],
    [
      'an alias for a type',
      'template <class T> struct v { using r = T&; T& f(T&); };',
      'template <class T> struct v { using r = T&; r f(r); };',
    ],
    ['a trailing return type', 'int f(void);', 'auto f() -> int;'],
    [
      'a name that is now qualified',
      'namespace n { struct p {}; void f(p); }',
      'namespace n { struct p {}; void f(::n::p); }',
    ],
    ['a typedef that became an alias', 'typedef int i;', 'using i = int;'],
    [
      'a constraint in another place',
      'template <std::integral T> void f(T);',
      'template <class T> void f(T) requires std::integral<T>;',
    ],
    [
      'SFINAE that became a constraint',
      'template <class T, class = std::enable_if_t<std::is_integral<T>::value>> void f(T);',
      'template <std::integral T> void f(T);',
    ],
    ['overloads in another order', 'void f(int); void f(char);', 'void f(char); void f(int);'],
    [
      'a comment, a body or a private member',
      '/// A.\nclass c { int x; public: int f() { return 1; } };',
      '/// B.\nclass c { long y; public: int f() { return 2; } };',
    ],
  ])('%s', (_, old, now) => expect(diff(old, now)).toEqual([]));
});

describe('is a break', () => {
  test.each([
    [
      'template <std::integral T> void f(T);',
      'template <std::signed_integral T> void f(T);',
      'the constraint was tightened from `std::integral T` to `std::signed_integral T`',
    ],
    [
      `${C} template <A T> void f(T);`,
      `${C} template <B T> void f(T);`,
      'the constraint was tightened from `A T` to `B T`',
    ],
    [`${C} void f(const A auto& x);`, `${C} void f(const B auto& x);`, 'was tightened'],
    [
      'template <class T> requires P<T> || Q<T> struct s;',
      'template <class T> requires P<T> struct s;',
      'was tightened',
    ],
    [
      'template <int N> requires (N < 9) struct s;',
      'template <int N> requires (N < 9 && N != 0) struct s;',
      'was tightened',
    ],
    ['template <class T> void f(T);', 'template <class T> requires P<T> void f(T);', 'it is now constrained by `P<T>`'],
    [
      'template <class T> concept c = requires(T a) { a.f(); };',
      'template <class T> concept c = requires(T a) { { a.f() } -> std::integral; };',
      'the definition was tightened',
    ],
    ['void f(int n = 1);', 'void f(int n = 2);', 'the default argument of parameter `n` changed from `1` to `2`'],
    [
      'template <class T = int> struct s {};',
      'template <class T = long> struct s {};',
      'the default argument of template parameter `T` changed from `int` to `long`',
    ],
    ['void f(int n = 1);', 'void f(int n);', 'parameter `n` lost its default argument `1`'],
    ['void f(int);', 'void f(int, int m);', 'it has the new parameter `int m`'],
    ['void f(const s& a);', 'void f(s& a);', 'parameter `a` changed from `const s&` to `s&`'],
    ['void f(s& a);', 'void f(s a);', 'parameter `a` changed'],
    ['template <class T> void f(T a);', 'template <class T> void f(T* a);', 'parameter `a` changed'],
    [
      'template <class T> struct s {};',
      'template <class T, class U> struct s {};',
      'it has the new template parameter `class U`',
    ],
    ['template <class K, class V> void f(K, V);', 'template <class K, class V> void f(K, K);', 'parameter 2 changed'],
    ['int f();', 'char* f();', 'the return type changed from `int` to `char*`'],
    ['template <class T> using t = std::vector<T>;', 'template <class T> using t = std::list<T>;', 'the type changed'],
    ['using t = int;', 'using t = long;', 'the type changed from `int` to `long`'],
    ['struct s { int f() const; };', 'struct s { int f(); };', 'it is no longer `const`'],
    ['constexpr int f();', 'int f();', 'it is no longer `constexpr`'],
    ['void f() noexcept;', 'void f() noexcept(false);', 'it is no longer `noexcept`'],
    ['struct s { s(int); };', 'struct s { explicit s(int); };', 'it is now `explicit`'],
    ['struct s { s(const s&); };', 'struct s { s(const s&) = delete; };', 'it is now deleted'],
    ['struct s { int x; };', 'struct s { protected: int x; };', 'it is now protected'],
    ['struct b {}; struct s : b {};', 'struct b {}; struct s {};', 'it no longer derives from `b`'],
    ['struct s { };', 'struct s { virtual void f() = 0; };', 'it is pure virtual'],
    ['enum e { a = 1 };', 'enum e { a = 2 };', 'its value changed from `1` to `2`'],
    ['enum e { a };', 'enum class e { a };', 'it is now scoped'],
    ['int f();', 'int f;', 'it was a function, and is now a variable'],
    ['#define M(a) a', '#define M(a, b) a', 'it takes other arguments'],
    [
      'namespace detail { struct t { void operator()(int) const; }; } inline constexpr detail::t f{};',
      'namespace detail { struct t { void operator()(int, int) const; }; } inline constexpr detail::t f{};',
      'it has the new parameter',
    ],
    [
      'template <class C> void fill(C& x) { x.push_back(1); }',
      'template <class C> void fill(C& x) { x.reserve(); x.push_back(1); }',
      '`C` must now provide `x.reserve()`',
    ],
    [
      'template <class T, class U> void f(T& a, U& b) { a.go(); }',
      'template <class T, class U> void f(T& a, U& b) { b.go(); }',
      '`U` must now provide `b.go()`',
    ],
  ])('%s → %s', (old, now, reason) => {
    const breaking = diff(old, now).flatMap((change) => (change.breaking ? change.reasons : []));
    expect(breaking).toContainEqual({ text: expect.stringContaining(reason), breaking: true });
  });
});

describe('is a change that breaks nothing', () => {
  test.each([
    [`${C} template <B T> void f(T);`, `${C} template <A T> void f(T);`, 'was loosened'],
    [
      'template <std::random_access_iterator I> void f(I);',
      'template <std::forward_iterator I> void f(I);',
      'was loosened',
    ],
    [
      'template <class T> requires P<T> void f(T);',
      'template <class T> void f(T);',
      'the constraint `P<T>` was dropped',
    ],
    [
      'template <class T> using t = decltype(T::a + 0);',
      'template <class T> using t = std::decay_t<decltype(T::a + 0)>;',
      'the type changed',
    ],
    [
      'void f(int, char c = 0);',
      'void f(int, char c = 0, long l = 0); void f(int, char c, char*);',
      'it has the new parameter `long l = 0`',
    ],
    ['void f(int n);', 'void f(int n = 1);', 'now has the default `1`'],
    ['void f(int);', 'void f(int, int m = 0);', 'it has the new parameter'],
    [
      'template <class T> struct s {};',
      'template <class T, class U = int> struct s {};',
      'it has the new template parameter',
    ],
    ['void f(s a);', 'void f(const s& a);', 'parameter `a` changed'],
    ['void f(int a);', 'template <class T> void f(T a);', 'parameter `a` changed'],
    ['void f();', 'constexpr int f() noexcept;', 'it is now `noexcept`'],
    ['void f(int); void f(int, int);', 'void f(int, int = 0);', 'another overload takes its calls'],
    ['struct b {}; struct s : b { void f(); };', 'struct b { void f(); }; struct s : b {};', '`s::f` now names `b::f`'],
    ['namespace a { void f(); }', 'namespace b { void f(); } namespace a { using b::f; }', '`a::f` now names `b::f`'],
    [
      'template <class C> void f(C& x) { x.a(); x.b(); }',
      'template <class C> void f(C& x) { x.a(); }',
      'need no longer provide `x.b()`',
    ],
  ])('%s → %s', (old, now, reason) => {
    expect(diff(old, now).filter(({ breaking }) => breaking)).toEqual([]);
    expect(reasons(old, now)).toContainEqual(expect.stringContaining(reason));
  });
});

test('lists a class that came or went without its members, and a namespace by its members', () => {
  expect(brief('namespace n { struct a { int x; }; }', 'namespace m { struct b { int y; }; }')).toEqual([
    'added m::b',
    'removed n::a!',
  ]);
});

test('tells a removed overload from one that changed', () => {
  const changes = diff(
    'void f(int); void f(char*, int n = 1); void f(double, double, double);',
    'void f(char*, int n = 2); void f(int);',
  );
  expect(changes.map(({ type, before }) => [type, before])).toEqual([
    ['changed', 'void f(char*, int n = 1)'],
    ['removed', 'void f(double, double, double)'],
  ]);
});

test('lists a deprecation by attribute or by comment, once', () => {
  const now = '[[deprecated("use h")]] void f();\n/// \\deprecated Too slow.\nvoid g();';
  expect(brief('void f(); void g();', now)).toEqual(['deprecated f', 'deprecated g']);
  expect(reasons('void f(); void g();', now)).toEqual(['use h', 'Too slow.']);
  expect(diff(now, now)).toEqual([]);
});

test('reports a changed concept once, and not at each template that it constrains', () => {
  const library = (body) => `template <class T> concept c = requires(T t) { ${body} }; template <c T> void f(T);`;
  expect(brief(library('t.a();'), library('t.a(); t.b();'))).toEqual(['changed c!']);
});

test('follows a symbol to another header, and minds only when the old one no longer brings it', () => {
  const old = { 'a.hpp': 'void f();', 'b.hpp': '', 'c.hpp': '' };
  expect(brief(old, { ...old, 'a.hpp': '#include "b.hpp"', 'b.hpp': '#pragma once\nvoid f();' })).toEqual([]);
  expect(brief(old, { 'a.hpp': '', 'b.hpp': 'void f();' })).toEqual(['removed c.hpp!', 'changed f!']);
});

test.each(['box.txx', 'box.icc', 'box_impl.hpp', 'box-inl.h', 'box_detail/body.hpp'])(
  'merging %s into its header is no change',
  (part) => {
    const [head, body] = ['template <class T> void f(T);\n', 'template <class T> void f(T) {}\nvoid g();\n'];
    expect(brief({ 'box.hpp': `${head}#include "${part}"`, [part]: body }, { 'box.hpp': head + body })).toEqual([]);
  },
);
