import { describe, expect, test } from 'vitest';
import { runTparam, temporaryFolder } from '../../support/command.ts';

const run = async (header: string, ...args: string[]) => {
  const mine = 'struct loose { int sides() const; };\nstruct square : shape<square> { int sides() const; };';
  const cwd = temporaryFolder({
    'include/lib.hpp': `#pragma once\n${header}`,
    'mine.hpp': `#include <lib.hpp>\n${mine}`,
  });
  return (await runTparam([...args, 'include', '--compiler', 'g++'], { cwd })).stdout;
};
const needs = (name: string, header: string) => run(header, 'needs', name);

describe('a class that casts itself to its parameter', () => {
  const SHAPE = `template <class Derived> struct shape {
    int sides() const { return static_cast<const Derived&>(*this).sides(); }
    template <class D = Derived> auto corners() const -> decltype(static_cast<const D*>(nullptr)->sides()) {
      return self().sides();
    }
    friend bool operator>(const Derived& one, const Derived& other) { return other < one; }
  private:
    const Derived& self() const { return static_cast<const Derived&>(*this); }
  };`;

  test('needs a derived class, and the member that it passes a call on to', async () => {
    expect(await needs('shape::sides', SHAPE)).toMatch(
      /Derived: .*sides\(\).*, derived from shape<Derived>\n {2}proved/,
    );
  });

  test('needs it too behind a parameter of the member', async () => {
    expect(await needs('shape::corners', SHAPE)).toMatch(/Derived: .*derived from shape<Derived>\n(.*\n)? {2}proved/);
  });

  test("has its friend proved, and not the probe's own operator", async () => {
    expect(await needs('operator>', SHAPE)).toMatch(/Derived: LessThanComparable, derived from shape<Derived>\n/);
  });

  test('tells a type that it does not derive from it', async () => {
    expect(await run(SHAPE, 'fits', 'shape<loose>::sides', '--with', 'mine.hpp')).toContain(
      'Derived = loose misses derived from shape<Derived>',
    );
  });
});

test("an operator between two parameters is the library's, however its references are spaced", async () => {
  const header =
    'namespace lib { template <class T> bool operator>(T const & a, T const & b) { return a.rank() > 0; } }';
  expect(await needs('lib::operator>', header)).toMatch(/T: .*rank\(\).*\n {2}proved/);
});

test("a nested list is taken from one of the library's classes", async () => {
  const header = `#include <tuple>
    struct exact { using kinds = std::tuple<int, long>; };
    template <class Backend> void reset(Backend& backend) {
      backend.set(static_cast<typename std::tuple_element<1, typename Backend::kinds>::type>(0));
    }`;
  expect(await needs('reset', header)).toMatch(/set\(.*\n {2}proved .* with typename Backend::kinds = exact::kinds/);
});

test('an answer names the tag that it was proved with', async () => {
  const header = `namespace io {
    struct input {};
    struct output {};
    struct file { using category = input; };
    template <class Tag> struct reader;
    template <> struct reader<input> { template <class D> static int read(D& device) { return device.get(); } };
    template <> struct reader<output> {};
    template <class Device> int read(Device& device) { return reader<typename Device::category>::read(device); }
  }`;
  expect(await needs('io::read', header)).toMatch(
    /Device: typename Device::category, .*get\(\)\n {2}proved .* with typename Device::category = io::input/,
  );
});

test('a type of the library gets the size that a constraint states', async () => {
  const header = `#include <type_traits>
    template <class T, int Size> struct vec { T items[Size]; };
    template <class V> struct traits { static constexpr int size = 0; };
    template <class T, int Size> struct traits<vec<T, Size>> { static constexpr int size = Size; };
    template <class V> std::enable_if_t<traits<V>::size >= 4, bool> flat(const V& v) { return v.items[3] == v.items[0]; }`;
  expect(await needs('flat', header)).toMatch(/elements of V: EqualityComparable\n {2}proved .*V = vec<element, 4>/);
});

test('a parameter whose underlying type is asked for gets an enumeration', async () => {
  const header = `#include <type_traits>
    template <class Value, class Tag> struct field {
      static_assert(sizeof(typename std::underlying_type<Tag>::type) > 0, "");
      Value value;
      void set(const Value& next) { value = next; }
    };`;
  expect(await needs('field::set', header)).toMatch(/Value: CopyAssignable\n {2}Tag: .*an enumeration\n {2}proved/);
});

test('a number whose size is fixed is not called an integer', async () => {
  const header = `#include <type_traits>
    template <class T, int Bits> void store(T) { static_assert(std::is_arithmetic<T>::value && sizeof(T) * 8 == Bits, ""); }`;
  expect(await needs('store', header)).toMatch(/T: .*a number such as int or float\n {2}proved .*Bits = 32/);
});

test('a template of a type and a size gets std::array', async () => {
  const header = `#include <cstddef>
    template <template <class, std::size_t> class Array, class T> bool level(Array<T, 2>& a) { return a[0] == a[1]; }`;
  expect(await needs('level', header)).toMatch(/T: EqualityComparable\n {2}proved .*Array = std::array/);
});

test('a destructor is asked about by its name', async () => {
  const header = 'template <class T> struct owner { T* held; ~owner() { held->close(); } };';
  expect(await needs('owner::~owner', header)).toMatch(/T: .*close\(\)\n {2}proved/);
});

test('a policy with a default is probed too', async () => {
  const header = `struct quiet { void note(int) {} };
    template <class T, class Log = quiet> struct counter { Log* log; void bump() { log->note(1); } };`;
  expect(await needs('counter::bump', header)).toMatch(/Log: log.note\(int\)\n {2}proved by [^,]*\n/);
});

test('a consteval function is proved without being evaluated', async () => {
  const header = 'template <class T> consteval bool same(const T& one, const T& other) { return one == other; }';
  expect(await needs('same', header)).toMatch(/T: EqualityComparable\n {2}proved/);
});

test.each([
  'static_assert(std::is_trivially_copyable<T>::value, "");',
  'union { T value; char bytes[sizeof(T)]; } held; (void)held;',
])('what takes only plain bytes is not said to need a number: %s', async (body) => {
  const header = `#include <type_traits>\ntemplate <class T> void store(const T&) { ${body} }`;
  expect(await needs('store', header)).toMatch(/T: .*TriviallyCopyable\n {2}proved/);
});

test('a list gets a tuple, and a predicate a trait', async () => {
  const header = `template <class L, template <class...> class P> struct second;
    template <template <class...> class L, class A, class B, class... Rest, template <class...> class P>
    struct second<L<A, B, Rest...>, P> { static constexpr bool value = P<B>::value; };
    template <class L, template <class...> class P> constexpr bool second_is = second<L, P>::value;
    template <class L, template <class...> class P> bool ask() { return second_is<L, P>; }`;
  expect(await needs('ask', header)).toMatch(
    /proved .* with L = std::tuple<element, element, element>, P = std::is_class/,
  );
});

describe("the arguments that a library's own texts give a class", () => {
  const BUS = `namespace lib {
    template <class... Calls> struct calls;
    template <class Key, class List> struct bus;
    template <class Key, class A> struct bus<Key, calls<void(), void(A)>> { using key = Key; };
    template <class Id, class Kinds> struct queue {
      typename bus<Id, Kinds>::key last;
      bool is_last(const Id& id) const { return id == last; }
    };
  }`;
  const USE = 'lib::queue<my_id, lib::calls<void(), void(int amount)>> events;';
  const PROVED = /Id: EqualityComparable\n.*\n {2}proved .*Kinds = lib::calls<void ?\(\), void ?\(element ?\)>/;

  test('are taken from a comment', async () => {
    expect(await needs('lib::queue::is_last', `/// Use it as \`${USE}\`.\n${BUS}`)).toMatch(PROVED);
  });

  test('are taken from a test', async () => {
    const cwd = temporaryFolder({ 'include/lib.hpp': BUS, 'tests/queue.cpp': `#include <lib.hpp>\n${USE}` });
    const { stdout } = await runTparam(['needs', 'lib::queue::is_last', 'include', '--compiler', 'g++'], { cwd });
    expect(stdout).toMatch(PROVED);
  });
});

test.each(['std::is_base_of<tag, Source>::value', 'std::derived_from<Source, tag>'])(
  'a probe gets the base that a specialization asks for: %s',
  async (condition) => {
    const header = `#include <concepts>
      struct tag {};
      template <class Source, class = void> struct poller;
      template <class Source> struct poller<Source, typename std::enable_if<${condition}>::type> {
        bool poll(Source& source) { return source.ready(); }
      };`;
    expect(await needs('poller::poll', header)).toMatch(/Source: .*ready\(\).*derived from tag\n {2}proved/);
  },
);

test("a setting's mixin is tried in a class that has that setting", async () => {
  const header = `template <class T, class... Skills> struct unit : Skills::template mixin<unit<T, Skills...>>... { T held; };
    struct ordered { template <class Host> struct mixin; };
    template <class T, class... Skills> struct ordered::mixin<unit<T, Skills...>> {
      bool below(const T& limit) const { return static_cast<const unit<T, Skills...>&>(*this).held < limit; }
    };`;
  expect(await needs('ordered::mixin::below', header)).toMatch(
    /T: LessThanComparable\n.*\n {2}proved .*Skills = ordered/,
  );
});

test('a member of a hidden base may name that base', async () => {
  const header = `namespace lib {
    namespace detail { template <class T> struct list_base {
      T* first;
      bool starts_as(const list_base& other) const { return *first == *other.first; }
    }; }
    template <class T> struct list : detail::list_base<T> {};
  }`;
  expect(await needs('lib::list::starts_as', header)).toMatch(/T: EqualityComparable\n {2}proved/);
});

test('a function type is known by its name, with an underscore too', async () => {
  const header = `template <class F> struct parts;
    template <class R, class A> struct parts<R(A)> { using argument = A; };
    template <class Id, class Prototype_> struct slot {
      typename parts<Prototype_>::argument* last;
      bool is(const Id& one, const Id& other) { return one == other; }
    };`;
  expect(await needs('slot::is', header)).toMatch(
    /Id: EqualityComparable\n.*\n {2}proved .*Prototype_ = void\(element\)/,
  );
});

test('what is only dereferenced is not said to be an iterator', async () => {
  const header = 'template <class Iter> bool same(const Iter& one, const Iter& other) { return *one == *other; }';
  const answer = await needs('same', header);
  expect(answer).toMatch(/Iter: \*a\n.*: EqualityComparable\n {2}proved/);
  expect(answer).not.toContain('InputIterator');
});

test("what a policy's nested template must have is asked of the policy, not of its argument", async () => {
  const header = `template <class Shape, class Layout> struct grid {
    typename Layout::template mapping<Shape> map;
    bool dense() const { return map.is_dense(); }
  };`;
  const answer = await needs('grid::dense', header);
  expect(answer).toMatch(/Layout: .*is_dense\(\).*\n {2}proved/);
  expect(answer).toContain('Shape: nothing');
});

test("a parameter gets the library's class of its name, while the others stay probes", async () => {
  const header = `#include <type_traits>
    template <class Index> struct sizes { using count = typename std::make_unsigned<Index>::type; };
    template <class T> constexpr bool is_sizes = false;
    template <class Index> constexpr bool is_sizes<sizes<Index>> = true;
    template <class Cell, class Sizes> struct table {
      static_assert(is_sizes<Sizes>, "");
      Cell* cells;
      bool starts_with(const Cell& cell, typename Sizes::count) const { return *cells == cell; }
    };`;
  expect(await needs('table::starts_with', header)).toMatch(/Cell: EqualityComparable\n[^]*proved .*Sizes = sizes</);
});

test("a member's pack gets the pack of its class", async () => {
  const header = `#include <vector>
    template <class Lock, class... Values> struct signal {
      Lock* lock;
      std::vector<void (*)(const Values&...)> slots;
      template <class... Given> void emit(Given&&... given) { lock->wait(); slots.front()(given...); }
    };`;
  expect(await needs('signal::emit', header)).toMatch(/Lock: lock.wait\(\)\n[^]*proved .*Given = Values/);
});

test('a specialization gets what its condition asks for', async () => {
  const header = `#include <type_traits>
    template <class T, class = void> struct digest;
    template <class T> struct digest<T, typename std::enable_if<std::is_lvalue_reference<T>::value>::type> {
      static bool same(T one, T other) { return one == other; }
    };`;
  expect(await needs('digest::same', header)).toMatch(/EqualityComparable\n {2}proved .*T = element&/);
});

test('what takes only a copy that cannot throw is not said to need plain bytes', async () => {
  const header = `#include <type_traits>
    template <class T> struct is_safe : std::is_nothrow_copy_constructible<T> {};
    template <class T, bool = is_safe<T>::value> struct cell { void keep(const T&) = delete; };
    template <class T> struct cell<T, true> { void keep(const T&) {} };
    template <class T> void store(cell<T>& into, const T& value) { into.keep(value); }`;
  expect(await needs('store', header)).toMatch(/T: std::is_nothrow_copy_constructible_v(<T>)?\n {2}proved/);
});

test.each(['halved', 'fixed::doubled', 'limits::least'])(
  'what takes a class gets the arguments that an alias gives the class: %s',
  async (name) => {
    const header = `#include <type_traits>
      template <class Base, class Wide> struct fixed {
        static_assert(std::is_integral<Base>::value && std::is_integral<Wide>::value && sizeof(Wide) > sizeof(Base), "");
        Base raw;
        fixed doubled() const { return {Base(Wide(raw) * 2)}; }
      };
      using fixed_32 = fixed<int, long long>;
      template <class B, class W> fixed<B, W> halved(fixed<B, W> x) { return {B(x.raw / 2)}; }
      template <class T> struct limits;
      template <class B, class W> struct limits<fixed<B, W>> { static fixed<B, W> least() { return {1}; } };`;
    expect(await needs(name, header)).toMatch(/B(ase)?: .*an integer type such as int\n[^]*proved by .* = long long/);
  },
);

test('what must be wider than int is not said to be a floating-point type', async () => {
  const header = `#include <type_traits>
    template <class Wide> Wide widened(int raw) {
      static_assert(std::is_arithmetic<Wide>::value && sizeof(Wide) > sizeof(int), "");
      return raw;
    }`;
  expect(await needs('widened', header)).toMatch(/Wide: .*a number such as long or double\n {2}proved/);
});
