import { describe, expect, test } from 'vitest';
import { requirementsIn, rowsIn, rowsOfBody } from './rows.ts';

test('says what a reading and a filter must give, and where', () => {
  const { rows, gaps } = requirementsIn(`template <class Sensor, class Filter>
    int f(Sensor sensor, Filter filter) {
      double raw = sensor.read();
      return filter(raw);
    }`);
  expect(rows).toMatchObject([
    { parameter: 'Sensor', expression: 'sensor.read()', result: 'convertible to double', file: 'lib.hpp', line: 3 },
    { parameter: 'Filter', expression: 'filter(double)', result: 'convertible to int', file: 'lib.hpp', line: 4 },
  ]);
  expect(gaps).toEqual([]);
});

test('a call needs the default arguments that it leaves out, and no others', () => {
  const callee = 'template <class U> void g(U& u, U low = U(0), U high = U::most()) {}';
  expect(rowsOfBody('g(t);', callee)).toEqual(['T(int)', 'T::most() -> convertible to T']);
  expect(rowsOfBody('g(t, T());', callee)).toEqual(['T() -> default constructible', 'T::most() -> convertible to T']);
});

describe('kinds of need', () => {
  test.each([
    ['t.size = 1;', ['t.size', 't.size = 1']],
    ['t->run("x");', ['t->run(const char*)']],
    ['t.owner().name();', ['t.owner()', 't.owner().name()']],
    ['t.template get<0>();', ['t.get<0>()']],
    ['using U = typename T::template rebind<int>;', ['typename T::template rebind<int> -> a type']],
    ['typename T::cell a, b = a;', ['typename T::cell -> default constructible, copy constructible']],
    ['T::reset(1.5f);', ['T::reset(float)']],
    ['constexpr int n = T::size;', ['T::size -> a constant expression, convertible to int']],
    ['if (t[0u]) --t;', ['t[unsigned] -> usable as a condition', '--t']],
    ['T a; T b(1, true);', ['T() -> default constructible', 'T(int, bool)']],
    ['T a = 0;', ['T(int) -> implicitly constructible from int']],
    [
      'T a = std::move(t); t = std::move(a);',
      ['T(std::move(t)) -> move constructible', 't = std::move(other) -> move assignable'],
    ],
    ['auto a = t; auto b = std::move(a);', ['T(t) -> copy constructible']],
    ['auto& a = t; const T* p = &a;', []],
    ['static_cast<long>(t);', ['long(t) -> explicitly convertible to long']],
    ['auto& r = t.get();', ['t.get() -> an lvalue']],
    ['for (auto& x : t) x.go();', ['for (auto&& element : t) -> an lvalue', 'element.go()']],
    ['for (auto i = t.begin();;) ++i;', ['t.begin() -> an iterator t_it', '++t_it']],
    ['auto& [a, b] = t; b.go();', ['auto&& [part1, part2] = t', 'get<1>(t).go()']],
    ['using std::swap; swap(t, t);', ['swap(t, other)']],
    ['describe(&t);', ['describe(T*)']],
    ['assert(t.ok());', ['t.ok() -> usable as a condition']],
    ['std::hash<T>{}(t);', ['std::hash<T>{}(t)']],
    ['"a" + t;', ['"a" + t']],
    ['std::cout << t;', ['std::ostream << t']],
    ['static_assert(sizeof(T) > 1, "");', ['sizeof(T) > 1 -> true']],
    ['[&] { t.go(); };', ['t.go()']],
    ['auto g = [](auto& x) { x.go(); }; g(t.part);', ['t.part', 't.part.go()']],
    ['using R = decltype(std::declval<T&>().go());', ['t.go()']],
    ['bool b = noexcept(t.go()) && requires { t.stop(); };', []],
  ])('%s', (body, rows) => expect(rowsOfBody(body)).toEqual(rows));

  test('reads a lambda that calls itself once, and goes on after it', () => {
    const body = 'auto g = [](auto self, auto& x) { self(self, x); self(self, x); x.go(); }; g(g, t); t.stop();';
    const { rows, gaps } = requirementsIn(`template <class T> void f(T& t) { ${body} }`);
    expect(rows.map(({ expression }) => expression)).toEqual(['t.go()', 't.stop()']);
    expect(gaps).toEqual([]);
  });

  test('marks what is used on a constant', () => {
    const { rows } = requirementsIn('template <class T> void f(const T& a, T& b) { a.look(); b.touch(); }');
    expect(rows.map(({ onConst }) => onConst)).toEqual([true, undefined]);
  });

  test('moves a local that is returned, and copies a reference', () => {
    expect(rowsIn('template <class T> T f(T t) { return t; }')).toEqual(['T: T(std::move(t)) -> move constructible']);
    expect(rowsIn('template <class T> T f(T& t) { return t; }')).toEqual(['T: T(t) -> copy constructible']);
  });

  test('reads packs, folds and auto parameters', () => {
    expect(rowsIn('template <class F, class... A> void f(F g, A&... a) { g(a...); (a.go(), ...); }')).toEqual([
      'F: g(a...)',
      'A: a.go()',
    ]);
    expect(rowsIn('void f(auto& bell) { bell.ring(); }')).toEqual(['decltype(bell): bell.ring()']);
  });

  test('does not repeat what a constraint states', () => {
    const source = 'template <class T> concept c = requires(T t) { t.a(); }; template <c T> void f(T& t) { t.b(); }';
    expect(rowsIn(source)).toEqual(['T: t.b()']);
  });
});

describe('conditions', () => {
  test('names the branch of if constexpr', () => {
    expect(rowsOfBody('if constexpr (a_v<T> || b_v<T>) t.x(); else if constexpr (!c_v<T>) t.y(); else t.z();')).toEqual(
      [
        't.x() if (a_v<T> || b_v<T>)',
        't.y() if !(a_v<T> || b_v<T>) && !c_v<T>',
        't.z() if !(a_v<T> || b_v<T>) && c_v<T>',
      ],
    );
  });

  test('drops the condition of what is needed anyway', () => {
    expect(rowsOfBody('if constexpr (a_v<T>) t.x(); t.x();')).toEqual(['t.x()']);
  });

  test("words a callee's condition in the caller's terms, and decides a literal one", () => {
    const callee =
      'template <bool B, class U> void g(U& u) { if constexpr (B) u.no(); else if constexpr (a_v<U>) u.x(); }';
    expect(rowsOfBody('g<false>(t);', callee)).toEqual(['t.x() if a_v<T>']);
  });
});

describe('calls', () => {
  test('links to the line in the callee, and names the callee', () => {
    const source =
      'namespace n { template <class U> bool g(U& u) {\n return u.open(3); } }\ntemplate <class T> void f(T& t) { n::g(t); }';
    expect(requirementsIn(source).rows).toMatchObject([{ expression: 't.open(int)', line: 2, via: 'n::g' }]);
  });

  test.each([
    [
      'by arity',
      'template <class U> void g(U& u) { u.a(); } template <class U> void g(U& u, int) { u.b(); }',
      'g(t, 1);',
      ['t.b()'],
    ],
    [
      'by tag',
      'struct x {}; struct y {}; template <class U> void g(U& u, x) { u.a(); } template <class U> void g(U& u, y) { u.b(); }',
      'g(t, y{});',
      ['t.b()'],
    ],
    [
      'by pattern',
      'template <class U> void g(U u) { u.a(); } template <class U> void g(U* u) { u->b(); }',
      'g(&t);',
      ['t.b()'],
    ],
    ['copying what is taken by value', 'template <class U> void g(U) {}', 'g(t);', ['T(t) -> copy constructible']],
    [
      'forwarding',
      'template <class U> void g(U&& u) { auto c = std::forward<U>(u); }',
      'g(std::move(t));',
      ['T(std::move(t)) -> move constructible'],
    ],
    ['to a function that is no template', 'void g(long);', 'g(t.id());', ['t.id() -> convertible to long']],
    [
      'with a deduced result',
      'template <class U> auto& g(U& u) { return u.part; }',
      'g(t).go();',
      ['t.part', 't.part.go()'],
    ],
    [
      'through a function object',
      'struct G { template <class U> void operator()(U& u) const { u.a(); } }; constexpr G g{};',
      'g(t);',
      ['t.a()'],
    ],
    [
      'into a constructor and destructor',
      'template <class U> struct G { U& u; G(U& v) : u(v) { u.a(); } ~G() { u.b(); } };',
      'G<T> g(t);',
      ['t.b()', 't.a()'],
    ],
    [
      'in mutual recursion',
      'template <class U> void h(U& u); template <class U> void g(U& u) { u.a(); h(u); } template <class U> void h(U& u) { u.b(); g(u); }',
      'g(t);',
      ['t.a()', 't.b()'],
    ],
    ['into the standard library', '', 'std::min(t, t);', ['t < other -> usable as a condition']],
    ['into a standard container', '', 'std::vector<T> v; v.front().go();', ['t.go()']],
  ])('follows a call %s', (_, before, body, rows) => expect(rowsOfBody(body, before)).toEqual(rows));

  test("takes a trait's primary template, and says that a specialization lifts its needs", () => {
    const trait = 'template <class U> struct tr { using id = typename U::id; }; template <class U> struct tr<U*> {};';
    expect(rowsOfBody('using I = typename tr<T>::id;', trait)).toEqual(['typename T::id -> a type unless tr']);
  });

  test('names the forms of a template that only specializations define', () => {
    const at =
      'template <class...> struct list {}; template <class> struct size; template <class... A> struct size<list<A...>> {};';
    expect(rowsOfBody('size<T> s;', at)).toEqual(['T -> of the form list<…>, or size is specialized for it']);
  });

  test('asks of a part what the function asks of the whole', () => {
    expect(rowsIn('template <class N> void f(const N& n) { f(n.left()); }')).toEqual([
      'N: n.left() -> passed back in as N, so all of this applies to it too',
    ]);
  });
});

describe('gaps', () => {
  const gapsOf = (body: string, before = '') =>
    requirementsIn(`${before}\ntemplate <class T, class Other> void f(T& t) { ${body} }`).gaps;

  test.each([
    ['a function outside', 'far::away(t, 1);', /passed to far::away, which is outside/],
    ['a local class', 'struct s { T x; };', /local class/],
    ['unreadable code', 't t t;', /could not be read/],
    ['a chosen type', 'std::conditional_t<sizeof(T) == 1, T, int> x;', /chosen by a condition/],
  ])('marks %s, for the parameters in it alone', (_, body, reason) => {
    expect(gapsOf(body)).toEqual([{ parameter: 'T', reason: expect.stringMatching(reason), file: 'lib.hpp', line: 2 }]);
  });

  test('lists only what all the possible overloads need', () => {
    const overloads = `template <class U> requires a_v<U> void g(U& u) { u.both(); u.a(); }
      template <class U> requires b_v<U> void g(U& u) { u.both(); u.b(); }`;
    expect(rowsOfBody('g(t);', overloads)).toEqual(['t.both()']);
    expect(gapsOf('g(t);', overloads)).toMatchObject([{ reason: expect.stringMatching(/which overload of g/) }]);
  });

  test('does not choose between a detector and its fallback', () => {
    const trait = `template <class U, class = void> struct tr { using x = typename U::a; };
      template <class U> struct tr<U, std::void_t<typename U::b>> { using x = typename U::b; };`;
    expect(rowsOfBody('using X = typename tr<T>::x;', trait)).toEqual([]);
    expect(gapsOf('using X = typename tr<T>::x;', trait)).toHaveLength(1);
  });

  test('ends a recursion in which the types grow, and says so', () => {
    const grow = 'template <class U> struct w { U u; }; template <class U> void g(U& u) { w<U*> x; g(x); }';
    expect(gapsOf('g(t);', grow)).toMatchObject([{ reason: expect.stringMatching(/deeper/) }]);
  });

  test('lists thirty rows, and says that there are more', () => {
    const calls = Array.from({ length: 500 }, (_, index) => `t.m${index}();`).join('');
    expect(rowsOfBody(calls)).toHaveLength(30);
    expect(gapsOf(calls).at(-1)?.reason).toMatch(/more needs/);
  });
});

test('gives equal needs equal keys, whatever the names and places of the parameters', () => {
  const keys = (source: string) => requirementsIn(source).rows.map(({ key }) => key);
  const one = keys('template <class It, class P> void f(It first, It last, P p) { first != last; p(*first); }');
  const other = keys('template <class Fn, class Pos> void f(Fn g, Pos a) { g(*a); Pos& b = a; b != a; }');
  expect(one.toSorted()).toEqual(other.toSorted());
  expect(new Set(one).size).toBe(3);
});

test.each([
  ['put<2>(t);', ['t.sized()']],
  ['put<sizeof(T)>(t);', ['t.sized()']],
  ['put<T>(t);', ['t.whole()']],
])('a number is no type, and a type no number: %s', (body, rows) => {
  const overloads = `template <class U> void put(U& u) { u.whole(); }
    template <int Size, class U> void put(U& u) { u.sized(); }`;
  expect(rowsOfBody(body, overloads)).toEqual(rows);
});
