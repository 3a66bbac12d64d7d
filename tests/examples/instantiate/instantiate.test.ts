import { expect, test } from 'vitest';
import { instantiate } from '../../../src/examples/instantiate/from-library.ts';
import { plainText } from '../../../src/model/code.ts';
import { runTparam, temporaryFolder } from '../../support/command.ts';
import { examplesIn, guideOf } from '../../support/examples.ts';
import { libraryAt } from '../../support/library.ts';

const root = temporaryFolder({
  'grid.hpp': `#pragma once
namespace lib { inline namespace v1 {
template <bool B, class T, class F> struct pick { using type = T; };
template <class T, class F> struct pick<false, T, F> : pick<true, F, T> {};

template <int R, int C, class T = double> struct grid {
  static_assert(R >= 0, "no negative sizes");
  typedef typename pick<(R > C), int, long>::type index;
  enum { rows = R + 0 };
  T cells[R * C];
  T corner() const {
    if constexpr (R == C) { return cells[0]; }
    else if constexpr (R < C) { if (cells[0]) {} else { return 1; } return cells[R]; }
    else return -1;
  }
  void clear() {
    if constexpr (R == C) cells[0] = 1;
    for (int i = 0; i < R; ++i) if constexpr (R != C) cells[i] = 0;
  }
private:
  static constexpr bool square = R == C;
};
template <int C, class T> struct grid<1, C, T> { T row[C]; int bad() { return row[0].size(); } };
template <> struct grid<0, 0> { int nothing; };

template <int N, class T> T power(T x);
template <class T> constexpr int bytes = sizeof(T);
template <class T> using pointer = T*;
template <class T> struct undefined;
template <class T> struct outer { template <int N> struct inner { T items[N]; }; };
namespace detail { template <class T> struct hidden { using type = T; }; }
}}
namespace one { template <class T> struct twin {}; }
namespace two { template <class T> struct twin {}; }
`,
  'grid.tpp': `#include "grid.hpp"
namespace lib { inline namespace v1 {
template <int N, class T> T power(T x) { if constexpr (N == 0) return 1; else return x * power<N - 1>(x); }
}}`,
});
function reduced(subject: string, overrides = {}) {
  const { library, options } = libraryAt([root], overrides);
  return instantiate(library, options, subject);
}

test('puts the arguments in, resolves the members, and drops only the discarded branches', async () => {
  const { stdout, status } = await runTparam(['instantiate', 'grid<2, 3>', root]);
  expect(stdout).toBe(`// From the primary template
//   template <int R, int C, class T = double> struct grid
template <> struct lib::grid<2, 3> {
  static_assert(2 >= 0, "no negative sizes");
  using index = long;
  enum {
    rows = 2
  };
  double cells[6];
  double corner() const {
    if (this->cells[0]) {} else {
      return 1;
    }
    return this->cells[2];
  }
  void clear() {
    for (int i = 0; i < 2; ++i)
      this->cells[i] = 0;
  }
private:
  static constexpr bool square = false;
};
`);
  expect(status).toBe(0);
});

test.each([
  ['grid<1, 4, char>', /partial specialization\n.*grid<1, C, T>\n.*member does not compile[^]*char row\[4\];/],
  ['lib::grid<0, 0>', /explicit specialization[^]*int nothing;/],
  ['pick<false, int, char>', /It inherits type = char\n/],
  ['power<3, int>', /^template <> int power<3, int>\(int x\) \{\n {2}return x \* power<2>\(x\);\n\}$/],
  ['outer<int>::inner<2>', /int items\[2\];/],
  ['hidden<grid<2, 2>>', /using type = lib::grid<2, 2>;/],
  ['bytes<char[5]>', /^constexpr int bytes<char\[5\]> = 5;$/],
  ['pointer<grid<2, 2>>', /\nlib::grid<2, 2>\*$/],
])('reduces %s', async (subject, expected) => {
  expect(await reduced(subject)).toMatch(expected);
});

test.each([
  ['gird<2, 3>', "no template is named 'gird'; did you mean lib::grid"],
  ['grid', 'has no template arguments'],
  ['twin<int>', 'fits several templates: one::twin, two::twin'],
  ['grid<2>', 'too few template arguments'],
  ['grid<-1, -1>', 'no negative sizes'],
  ['undefined<int>', 'no definition matches it'],
])('explains why there is no %s', async (subject, message) => {
  await expect(reduced(subject)).rejects.toThrow(message);
});

test('says what to install when there is no Clang, and exits 2', async () => {
  const env = { PATH: temporaryFolder(), CXX: '' };
  const { status, stderr } = await runTparam(['instantiate', 'grid<2, 3>', root], { env });
  expect([status, stderr]).toEqual([2, expect.stringContaining('apt install clang')]);
});

test('is embedded in a guide by one line', async () => {
  const project = temporaryFolder({ 'guide.md': guideOf('// tparam: instantiate grid<0, 0>') });
  const { results, faults } = await examplesIn(project, { inputs: [root, project] });
  expect(faults).toEqual([]);
  expect(plainText(results[0].figures[0].code)).toContain('template <> struct grid<0, 0> {\n  int nothing;\n};');
});

test('works for a library that is read as C++11', async () => {
  expect(await reduced('bytes<char>', { std: 'c++11' })).toBe('constexpr int bytes<char> = 1;');
});
