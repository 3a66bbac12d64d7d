import { expect, test } from 'vitest';
import { runTparam, temporaryFolder } from '../../support/command.ts';

async function needs(name: string, header: string, more: Record<string, string> = {}) {
  const cwd = temporaryFolder({ 'include/lib.hpp': `#pragma once\n${header}`, ...more });
  return (await runTparam(['needs', name, 'include', '--compiler', 'g++'], { cwd })).stdout;
}

const CHAIN = `template <class... Options> struct chain_hook { using chain_tag = void; chain_hook* next; };
  template <class... Options> struct chain_member_hook { chain_member_hook* next; };
  struct other_node { int weight; };`;

test('an intrusive container needs the one hook that it casts from', async () => {
  const header = `${CHAIN}
    template <class T> struct chain { chain_hook<>* head; T& front() { return *static_cast<T*>(head); } };`;
  expect(await needs('chain::front', header)).toMatch(/T: derived from chain_hook<>\n {2}proved/);
});

test('a class that the documentation shows with the parameters of another is proved as that one', async () => {
  const header = `#ifdef LIB_DOXYGEN_INVOKED
template <class T>
#else
template <class Pointer, int Size>
#endif
struct row_impl { bool same() { return **items == **items; }
#ifndef LIB_DOXYGEN_INVOKED
  Pointer items[Size];
#endif
};
#ifndef LIB_DOXYGEN_INVOKED
template <class T>
struct row : row_impl<T*, 2> {};
#endif`;
  expect(await needs('row_impl::same', header)).toMatch(/T: EqualityComparable\n {2}proved/);
});

test('a type that a macro must describe is given to that macro', async () => {
  const header = `#include <type_traits>
    template <class T> auto fields(int) -> decltype(fields_of(static_cast<T*>(nullptr)), std::true_type());
    template <class T> std::false_type fields(long);
    template <class T> void print(const T&) { static_assert(decltype(fields<T>(0))::value); }`;
  const macro = { 'include/describe.hpp': '#define LIB_DESCRIBE_STRUCT(Type, Members) int fields_of(Type*);\n' };
  expect(await needs('print', header, macro)).toMatch(/T: .*described by LIB_DESCRIBE_STRUCT\n {2}proved/);
});

test('a member that is only tested for is found in the test', async () => {
  const header = `#include <utility>
    template <class T, class = void> struct can_save { static constexpr bool value = false; };
    template <class T> struct can_save<T, decltype(void(std::declval<T&>().save(1)))> { static constexpr bool value = true; };
    template <class T> void store(T&) { static_assert(can_save<T>::value, "no"); }`;
  expect(await needs('store', header)).toMatch(/T: .*save\(.*\n {2}proved/);
});

test("an algorithm that takes only the library's iterators says what their elements need", async () => {
  const header = `template <class T> struct cursor { using segment = void; T& operator*() const; cursor& operator++(); };
    template <class T> struct bag { using iterator = cursor<T>; };
    template <class> struct is_cursor; template <class T> struct is_cursor<const cursor<T>*> { using type = bool; };
    template <class Iterator> typename is_cursor<const Iterator*>::type twins(Iterator first) { return *first == *++first; }`;
  expect(await needs('twins', header)).toMatch(/elements of Iterator: EqualityComparable\n.* proved/s);
});

test('a tag is one that the library passes to a parameter of that name', async () => {
  const header = `#include <type_traits>
    struct left {};
    template <class Tag> struct side { static_assert(std::is_same<Tag, left>::value); };
    struct pair { side<left> first; };
    template <class Tag, class T> void pick(T& t) { side<Tag> chosen; T copy(t); }`;
  expect(await needs('pick', header)).toMatch(/T: CopyConstructible\n {2}proved .*Tag = left/);
});

test('a base gets the arguments that a derived class gives it', async () => {
  const header = `#include <deque>
    #include <type_traits>
    template <class T, class Store> struct adapter {
      static_assert(std::is_same<Store, std::deque<void*>>::value);
      T* clone(const T& t) { return new T(t); }
    };
    template <class T> struct queue : adapter<T, std::deque<void*>> {};`;
  expect(await needs('adapter::clone', header)).toMatch(/T: CopyConstructible\n.*proved .*Store = std::deque/s);
});

test('a constructor that hands on a list needs a type that takes one', async () => {
  const header = `#include <initializer_list>
    template <class T> struct slot {
      template <class V> void fill(std::initializer_list<V> list) { struct s { s(std::initializer_list<V> l) { T t(l); } } _(list); }
    };`;
  expect(await needs('slot::fill', header)).toMatch(/constructible from std::initializer_list.*proved/s);
});

test('a header that lacks a class without a macro is proved with that macro', async () => {
  const header = '#include "tag.hpp"\ntemplate <class T> void mark(T& t, extra_tag) { T copy(t); }';
  const tag = { 'include/tag.hpp': '#pragma once\n#ifdef LIB_EXTENSIONS\nstruct extra_tag {};\n#endif\n' };
  expect(await needs('mark', header, tag)).toMatch(/T: CopyConstructible\n {2}proved by .* -DLIB_EXTENSIONS/);
});

test('an alias that only the documentation calls public is written out', async () => {
  const header = `template <class T> class tree {
    #ifdef LIB_DOXYGEN_INVOKED
    public:
    #endif
      typedef tree<T> self_type;
    public:
      void take(const self_type& other) { value = other.value; }
      T value;
    };`;
  expect(await needs('tree::take', header)).toMatch(/T: CopyAssignable\n {2}proved/);
});

test("an overload's constraint may name a protected class", async () => {
  const header = `template <class T> class cell {
    protected:
      struct tests { template <class U> static constexpr bool fits = sizeof(U) > 0; };
    public:
      void set();
      template <class U> requires tests::template fits<U> void set(U& u) { U copy(u); }
    };`;
  expect(await needs('cell::set', header)).toMatch(/U: .*CopyConstructible\n {2}proved/);
});

test('a template template parameter has the needs of its instances', async () => {
  const header = `template <template <class> class Store, class T> struct pool {
    Store<T> store;
    void add(const T& item) { store.insert(item); }
  };`;
  expect(await needs('pool::add', header)).toMatch(/Store: .*insert\(.*\n.*\n {2}proved by [^,]*$/);
});

test('a template that admits only some types names those, and one that the search fails on does not', async () => {
  const header = `#include <string>
    #include <type_traits>
    struct date {};
    template <class Value> struct field {
      static_assert(std::is_same_v<Value, date> || std::is_same_v<Value, std::string>, "not a value");
      bool empty() const { return false; }
    };
    using day = field<date>;
    struct text { int** rows; };
    template <class Text> void clear(Text& t) { struct s { s(Text& u) { **u.rows = 0; } } _(t); }`;
  expect(await needs('field::empty', header)).toMatch(/Value: .*a type such as date or std::string\n {2}proved/);
  expect(await needs('clear', header)).not.toContain('such as');
});

test('an assertion that names a kind of type leads to it', async () => {
  const header = `template <class T> struct matrix { static constexpr int columns = 2; T& at(); };
    template <class T> struct vector { static constexpr int columns = 1; T& at(); };
    template <class T> struct is_dense;
    template <class T> struct is_dense<matrix<T>> {};
    template <class T> struct is_dense<T*> {};
    template <class Matrix> void clear(Matrix& m) {
      static_assert(sizeof(Matrix) == 1 && Matrix::columns == 1, "ONLY_FOR_VECTORS");
      m.at() = m.at();
    }`;
  expect(await needs('clear', header)).toMatch(/CopyAssignable\n.*vector<element>/s);
});

test('an expression is a sum of two of the classes that have its members', async () => {
  const header = `template <class A, class B> struct sum { using operands = char[2]; A left; B right; };
    template <class T> struct leaf { using operands = char[1]; T* value; };
    template <class T> sum<leaf<T>, leaf<T>> operator+(leaf<T>&, leaf<T>&);
    template <class Expr> bool twins(Expr& e) {
      static_assert(sizeof(typename Expr::operands) == 2);
      struct s { bool same; s(Expr& f) : same(*f.left.value == *f.right.value) {} };
      return s(e).same;
    }`;
  expect(await needs('twins', header)).toContain('Expr = decltype(leaf<element>() + leaf<element>())');
});

test('two parameters that meet in an operator are tried as one type, and the others are left apart', async () => {
  const header = `#include <type_traits>
    template <class A, class Mode, class B> bool same(A& a, Mode&, B& b) {
      static_assert(!std::is_same_v<A, Mode> && std::is_class_v<A>);
      struct s { bool is; s(A& x, B& y) : is(x == y) {} };
      return s(a, b).is;
    }`;
  expect(await needs('same', header)).toMatch(/A: .*EqualityComparable\n.*proved .*B = A/s);
});

test('a variable template is asked about with a list of elements, where an empty one compiles too', async () => {
  const header = `struct none {};
    template <class Head> struct one {};
    template <class List> struct size;
    template <> struct size<none> { static constexpr int value = 0; };
    template <class Head> struct size<one<Head>> { static constexpr int value = sizeof(Head{}); };
    inline constexpr int empty = size<none>::value;
    template <class List> inline constexpr int size_v = size<List>::value;`;
  expect(await needs('size_v', header)).toMatch(/DefaultConstructible\n.*proved .*List = one<element>/s);
});

test('a probe with the right members is preferred to a class of the library that has them', async () => {
  const header = `struct half { static constexpr int num = 1, den = 2, sign = 1; };
    template <class R> int value() {
      struct a { static int of() { return R::num; } };
      struct b { static int of() { return R::den; } };
      struct c { static int of() { return R::sign; } };
      return a::of() * c::of() / b::of();
    }`;
  expect(await needs('value', header)).toMatch(/R::den.*\n {2}proved by [^,]*$/);
});
