import { truncateSync } from 'node:fs';
import { expect, it } from 'vitest';
import { LIMITS } from '../../src/cpp/limits.ts';
import { InputError } from '../../src/support/errors.ts';
import { temporaryFolder } from '../support/command.ts';
import { libraryOf } from '../support/library.ts';
import { declared, readAt } from './support.ts';

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, at) => line(at)).join('\n');
const doubling = (leaf: string) => `#define A0 ${leaf}\n${lines(60, (n) => `#define A${n + 1} A${n} A${n}`)}\n`;

function refusalOf(text: string | Record<string, string>) {
  try {
    declared(text);
  } catch (error) {
    if (error instanceof InputError) return `${error.place?.file}: ${error.message}`;
    throw error;
  }
  return 'accepted';
}

it.each([
  ['a file that includes itself', '#include "lib.hpp"', 'includes are nested too deeply'],
  ['a macro that doubles', `${doubling('x')}A60`, 'too many tokens'],
  ['a macro that doubles and leaves nothing', `${doubling('')}A60`, 'too many tokens'],
  ['a condition that doubles', `${doubling('+1')}#if A60\n#endif`, 'too many tokens'],
  ['arguments that double', `#define D(x) x x\n${'D('.repeat(60)}x${')'.repeat(60)}`, 'too many tokens'],
  [
    'a token that doubles',
    `#define C(x) x##x\n#define D(x) C(x)\n${'D('.repeat(60)}x${')'.repeat(60)}`,
    'too long a token',
  ],
  ['nested calls', `#define F(x) x\n${'F('.repeat(2000)}${')'.repeat(2000)}`, 'macro calls are nested too deeply'],
  ['a nested condition', `#if ${'('.repeat(50_000)}\n#endif`, 'a condition is nested too deeply'],
  ['nested namespaces', 'namespace n {'.repeat(50_000), 'nested too deeply'],
  ['one namespace with a long path', `namespace ${'n::'.repeat(50_000)}n {}`, 'nested too deeply'],
  ['nested classes', 'struct s {'.repeat(50_000), 'nested too deeply'],
  ['nested parentheses', `int a = ${'('.repeat(50_000)}${')'.repeat(50_000)};`, 'brackets are nested too deeply'],
  ['nested template arguments', `using a = ${'b<'.repeat(50_000)}c;`, 'brackets are nested too deeply'],
  ['unclosed template heads', 'template <'.repeat(50_000), 'brackets are nested too deeply'],
  ['unclosed macro calls', `#define F(x)\n${'F('.repeat(50_000)}`, 'too many tokens'],
])('refuses %s, and names the file', (_, text, cause) => {
  expect(refusalOf(text)).toMatch(new RegExp(`^lib.hpp: .*${cause}`));
});

it('refuses includes that double', () => {
  const files = Array.from({ length: 40 }, (_, n) => [`${n}.h`, n < 39 ? `#include "${n + 1}.h"\n`.repeat(2) : '']);
  expect(refusalOf(Object.fromEntries(files))).toContain('files are included too often');
});

it('refuses a file that is too large', () => {
  const folder = temporaryFolder({ 'big.hpp': '' });
  truncateSync(`${folder}/big.hpp`, LIMITS.fileBytes + 1);
  expect(() => readAt([folder])).toThrow(/big.hpp is too large/);
});

const LONG = 50_000;

it.each([
  ['conditionals', `${'#if 1\n'.repeat(LONG)}${'#endif\n'.repeat(LONG)}`],
  ['a chain of macros', `#define A0\n${lines(LONG, (n) => `#define A${n + 1} A${n}`)}\nA${LONG}`],
  ['template heads', `${'template <class T>'.repeat(LONG)} struct a;`],
  ['words', `${'word '.repeat(LONG)};`],
  ['unknown macros', `${'SOME_MACRO(a)\n'.repeat(LONG)};`],
  ['comments', `${'/** a */\n'.repeat(LONG)}${'/** b */\n#if 0\n#endif\n'.repeat(LONG)};`],
  ['quotes', `${'"\\'.repeat(LONG)}x\n;`],
  ['overloads', lines(LONG, (n) => `void f(t${n});`)],
  [
    'members defined out of line',
    `struct s { ${lines(LONG / 2, (n) => `void f(t${n});`)} };${lines(LONG / 2, (n) => `void s::f(t${n}) {}`)}`,
  ],
])('reads on after 50,000 %s', (_, text) => {
  expect(declared(`${text}\nstruct after {};`).names).toContain('class after');
});

it('makes a whole model of brackets that are nested almost to the limit', () => {
  const nested = (open: string, inside: string, close: string) => open.repeat(500) + inside + close.repeat(500);
  const { model } = libraryOf(`template <class> struct b; template <class T> using a = ${nested('b<', 'T', '>')};
    template <class T> void f(T t) requires ${nested('(', 'true', ')')} { ${nested('{', 't.go();', '}')} ${nested('g(', 't', ')')}; }`);
  expect(model.symbols.map(({ name }) => name)).toEqual(['b', 'a', 'f']);
});
