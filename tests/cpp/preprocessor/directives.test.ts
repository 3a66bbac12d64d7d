import { describe, expect, it } from 'vitest';
import { libraryOf, symbolNamed } from '../../support/library.ts';
import { expanded, readTexts, wordsOf } from '../support.ts';

const holds = (condition: string, options = {}) =>
  expanded(`#define TWO 2\n#define HAS_TWO defined(TWO)\n#if ${condition}\nyes\n#else\nno\n#endif`, options) === 'yes';

describe('conditions', () => {
  it.each([
    '1 + TWO * 3 == 7 && (8 >> 1) >= 4',
    '-1 > 0u',
    '-7 / 2 == -3 && -7 % 2 == -1',
    '0xFFFFFFFFFFFFFFFF == ~0ull && 010 == 8 && 0b11 == 3',
    "'a' == 97 && '\\n' == 10 && '\\377' < 0",
    '1 || 1 / 0',
    '0 ? 1 / 0 : TWO',
    'defined TWO and not defined(THREE) and HAS_TWO',
    'true && !unknown && !UNKNOWN_CHECK(1, (2))',
    '__has_include(<vector>) && __has_include("lib.hpp") && !__has_include(<absent.h>)',
    'defined(__has_include) && __has_cpp_attribute(nodiscard) >= 201603 && !__has_cpp_attribute(absent)',
  ])('%s holds', (condition) => {
    expect(holds(condition)).toBe(true);
    expect(holds(`!(${condition})`)).toBe(false);
  });

  it('follow the standard that was asked for', () => {
    const concepts = '__cplusplus > 201703L || defined(__cpp_concepts) || __cpp_lib_ranges || __has_include(<span>)';
    expect(holds(concepts, { std: 'c++17' })).toBe(false);
    expect(holds(concepts.replaceAll('||', '&&'))).toBe(true);
    expect(holds('defined(__clang__)', { undefines: ['__clang__'] })).toBe(false);
  });

  it('take the first branch that holds', () => {
    expect(expanded('#if 0\n#if 1\na\n#endif\n#elifdef X\nb\n#elifndef X\nc\n#elif 1\nd\n#else\ne\n#endif\nf')).toBe(
      'c f',
    );
  });

  it('that are faulty, and #error, warn and go on', () => {
    const { unit, diagnostics } = readTexts('#if 1 +\na\n#endif\n#error too old\n#if 1/0\n#endif\n#if 1\nb');
    expect(wordsOf(unit)).toBe('b');
    expect(diagnostics.map(({ line, message }) => `${line} ${message}`)).toEqual([
      '1 this condition is taken as false: it ends too early',
      '4 #error too old',
      '5 this condition is taken as false: it divides by zero',
      '7 this conditional has no #endif',
    ]);
  });
});

describe('includes', () => {
  it('read a guarded header once, and any other each time', () => {
    const includes = ['once', 'guarded', 'plain'].map((name) => `#include "${name}.h"\n#include <${name}.h>\n`);
    const files = {
      'all.h': includes.join(''),
      'once.h': '#pragma once\na',
      'guarded.h': '#if !defined(G)\n#define G\nb\n#endif',
      'plain.h': 'c',
    };
    expect(expanded(files)).toBe('a b c c');
  });

  it('may be computed, and a file may include itself', () => {
    const text = '#ifndef AGAIN\n#define AGAIN\n#define NAME(x) <x.hpp>\na\n#include NAME(lib)\nc\n#else\nb\n#endif';
    expect(expanded(text)).toBe('a b c');
  });

  it('are listed with their origin, and a missing one warns once', () => {
    const { unit, diagnostics } = readTexts({
      'a.h': '#include <map>\n#include "sub/b.h"\n#include <gone.h>\n#if 0\n#include <skipped.h>\n#endif',
      'sub/b.h': '#include <gone.h>',
    });
    expect(unit.files[0].includes).toEqual([
      { target: 'map', line: 1, origin: 'standard' },
      { target: 'sub/b.h', line: 2, origin: 'library' },
      { target: 'gone.h', line: 3, origin: 'missing' },
    ]);
    expect(diagnostics).toMatchObject([{ name: 'missing-include', file: 'sub/b.h', line: 1 }]);
  });

  it('start from the umbrella, so that a fragment lands in its class', () => {
    const files = { 'a_members.inl': 'int x;', 'z.hpp': 'struct s {\n#include "a_members.inl"\n};' };
    expect(expanded(files)).toBe('struct s { int x ; } ;');
  });

  it("reach a public header that only a skipped branch includes, but not another platform's details", () => {
    const files = {
      'all.h': '#ifdef EXTRA\n#include "extra.h"\n#include "detail/win.h"\n#endif',
      'extra.h': '#pragma once\nextra',
      'detail/win.h': '#pragma once\nwin',
    };
    expect(expanded(files)).toBe('extra');
  });
});

describe('documentation macros', () => {
  const text = '#ifdef LIB_DOXYGEN_INVOKED\nshown\n#else\nreal\n#endif\n#if LIB_NO_DOXYGEN\nnegated\n#endif';

  it('are found, defined and noted', () => {
    const { unit, notes } = readTexts(text);
    expect(wordsOf(unit)).toBe('shown');
    expect(notes).toEqual([expect.stringContaining('defining LIB_DOXYGEN_INVOKED,')]);
  });

  it('can be turned off', () => {
    expect(expanded(text, { docMacros: false })).toBe('real');
    expect(expanded(text, { undefines: ['LIB_DOXYGEN_INVOKED'] })).toBe('real');
  });

  it('leave the macros that they hide defined, without a page', () => {
    const { unit } = readTexts(
      '#ifndef LIB_DOCS\n#if 1\n#define OPEN namespace n {\n#else\n#define OPEN\n#endif\n#endif\nOPEN }',
    );
    expect([wordsOf(unit), unit.macros]).toEqual(['namespace n { }', []]);
  });

  it('include one that defaults to 0', () => {
    expect(expanded('#ifndef L_DOXYGEN\n#define L_DOXYGEN 0\n#endif\n#if L_DOXYGEN\nshown\n#endif')).toBe('shown');
  });
});

describe('a comment above a conditional', () => {
  it('describes the declaration in the branch that is taken', () => {
    const library = libraryOf('/// Counts.\n#ifdef OLD\nlong count();\n#else\nint count();\n#endif');
    expect(symbolNamed(library, 'count').brief).toBe('Counts.');
  });

  it('does not pass to the next declaration when no branch is taken', () => {
    const library = libraryOf('/// Old.\n#ifdef OLD\nvoid old();\n#endif\nvoid next();');
    expect(symbolNamed(library, 'next').brief).toBe('');
  });

  it('passes over a conditional that holds only a part of the declaration', () => {
    const library = libraryOf('/// Runs.\n#ifdef OLD\ninline\n#endif\nvoid run();');
    expect(symbolNamed(library, 'run').brief).toBe('Runs.');
  });
});
