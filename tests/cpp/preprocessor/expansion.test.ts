import { describe, expect, it } from 'vitest';
import { expanded, readTexts, wordsOf } from '../support.ts';

describe('macros', () => {
  it.each([
    ['never expand within themselves', '#define a b a\n#define b a b\na', 'a b a'],
    ['stay unexpanded once passed over', '#define a a x\n#define id(v) v\nid(id(a))', 'a x'],
    ['take arguments from after their replacement', '#define f g\n#define g(x) [x]\nf(1) f', '[ 1 ] g'],
    ['take arguments across lines and conditionals', '#define f(a,b) b a\nf(1,\n#if 0\n2\n#else\n3\n#endif\n)', '3 1'],
    ['keep commas in parentheses only', '#define f(a,...) a|__VA_ARGS__\nf((1,2),<3,4>)', '( 1 , 2 ) | < 3 , 4 >'],
    ['paste before expanding', '#define c(a,b) a##b\n#define x 1\n#define xy 2\nc(x,y) c(,x) c(,) c(<,=)', '2 1 <='],
    ['stringize with escapes', '#define s(x) #x\ns( a  +  "b\\n" ) s()', '"a + \\"b\\\\n\\"" ""'],
    [
      'have __VA_OPT__',
      '#define E\n#define f(...) [0 __VA_OPT__(, (__VA_ARGS__))]\nf() f(E) f(1)',
      '[ 0 ] [ 0 ] [ 0 , ( 1 ) ]',
    ],
    ["have GNU's named rest and comma", '#define f(a, rest...) g(a, ## rest)\nf(1) f(1,2)', 'g ( 1 ) g ( 1 , 2 )'],
    ['are object-like when a space follows the name', '#define f (x) x\nf', '( x ) x'],
    [
      'can be saved and restored',
      '#define a 1\n#pragma push_macro("a")\n#undef a\na _Pragma("pop_macro(\\"a\\")") a',
      'a 1',
    ],
    ['know their place', '\n__LINE__ __FILE__ __COUNTER__ __COUNTER__', '2 "lib.hpp" 0 1'],
    ['of the standard library stay as written', 'INT_MAX\n#if INT_MAX > 65535\nwide\n#endif', 'INT_MAX wide'],
  ])('%s', (_, text, expected) => expect(expanded(text)).toBe(expected));

  it('given by the user win over the header, which cannot undefine them', () => {
    const text = '#define API export\n#undef WRAP\n#define WRAP(x) no\nAPI WRAP(int) ON';
    expect(expanded(text, { defines: ['API=', 'WRAP(x)=x', 'ON'] })).toBe('int 1');
  });

  it('refuse a definition that has no name', () => {
    expect(() => expanded('', { defines: ['=1'] })).toThrow('"=1" is not a macro definition');
  });

  it('leave a use with the wrong arguments as it is, and keep the rest', () => {
    const { unit, diagnostics } = readTexts('#define f(a) a\n#define one 1\nf(1,2) x\nf(one y');
    expect(wordsOf(unit)).toBe('f ( 1 , 2 ) x f ( 1 y');
    expect(diagnostics.map(({ line, message }) => [line, message])).toEqual([
      [3, 'f takes 1 argument, so this use is not expanded'],
      [4, 'the arguments of f are never closed'],
    ]);
  });
});

describe('what a macro made', () => {
  it('has the place of the use, but an argument keeps its own', () => {
    const { unit } = readTexts('#define swap(a,b) b = a\nx swap(first, /* c */\n  second) y');
    expect([...unit.tokens.line]).toEqual([2, 3, 2, 2, 3]);
    expect([...unit.tokens.expansion]).toEqual([-1, 0, 0, 0, -1]);
    expect(unit.expansions).toEqual([{ start: 1, end: 4, name: 'swap', written: 'swap(first, second)' }]);
  });

  it('carries comments from the body and from the arguments', () => {
    const { unit } = readTexts('#define M(x) /** one \\\n * two */ int a; x\nM(/// three\n int b;)');
    expect(unit.comments.map(({ text, token }) => [text, token])).toEqual([
      ['/** one \n * two */', 0],
      ['/// three', 3],
    ]);
  });
});

describe('definitions', () => {
  const macrosOf = (text: string) => readTexts(text).unit.macros;

  it('keep their parameters, body and comments', () => {
    const [first, second] = macrosOf(
      '/// Above.\n#ifndef F\n#define F(a, ...) a  + \\\n 1\n#endif\n#define N 2 ///< After.',
    );
    expect(first).toMatchObject({
      parameters: ['a', '...'],
      body: 'a + 1',
      line: 3,
      comments: [{ text: '/// Above.' }],
    });
    expect(second).toMatchObject({ name: 'N', body: '2', comments: [{ text: '///< After.', trailing: true }] });
  });

  it('keep only the start of a body that no page shows, and all of one that is only padded', () => {
    const [long, padded, described] = macrosOf(
      `#define L(a) ${'a + '.repeat(500)}/**/\n#define P(a) a ${' '.repeat(500)}+ 1\n#define D(a) ${'a + '.repeat(500)}///< After.`,
    );
    expect(long).toMatchObject({ parameters: ['a'], body: `${'a + '.repeat(60)}a` });
    expect(padded?.body).toBe('a + 1');
    expect(described?.comments).toMatchObject([{ text: '///< After.' }]);
  });

  it('tell an include guard from a default, and a helper from a lasting macro', () => {
    const macros = macrosOf('#ifndef G\n#define G\n#ifndef SIZE\n#define SIZE 1\n#endif\n#define H\n#undef H\n#endif');
    expect(macros.map((macro) => [macro.name, macro.includeGuard, macro.undefined])).toEqual([
      ['G', true, false],
      ['SIZE', false, false],
      ['H', false, true],
    ]);
  });
});
