import { expect, test } from 'vitest';
import { libraryOf, symbolsNamed } from '../../support/library.ts';

/** What `f` calls, with `?` after an uncertain call. */
function callsOf(source: string, name = 'f') {
  const library = libraryOf(source);
  const calls = symbolsNamed(library, name).flatMap(({ dependencies }) => dependencies?.calls ?? []);
  return calls
    .map(({ id, uncertain }) => library.entityById.get(id).symbol.qualifiedName + (uncertain ? '?' : ''))
    .sort();
}

const PEN = 'struct pen { void stroke(); }; struct brush { void stroke(); };';

test.each([
  ['the nearest scope', 'void g(); namespace a { void g(); void h() { g(); } }', ['a::g'], 'a::h'],
  ['a leading ::', 'void g(); namespace a { void g(); void h() { ::g(); } }', ['g'], 'a::h'],
  ['a local using directive', 'namespace a { void g(); } void f() { using namespace a; g(); }', ['a::g']],
  ['arity', 'namespace a { void g(int); } void g(); using a::g; void f() { g(1); }', ['a::g']],
  ['a default of an earlier declaration', 'void g(int = 0); void g(int) {} void f() { g(); }', ['g']],
  [
    'a pack of arguments',
    'namespace a { void g(int, int); } template <class... T> void f(T... x) { a::g(x...); }',
    ['a::g'],
  ],
  ['a local that hides a function', 'void g(); void f() { { auto g = [] {}; g(); } }', []],
  ['the end of a scope', 'void g(); void f() { { int g = 0; } g(); }', ['g']],
  ['an unevaluated operand', 'int g(); void f() { decltype(g()) x = sizeof(g()); }', []],
  ['an alias of a pointer', `${PEN} using link = pen*; void f(link p) { p->stroke(); }`, ['pen::stroke']],
  [
    'a deduced result',
    `${PEN} template <class T> T& same(T& x); void f(brush b) { same(b).stroke(); }`,
    ['brush::stroke', 'same'],
  ],
  ['an object from outside', `${PEN} void f(other::pen p) { p.stroke(); }`, []],
  ['a template parameter', `${PEN} template <class T> void f(T t) { t.stroke(); }`, ['brush::stroke?', 'pen::stroke?']],
  ['a generic lambda', `${PEN} void f() { [](auto t) { t.stroke(); }; }`, ['brush::stroke?', 'pen::stroke?']],
  ["a container's member on a parameter", 'struct s { int size(); }; template <class T> void f(T t) { t.size(); }', []],
  [
    'an argument that may bring its own function',
    'template <class T> void g(T); template <class T> void f(T t) { g(t); }',
    ['g?'],
  ],
  ['a qualified name in a template', 'template <class T> void g(T); template <class T> void f(T t) { ::g(t); }', ['g']],
  [
    'a class that a metafunction picks',
    `${PEN} template <class T> struct pick { using type = pen; };
    template <> struct pick<int> { using type = brush; };
    template <class T> void f(typename pick<T>::type t) { t.stroke(); }`,
    ['brush::stroke?', 'pen::stroke?'],
  ],
  [
    'a CRTP base',
    `${PEN} template <class D> struct base { D& self(); }; struct tool : base<tool> { void stroke(); };
    void f(tool t) { t.self().stroke(); }`,
    ['base::self', 'tool::stroke'],
  ],
  ['an implicit copy', 'struct s { s(int); }; void f(s a) { s b(a); }', []],
  ['a function object', 'struct g_fn { void operator()() const; }; constexpr g_fn g{}; void f() { g(); }', ['g']],
  [
    "a function object's own calls",
    'void g(); struct fn { void operator()() const { g(); } }; constexpr fn f{};',
    ['g'],
  ],
  ['a lambda in a variable', 'void g(); constexpr auto f = [] { g(); };', ['g']],
  [
    'hidden helpers in a loop',
    'void g(); namespace detail { void a(); void b() { a(); g(); } void a() { b(); } } void f() { detail::a(); }',
    ['g'],
  ],
  [
    'an uncertain hidden helper',
    'void g(); namespace detail { template <class T> void h(T) { g(); } } template <class T> void f(T t) { using detail::h; h(t); }',
    ['g?'],
  ],
  [
    'an endless alias',
    'template <class T> struct a { using type = typename a<T*>::type; }; void f(a<int>::type x) { x.y(); }',
    [],
  ],
])('a call is resolved with %s', (_, source, expected, name?) => {
  expect(callsOf(source, name)).toEqual(expected);
});

test('an overload is chosen by the types of its arguments, and a tie is recorded', () => {
  const library = libraryOf(
    'struct s {};\nvoid g(int);\nvoid g(s);\nvoid f() {\n g(s{}); }\ntemplate <class T> void h(T t) { ::g(t); }',
  );
  const [ofInt, ofClass] = symbolsNamed(library, 'g');
  expect(symbolsNamed(library, 'f')[0].dependencies.calls).toEqual([{ id: ofClass.id, file: 'lib.hpp', line: 5 }]);
  expect(symbolsNamed(library, 'h')[0].dependencies.calls).toMatchObject([{ id: ofInt.id, overloaded: true }]);
});

test('the right one of very many overloads is found', () => {
  const overloads = Array.from({ length: 200 }, (_, n) => `struct s${n} {}; void put(out&, s${n});`);
  const library = libraryOf(`struct out {}; ${overloads.join('')} void f(out& o) { put(o, s150{}); }`);
  expect(symbolsNamed(library, 'f')[0].dependencies.calls).toEqual([
    { id: symbolsNamed(library, 'put')[150].id, file: 'lib.hpp', line: 1 },
  ]);
});

test.each([
  ['a temporary', 'g(s{})', 'void g(s&&)'],
  ['a variable', 's x; g(x)', 'void g(s&)'],
  ['a constant', 'const s x; g(x)', 'void g(const s&)'],
  ['a literal with a suffix', 'g(1u)', 'void g(unsigned int)'],
  ['a specialization of a metafunction', 'pick<int>::type x; g(x)', 'void g(s&)'],
  ['more arguments than any other takes', 'g(1, 2, 3)', 'void g(int, ...)'],
])('the overload for %s is found', (_, body, signature) => {
  const library = libraryOf(`struct s {};
    template <class T> struct pick { using type = int; }; template <> struct pick<int> { using type = s; };
    void g(s&); void g(const s&); void g(s&&); void g(unsigned int); void g(int, ...);
    void f() { ${body}; }`);
  const [call] = symbolsNamed(library, 'f')[0].dependencies.calls;
  expect([library.entityById.get(call.id).symbol.signature, call.overloaded]).toEqual([signature, undefined]);
});
