import { describe, expect, test } from 'vitest';
import { runTparam, temporaryFolder } from '../../support/command.ts';

const needs = async (name: string, files: Record<string, string>) =>
  (await runTparam(['needs', name, 'include', '--compiler', 'g++'], { cwd: temporaryFolder(files) })).stdout;

test('headers that C++20 rejects are proved with an older standard, and the answer names it', async () => {
  const answer = await needs('box::set', {
    'include/box.hpp':
      'template <class T> struct box { box<T>(const box&); T* held; void set(const T& t) { *held = t; } };',
  });
  expect(answer).toMatch(/T: CopyAssignable\n {2}proved by g\+\+ [\d.]+ -std=c\+\+17\n/);
});

test('headers that no standard accepts keep the first error as their reason', async () => {
  const answer = await needs('touch', {
    'include/bad.hpp': 'template <class T> void touch(T&) {}\nint broken = nowhere;',
  });
  expect(answer).toMatch(/not proved: the headers do not compile: .*nowhere.* \(bad\.hpp:2\)/);
});

test('a file that a class includes between its braces is not included by itself', async () => {
  const answer = await needs('handle::operator bool', {
    'include/handle.hpp': 'template <class T> struct handle {\n  T* held;\n#include "to_bool.hpp"\n};',
    'include/to_bool.hpp': 'explicit operator bool() const { return *held == *held; }',
  });
  expect(answer).toMatch(/T: EqualityComparable\n {2}proved by/);
});

test('the compiler names a conversion and a free function that reading cannot see', async () => {
  const files = {
    'include/far.hpp': `#include <vector>
      template <class T> struct owner { T* held; owner() {} ~owner() { release(held); } };
      template <class Count> void grow(std::vector<int>& all, const Count& count) { all.reserve(count); }`,
  };
  expect(await needs('owner::owner', files)).toMatch(/T: release\(.*\)\n {2}proved by/);
  expect(await needs('grow', files)).toMatch(/Count: convertible to unsigned long\n {2}proved by/);
});

test('a default that the header only declares is taken from the header that defines it', async () => {
  const answer = await needs('cell::set', {
    'include/cell.hpp':
      'struct guard;\ntemplate <class T, class G = guard> struct cell { G g; T* held; void set(const T& t) { *held = t; } };',
    'include/guard.hpp': 'struct guard {};',
  });
  expect(answer).toMatch(/T: CopyAssignable\n(.*\n)? {2}proved by/);
});

test('a signature gets a function type, and the traits of a character get the standard ones', async () => {
  const files = {
    'include/kinds.hpp': `#include <functional>
      #include <ostream>
      template <class Signature> bool is_set(const std::function<Signature>& f) { return !!f; }
      template <class Ch, class Traits, class T> struct printer {
        void print(std::basic_ostream<Ch, Traits>& out, const T& t) { out << t; }
      };`,
  };
  expect(await needs('is_set', files)).toMatch(/proved by .* with Signature = void\(element\)/);
  expect(await needs('printer::print', files)).toMatch(/T: out << a\n {2}proved by .*Traits = std::char_traits<Ch>/);
});

test('a header that forgets <cstdint> is proved all the same', async () => {
  const answer = await needs('same', {
    'include/same.hpp': 'using code = std::uint8_t;\ntemplate <class T> bool same(const T& t) { return t == t; }',
  });
  expect(answer).toMatch(/T: EqualityComparable\n {2}proved by/);
});

test('a header for another platform does not take with it those that include it only there', async () => {
  const answer = await needs('same', {
    'include/config.hpp':
      '#pragma once\n#ifdef TINY\n#include "tiny.hpp"\n#else\nstruct slot {};\n#endif\n#include <cassert>',
    'include/tiny.hpp': `#pragma once
      inline void check() { assert(TINY_SIZE); }
      struct slot {};
      int other = TINY_OTHER;
      template <class T> void same(T*, int) {}`,
    'include/same.hpp': '#include "config.hpp"\ntemplate <class T> bool same(const T& t) { return t == t; }',
  });
  expect(answer).toMatch(/T: EqualityComparable\n {2}proved by/);
  expect(answer).toMatch(/not proved: the headers do not compile: .*TINY_SIZE/);
});

test('an umbrella that lacks a dependency does not cost the others their proofs', async () => {
  const answer = await needs('same', {
    'include/all.hpp': '#include <not_installed.h>\n#include "broken.hpp"',
    'include/broken.hpp': '#include "part.hpp"\nint broken = nowhere;\ntemplate <class T> void same(T*, int) {}',
    'include/part.hpp': '#pragma once',
    'include/same.hpp': 'template <class T> bool same(const T& t) { return t == t; }',
  });
  expect(answer).toMatch(/T: EqualityComparable\n {2}proved by/);
  expect(answer).toMatch(/not proved: the headers do not compile: .*nowhere/);
});

test('a header that wants its users to opt in is proved with that macro, and the others without', async () => {
  const guarded = (count: string) => `#ifndef LIB_EXPERIMENTAL
    #error "This may change. Use #define LIB_EXPERIMENTAL before including it."
    #endif
    template <class T> bool same(const T& t, ${count}) { return t == t; }`;
  const answer = await needs('same', {
    'include/a.hpp': guarded('int'),
    'include/b.hpp': guarded('long'),
    'include/c.hpp': 'template <class T> bool same(const T& t) { return t < t; }',
  });
  expect(answer.match(/T: EqualityComparable\n {2}proved by g\+\+ [\d.]+ -DLIB_EXPERIMENTAL\n/g)).toHaveLength(2);
  expect(answer).toMatch(/T: LessThanComparable\n {2}proved by g\+\+ [\d.]+\n/);
});

test('a template that is defined for each size is taken from the header of that size', async () => {
  const answer = await needs('fill', {
    'include/fill.hpp':
      'template <int N, class T> struct vec;\ntemplate <class T> void fill(vec<3, T>& v, const T& t) { v.x = t; }',
    'include/vec2.hpp': 'template <int N, class T> struct vec;\ntemplate <class T> struct vec<2, T> { nonsense x; };',
    'include/vec3.hpp': 'template <int N, class T> struct vec;\ntemplate <class T> struct vec<3, T> { T x; };',
  });
  expect(answer).toMatch(/T: CopyAssignable\n {2}proved by/);
});

test('a stream that the header only declares is included', async () => {
  const answer = await needs('is_next', {
    'include/next.hpp':
      '#include <iosfwd>\ntemplate <class T> using input = std::basic_istream<std::conditional_t<sizeof(T), char, char>>;\ntemplate <class T> bool is_next(input<T>& in, const T& t) { return in.good() && t == t; }',
  });
  expect(answer).toMatch(/T: EqualityComparable\n(.*\n)? {2}proved by/);
});

describe('a header that the build fills in', () => {
  const withTemplate = (text: string) =>
    needs('same', {
      'include/lib/lib.hpp':
        '#include <lib/version.hpp>\ntemplate <class T> bool same(const T& t) { return LIB_MAJOR || t == t; }',
      'include/lib/version.hpp.in': text,
    });

  test('has a stand-in when it holds only a version', async () => {
    expect(await withTemplate('#define LIB_MAJOR @PROJECT_VERSION_MAJOR@')).toMatch(
      /T: EqualityComparable\n {2}proved by/,
    );
  });

  test('has none when it holds a switch', async () => {
    expect(await withTemplate('#define LIB_MAJOR @MAJOR@\n#cmakedefine LIB_CHECKED')).toContain(
      'not proved: the compiler does not find lib/version.hpp',
    );
  });
});

test("a dependency in the project's own tree is found", async () => {
  const answer = await needs('same', {
    'CMakeLists.txt': 'project(lib)',
    'include/lib.hpp': '#include <check/check.hpp>\ntemplate <class T> void same(const T& t) { check(t, t); }',
    'third_party/check/include/check/check.hpp': 'template <class T> bool check(T& a, T& b) { return a == b; }',
  });
  expect(answer).toMatch(/T: EqualityComparable\n {2}proved by/);
});

test('a stream that the header only declares is included for its operators', async () => {
  const answer = await needs('print', {
    'include/lib.hpp':
      '#include <iosfwd>\ntemplate <class Char, class T> void print(std::basic_ostream<Char>& out, T& t) { out << 1; T copy(t); }',
  });
  expect(answer).toMatch(/T: CopyConstructible\n {2}proved by/);
});

test("a library's own limits.h does not stand in for the system's", async () => {
  const answer = await needs('same', {
    'include/lib/limits.h': '#pragma once\n#include <detail/part.h>',
    'include/lib/detail/part.h': '#pragma once',
    'include/lib/platform.h': '#pragma once\n#include <limits.h>\nconstexpr int most = INT_MAX;',
    'include/lib/same.h': '#include <lib/platform.h>\ntemplate <class T> bool same(const T& t) { return t == t; }',
  });
  expect(answer).toMatch(/T: EqualityComparable\n {2}proved by/);
});
