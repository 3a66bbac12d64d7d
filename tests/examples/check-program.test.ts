import { describe, expect, test } from 'vitest';
import { plainText } from '../../src/model/code.ts';
import { answersOf, checkBlocks, COMPILERS } from '../support/examples.ts';

describe.each(COMPILERS)('with %s', (command) => {
  const check = (...blocks: string[]) => checkBlocks(blocks, { compiler: { command } });

  test('answers for types, constants, variables and parameters, in any scope', async () => {
    const { results, faults } = await check(`// tparam: compile
enum class colour { red, green };
struct point { int x; private: int y = 0; public: constexpr point(int x) : x(x) {} };
template <class T> struct box { using type = const T*; static constexpr unsigned size = sizeof(T); };
typedef box<long>::type pointer;
//                      ^?
static_assert(box<char[3]>::size == 3);
//                          ^?
constexpr colour shade = colour::green;
//               ^?
constexpr double half = 0.5;
//               ^?
constexpr point origin{0};
//              ^?
template <class T> void visit(T& item) {
//                               ^?
}
void use(int (&numbers)[2]) {
  for (auto& number : numbers) { visit(number); }
  //         ^?
  for (long i = 0; i < 2; ++i) { visit(i); }
  //        ^?
  auto [first, second] = numbers;
  //    ^?
  if (second) visit(first); else visit(second);
  //                ^?
  auto twice = [](int n) { return 2 * n; }(first);
  //   ^?
}`);
    expect(faults).toEqual([]);
    expect(answersOf(results[0])).toEqual([
      'const long*',
      'unsigned int = 3',
      'colour = colour::green',
      'double = 0.5',
      'const point',
      'int&',
      'long&',
      'int&',
      'long',
      'int',
      'int',
      'int',
    ]);
  });

  test('answers in C++11, and when warnings are errors', async () => {
    const flags = ['-Wall', '-Wextra', '-pedantic', '-Werror'];
    const blocks = [
      '// tparam: run\nconstexpr int n = 6 * 7;\n//            ^?\nint main() { return n - 42; }',
      '// tparam: run continue\nusing t = char;\n//    ^?\nint main() {}',
    ];
    const { results, faults } = await checkBlocks(blocks, { std: 'c++11', compiler: { command, flags } });
    expect(faults).toEqual([]);
    expect(results.flatMap(answersOf)).toEqual(['int = 42', 'char']);
  });

  test('builds one program across blocks, and runs each main for its own block', async () => {
    const { results, faults, notes } = await check(
      '// tparam: compile\n#include <cstdio> // tparam: hide\nint twice(int n) { return 2 * n; }',
      '// tparam: run continue\nint main() { std::printf("%d\\n", twice(1)); }',
      '// tparam: run continue\nstd::printf("%d\\n", twice(2));',
      '// tparam: compile continue\nint main(int argc, char**) {\n  int n = twice(3) * argc;',
      '// tparam: run continue\n  std::printf("%d\\n", n);\n}',
    );
    expect(faults).toEqual([]);
    expect(results.map(({ output }) => output)).toEqual([undefined, '2\n', '4\n', undefined, '6\n']);
    expect(plainText(results[0].code)).toBe('int twice(int n) { return 2 * n; }');
    expect(results[1].program).toMatch(/^#include <cstdio>\nint twice.*\n\nint main/);
    expect(notes).toContainEqual(expect.stringContaining('1 check made'));
  });

  test('shows the error of a fail block with its line, and keeps the block out of the program', async () => {
    const { results, faults } = await check(
      '// tparam: compile\ntemplate <class T> concept sized = requires(T t) { t.size(); };\nvoid measure(sized auto);',
      '// tparam: fail continue\n// tparam: expect t.size()\nint fine;\nvoid f() { measure(1); }',
      '// tparam: compile continue\nint fine;',
    );
    expect(faults).toEqual([]);
    expect(results[1]).toMatchObject({ status: 'passed', diagnosticLine: 1 });
    expect(results[1].diagnostic).toMatch(/^error: no matching function.*(\nnote: .*)*'t\.size\(\)'[^\n]*$/);
  });

  test('reports each way to fail at its line', async () => {
    const { results, faults } = await check(
      '// tparam: compile\nint a;\nint b = missing;',
      '// tparam: fail\nint a;',
      '// tparam: fail\n// tparam: expect incomplete\nint a = typo;',
      '// tparam: fail\n#include <no/such/header.hpp>',
      '// tparam: run\n#include <cassert>\nint main() {\n  assert(1 == 2);\n}',
      '// tparam: run\nint main() { return 3; }',
      '// tparam: run\nint f();\nint main() { return f(); }',
      '// tparam: compile\nnamespace ns { int a; }\nint b = ns::a;\n//      ^?',
      '// tparam: compile\ntemplate <class T> void f() { T a;\n//                              ^?\n}',
    );
    expect(results.map(({ status }) => status)).toEqual(Array(9).fill('failed'));
    expect(faults).toEqual(
      [
        /^guide.md:6 failed-example: the example does not compile: .*'missing'/,
        /^guide.md:10 .*marked to fail, but the compiler accepts it/,
        /^guide.md:17 .*does not mention 'incomplete': .*'typo'/,
        /^guide.md:22 .*no\/such\/header.hpp/,
        /^guide.md:29 .*ended by SIGABRT\n.*1 == 2/,
        /^guide.md:34 .*ended with status 3/,
        /^guide.md:39 .*undefined reference to 'f\(\)'/,
        /^guide.md:47 .*cannot tell what 'ns' is/,
        /^guide.md:53 .*never instantiated/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });
});

test('blames the block with the error once, and leaves the rest of its program unchecked', async () => {
  const { results, faults } = await checkBlocks([
    '// tparam: compile\nint a = missing;',
    '// tparam: compile continue\nint b;',
    '// tparam: fail continue\nint c = nullptr;',
  ]);
  expect(results.map(({ status }) => status)).toEqual(['failed', 'unchecked', 'unchecked']);
  expect(faults).toEqual([expect.stringMatching(/^guide.md:5 /)]);
});

test('stops an example that prints without end', async () => {
  const { faults } = await checkBlocks(['// tparam: run\n#include <cstdio>\nfor (;;) std::puts("again");']);
  expect(faults).toEqual([expect.stringContaining('the example wrote more than 64 kB')]);
});

test('refuses to continue where there is nothing to continue', async () => {
  const { faults } = await checkBlocks(['// tparam: compile continue\nint a;']);
  expect(faults).toEqual([expect.stringMatching(/^guide.md:4 .*no compile or run block above/)]);
});
