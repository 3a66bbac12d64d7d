import { expect, test } from 'vitest';
import { plainText } from '../../../src/model/code.ts';
import { checkBlocks } from '../../support/examples.ts';

async function traceOf(code: string) {
  const { results, faults } = await checkBlocks([`// tparam: compile\n${code}`]);
  expect(faults).toEqual([]);
  return results[0].figures[0].steps.map(
    ({ depth, instance, matched, pattern, result }) =>
      `${depth} ${plainText(instance)} | ${matched} ${plainText(pattern).replace('\n', ' ')} | ${plainText(result?.code)}`,
  );
}

const FACTORIAL = `template <int N> struct factorial { static constexpr int value = N * factorial<N - 1>::value; };
template <> struct factorial<0> { static constexpr int value = 1; };`;
const FACTORIAL_STEPS = [
  '0 factorial<2> | primary template <int N> struct factorial | 2',
  '1 factorial<1> | primary template <int N> struct factorial | 1',
  '2 factorial<0> | explicit template <> struct factorial<0> | 1',
];

test('steps down to an explicit specialization, beside standard headers that use concepts', async () => {
  expect(await traceOf(`#include <string_view>\n${FACTORIAL}\n// tparam: trace factorial<2>::value`)).toEqual(
    FACTORIAL_STEPS,
  );
});

test('shows all steps of what the program has already instantiated', async () => {
  const code = `${FACTORIAL}\nint a[factorial<1>::value], b[factorial<2>::value];\n// tparam: trace factorial<2>`;
  expect(await traceOf(code)).toEqual(FACTORIAL_STEPS);
});

test('looks through an alias, inside a function', async () => {
  const code = `template <class T> struct bare { using type = T; };
template <class T> struct bare<T*> : bare<T> {};
template <class T> using bare_t = typename bare<T>::type;
void f() {
  using pointer = char*;
  // tparam: trace bare_t<pointer>
}`;
  expect(await traceOf(code)).toEqual([
    '0 bare<char*> | partial template <class T> struct bare<T*> | char',
    '1 bare<char> | primary template <class T> struct bare | char',
  ]);
});

test('traces a variable template', async () => {
  const code = `template <class T> constexpr int rank = 0;
template <class T, int N> constexpr int rank<T[N]> = 1 + rank<T>;
// tparam: trace rank<char[2]>`;
  expect(await traceOf(code)).toEqual([
    '0 rank<char[2]> | partial template <class T, int N> constexpr int rank<T[N]> | 1',
    '1 rank<char> | primary template <class T> constexpr int rank | 0',
  ]);
});

test('traces specializations that are chosen by a requires expression', async () => {
  const code = `template <class T> struct inner { using type = T; };
template <class T> requires requires { typename T::next; } struct inner<T> : inner<typename T::next> {};
struct link { using next = int; };
using done = inner<link>::type;
// tparam: trace inner<link>::type`;
  expect(await traceOf(code)).toEqual([
    '0 inner<link> | partial template <class T> requires requires { typename T::next; } struct inner<T> | int',
    '1 inner<int> | primary template <class T> struct inner | int',
  ]);
});

test('fails at its line for a name that is not there', async () => {
  const { faults } = await checkBlocks(['// tparam: compile\nint a;\n// tparam: trace missing<int>']);
  expect(faults).toEqual([expect.stringMatching(/^guide.md:6 failed-example: cannot trace 'missing<int>'/)]);
});
