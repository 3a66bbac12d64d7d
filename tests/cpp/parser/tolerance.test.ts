import { describe, expect, it } from 'vitest';
import { libraryOf, symbolNamed, symbolsNamed } from '../../support/library.ts';
import { declared } from '../support.ts';

describe('a macro whose definition is not available', () => {
  it.each([
    ['opens a namespace', 'LIB_BEGIN_NAMESPACE\nstruct a {};\nLIB_END_NAMESPACE', ['class a']],
    ['opens a named namespace', 'LIB_NS(x)\ntemplate <class T> void f(T);\nLIB_NS_END()', ['function f']],
    ['follows a namespace', 'namespace n LIB_VISIBLE(default) { int a; }', ['variable n::a']],
    [
      'exports a class',
      'class LIB_API a final : b { int c; }; class LIB_API d;',
      ['class a', 'variable a::c', 'class d'],
    ],
    [
      'exports a function',
      'LIB_API text f(); LIB_API const text& g(); int LIB_CALL h();',
      ['function f', 'function g', 'function h'],
    ],
    [
      'leads a constructor',
      'struct a { LIB_INLINE a(int); LIB_INLINE\n~a(); };',
      ['class a', 'function a::a', 'function a::~a'],
    ],
    ['follows a function', 'void f() LIB_NOEXCEPT; void g() LIB_NOEXCEPT_IF(x) {}', ['function f', 'function g']],
    ['is a body', 'auto f() LIB_RETURNS(1)\nint g();', ['function f', 'function g']],
    ['is a type', 'LIB_RESULT(a, b) f(); LIB_SIZE n;', ['function f', 'variable n']],
    ['is a statement', 'struct a { Q_OBJECT\npublic slots:\nLIB_NO_COPY(a);\nint b; };', ['class a', 'variable a::b']],
    ['stands with others', 'LIB_A LIB_B\nLIB_C(x, {})\n\ntemplate <class T> struct a;', ['class a']],
    ['names a class', 'template <class T> struct LIB_CAT(a, b) { using type = T; }; int c;', ['variable c']],
    ['deprecates', 'LIB_DEPRECATED("x") void f(); using a LIB_DEPRECATED("y") = int;', ['function f', 'alias a']],
  ])('%s', (_, text, names) => expect(declared(text)).toEqual({ names, warned: [] }));
});

describe('a fault costs one declaration and a warning:', () => {
  it.each([
    ['nonsense', 'int a;\nint + 3;\nint b;', ['variable a', 'variable b'], 2],
    ['an open parenthesis', 'void f(int;\nint b;', ['variable b'], 1],
    ['an open template head', 'template <class T\nstruct a;\nint b;', ['class a', 'variable b'], 1],
    ['no semicolon after a function', 'void f()\nint b;', ['function f', 'variable b'], 1],
    ['no semicolon after an alias', 'using a = int\n/// B.\nint b;', ['alias a', 'variable b'], 1],
    ['no semicolon after a value', 'int a = 1\ntemplate <class> struct b;', ['variable a', 'class b'], 1],
    ['a brace too many', 'int a;\n}\nint b;', ['variable a', 'variable b'], 2],
  ])('%s', (_, text, names, line) => expect(declared(text)).toEqual({ names, warned: [line] }));

  it.each([
    ['open', 'namespace n {\nint a;'],
    ['closed twice', 'namespace n { int a; } }'],
  ])('a scope left %s does not move the headers that follow', (_, text) => {
    const files = { 'all.h': 'namespace all {\n#include "a.h"\nint b;\n}', 'a.h': `#pragma once\n${text}` };
    expect(declared(files)).toEqual({ names: ['variable all::n::a', 'variable all::b'], warned: [2] });
  });
});

describe('idioms', () => {
  const inDocBranch = (text: string) => `#ifdef LIB_DOXYGEN\n${text}\n#endif`;

  it.each([
    [
      'a pair of headers that open and close a namespace',
      { 'a.h': '#include "in.h"\nint a;\n#include "out.h"', 'in.h': 'namespace n {', 'out.h': '}' },
      ['variable n::a'],
    ],
    [
      'template as a macro',
      '#define template(...) template <__VA_ARGS__> AUX\n#define AUX(...) __VA_ARGS__\ntemplate(class T)(requires c<T>) void f(T);\ntemplate <class> struct a;',
      ['function f', 'class a'],
    ],
    [
      'a module interface',
      'module;\nexport module a.b:c;\nimport <vector>;\nexport import :d;\nexport { int e; }\nmodule :private;',
      ['variable e'],
    ],
    [
      'a parameter that hides the template in its default',
      'template <class T, bool is_a = is_a<T>::value> struct b;',
      ['class b'],
    ],
    ['a variable on the line after its class', 'struct a {}\nconstexpr b = {};', ['class a', 'variable b']],
    ['assembly and an attribute that declare nothing', 'asm("nop"); [[x]]; int f() asm("g");', ['function f']],
    ['a class that a typedef names', 'typedef struct { int x; } point;', ['class point', 'variable point::x']],
    ['prose as a class body', inDocBranch('template <class> struct a { see the text };'), ['class a']],
    [
      'prose as a type or a value',
      inDocBranch('implementation-defined f();\nauto v = see below;\nusing t = unspecified-type;'),
      ['function f', 'variable v', 'alias t'],
    ],
    ['a made-up return type', inDocBranch('template <class T>\n__unspecified__\n\n\nf(T) {}'), ['function f']],
    ['a head without its semicolon', inDocBranch('void f()\nvoid g();'), ['function f', 'function g']],
    ['a head with a semicolon before the shared body', `${inDocBranch('void f();')}\n{ g(); }`, ['function f']],
  ])('%s', (_, text, names) => expect(declared(text)).toEqual({ names, warned: [] }));

  it('a made-up function above a #define gives its comment to the macro', () => {
    const library = libraryOf(
      `#define ADAPT(x) struct x;\n${inDocBranch('/// Adapts.\nauto ADAPT(...) = ;\n#define ADAPT(type) see below')}`,
    );
    expect(symbolsNamed(library, 'ADAPT')).toMatchObject([{ kind: 'macro', brief: 'Adapts.' }]);
  });

  it('a value parameter compares, also inside parentheses', () => {
    const library = libraryOf('template <Index N> requires (N < 9 && N > 0) struct a;');
    expect(symbolNamed(library, 'a').signature).toContain('N < 9 && N > 0');
  });

  it('a comment in a macro body describes what each use declares', () => {
    const library = libraryOf('#define GETTER(name) /** Reads it. */ int name();\nstruct a { GETTER(x) GETTER(y) };');
    expect([symbolNamed(library, 'a::x').brief, symbolNamed(library, 'a::y').brief]).toEqual([
      'Reads it.',
      'Reads it.',
    ]);
  });
});

it.each([
  ['after the template head', 'template <class T>\n/// Found.\nvoid a();'],
  ['among the specifiers', 'static\n/// Found.\nint a();'],
  ['above an access label', 'class c {\n/// Found.\npublic:\nint a;\n};'],
  ['below a macro', 'int b;\n#define a 1\n///< Found.'],
  ['in a banner with a command', '/*********\n * @brief Found.\n *********/\nint a;'],
])('finds a comment %s', (_, text) => {
  const described = libraryOf(text).model.symbols.filter(({ brief }) => brief);
  expect(described).toMatchObject([{ name: 'a', brief: 'Found.' }]);
});

it('takes the calling convention out of a type in capitals', () => {
  expect(symbolNamed(libraryOf('HRESULT WINAPI open();'), 'open').signature).toBe('HRESULT open()');
});
