import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runTparam, temporaryFolder } from '../../support/command.ts';

const COMPILERS = ['g++', 'clang++-19'];
const needs = async (name, header, compiler = 'g++', more = {}) => {
  const cwd = temporaryFolder({ 'include/lib.hpp': `#pragma once\n${header}`, ...more });
  return (await runTparam(['needs', name, 'include', '--compiler', compiler], { cwd })).stdout;
};

test('an index that must be a number asks nothing of the element', async () => {
  const header = `#include <type_traits>
    template <class Element> struct row {
      template <class Index> requires std::is_nothrow_constructible_v<long, Index> && std::is_convertible_v<Index, long>
      Element& at(Index index) const { return first[static_cast<long>(index)]; }
      template <class Index> Element& only(Index index) const {
        static_assert(std::is_arithmetic<Index>::value);
        return first[static_cast<long>(index)];
      }
      Element* first;
    };`;
  for (const name of ['row::at', 'row::only']) expect(await needs(name, header)).toContain('Element: nothing\n');
  expect(await needs('row::only', header)).toContain('a number such as int or double');
});

test('does not ask for a built-in number where a class that converts will do', async () => {
  const header = `#include <type_traits>
    template <class N> struct converts : std::bool_constant<noexcept(long(*static_cast<N*>(nullptr)))> {};
    template <class N> long twice(N count) { static_assert(converts<N>::value); return 2 * long(count); }`;
  expect(await needs('twice', header)).toContain('a number, or a class that converts to one');
});

test.each(COMPILERS)('%s: names the trait that must describe a type', async (compiler) => {
  const header = `#include <type_traits>
    namespace io {
    namespace traits { template <class T> struct buffer_traits { using byte = void; }; }
    namespace detail { template <class T> struct is_buffer : std::is_object<typename traits::buffer_traits<T>::byte> {}; }
    template <class Target> void flush(Target& target) {
      static_assert(detail::is_buffer<Target>::value, "specialize buffer_traits");
      traits::buffer_traits<Target>::clear(target);
    }
    }`;
  const adapter = `#pragma once
    #include <deque>
    #include <lib.hpp>
    template <class T, class A> struct io::traits::buffer_traits<std::deque<T, A>> {
      using byte = T;
      static void clear(std::deque<T, A>& all) { all.clear(); }
    };`;
  const answer = await needs('io::flush', header, compiler, { 'include/adapters/deque.hpp': adapter });
  expect(answer).toContain('described by io::traits::buffer_traits');
  expect(answer).toMatch(/proved by .*, with Target = std::deque<element>/);
});

test('proves the members that an alias shows of a hidden class', async () => {
  const header = `namespace lib {
    namespace detail { template <class Held, bool Checked> struct cell {
      void set(const Held& value) { if constexpr (Checked) if (held == value) return; held = value; }
      Held held;
    }; }
    /// A cell that is written only when its value changes.
    template <class T> using checked_cell = detail::cell<T, true>;
    }`;
  expect(await needs('lib::checked_cell::set', header)).toMatch(/T: CopyAssignable, EqualityComparable\n {2}proved/);

  const cwd = temporaryFolder({ 'include/lib.hpp': header });
  for (const [format, ending] of [
    ['html', 'html'],
    ['markdown', 'md'],
  ]) {
    await runTparam(['build', 'include', '--prove', '--format', format, '--out', format], { cwd });
    expect(readFileSync(join(cwd, format, `api/lib/checked_cell.${ending}`), 'utf8')).toContain('nothing in general');
  }
});

test('finds an argument for each condition of an enable_if by itself', async () => {
  const header = `#include <memory>
    #include <type_traits>
    template <class P> constexpr bool is_shared_ptr = false;
    template <class T> constexpr bool is_shared_ptr<std::shared_ptr<T>> = true;
    template <class Owner, class Count, class Method>
    std::enable_if_t<is_shared_ptr<Owner> && std::is_integral_v<Count> && std::is_member_function_pointer_v<Method>>
    track(Owner, Count, Method) {}
    void track();`;
  expect(await needs('track', header)).toMatch(
    /an integer type such as int\n(.*\n)* {2}proved .*Owner = std::shared_ptr</,
  );
});

test.each(COMPILERS)('%s: proves a converting constructor, and not the copy constructor', async (compiler) => {
  const header = `struct policy { template <class T> struct handle {
      template <class U> handle(const handle<U>& other) : place(other.place) { other.place->retain(); }
      T* place;
    }; };`;
  const answer = await needs('policy::handle::handle', header, compiler);
  expect(answer).toMatch(/retain\(\)[^]*proved by .*U = a class derived from T/);
});

test('proves an assignment template, and not the assignment that the compiler adds', async () => {
  const header = `template <class T> struct slot {
      template <class U> slot& operator=(const slot<U>& other) { same = held == other.held; return *this; }
      T held;
      bool same;
    };`;
  const answer = await needs('slot::operator=', header);
  expect(answer).toMatch(/(EqualityComparable|==)[^]*proved by/);
  expect(answer).not.toContain('CopyAssignable');
});

test('asks for an enumeration of the parameter that must be one', async () => {
  const header = `#include <ostream>
    #include <type_traits>
    template <class Char, class Traits, class E, std::enable_if_t<std::is_enum_v<E>, int> = 0>
    void print(std::basic_ostream<Char, Traits>& out, E) { static_assert(std::is_trivial_v<Char>); out.put(Char()); }`;
  const answer = await needs('print', header);
  expect(answer).toMatch(/ E: .*an enumeration/);
  expect(answer).not.toMatch(/Char: .*an enumeration/);
});

test('a callable whose result is only tested gives bool, and asks nothing of the values', async () => {
  const header = `template <class T, class Func> T pick(T& one, T& other, Func func) {
      struct unread { static bool run(Func& func, T& a, T& b) { return func(a, b) ? true : false; } };
      return unread::run(func, one, other) ? one : other;
    }`;
  expect(await needs('pick', header)).toContain('T: CopyConstructible\n  Func: callable as bool(T&, T&)\n');
});
