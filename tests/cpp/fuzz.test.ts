import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scanText } from '../../src/cpp/scan.ts';
import { InputError } from '../../src/support/errors.ts';
import { libraryOf } from '../support/library.ts';
import { declared } from './support.ts';

const RUNS = Number(process.env.TPARAM_FUZZ_RUNS ?? 1500);
const settings = { seed: Number(process.env.TPARAM_FUZZ_SEED ?? 20), numRuns: RUNS };

const samples = ['cases', 'declarations', 'preprocessor'].flatMap((name) => {
  const folder = join(import.meta.dirname, '../fixtures', name);
  const headers = readdirSync(folder).filter((file) => file.endsWith('.hpp'));
  return headers.sort().map((file) => readFileSync(join(folder, file), 'utf8'));
});

const PIECES = [
  ...'( ) { } [ ] < > >> , ; : :: = ... # ## " \' \\ /* */ /** // /// ///< R"( ~ * & -> 0'.split(' '),
  ...'template typename struct enum union namespace using typedef operator requires friend concept decltype'.split(' '),
  ...['UNKNOWN_MACRO', '__VA_ARGS__', '__VA_OPT__(', 'defined', '_Pragma(', '__has_include(', '\n', '\0', '\ud800'],
  ...['if', 'if 0', 'else', 'elif', 'endif', 'define', 'define T(', 'undef', 'include'].map((name) => `\n#${name} `),
];

const edit = fc.record({
  at: fc.nat(9999),
  cut: fc.oneof(fc.constant(0), fc.nat(12), fc.nat(3000)),
  insert: fc.oneof(fc.constant(''), fc.constantFrom(...PIECES), fc.nat(9999)),
});

/** A fixture with parts cut out, and with pieces of syntax or of itself put in. */
const mutated = fc
  .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 6 }))
  .map(([sample, edits]) =>
    edits.reduce((text, { at, cut, insert }) => {
      const offset = (place: number) => Math.floor((place * text.length) / 10_000);
      const piece = typeof insert === 'string' ? insert : text.slice(offset(insert), offset(insert) + 40);
      return text.slice(0, offset(at)) + piece + text.slice(offset(at) + cut);
    }, sample),
  );
const soup = fc
  .array(fc.constantFrom(...PIECES, 'a', 'T'), { maxLength: 40, size: 'max' })
  .map((pieces) => pieces.join(' '));
const broken = fc.oneof({ weight: 3, arbitrary: mutated }, { weight: 1, arbitrary: soup });

function unlessRefused(read: () => void) {
  try {
    read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

it('scans any text into ordered tokens with only space between them', () => {
  fc.assert(
    fc.property(broken, (text) => {
      let last = 0;
      const between = scanText(text).map(({ start, end }) => {
        const gap = start >= last && end > start ? text.slice(last, start) : 'overlap';
        last = end;
        return gap;
      });
      expect((between.join('') + text.slice(last)).replaceAll('\0', '').trim()).toBe('');
    }),
    settings,
  );
});

it('keeps a broken header from changing the one that is read after it', () => {
  fc.assert(
    fc.property(broken, (text) =>
      unlessRefused(() => {
        const { names } = declared(
          { 'a.hpp': `#pragma once\n${text}`, 'b.hpp': 'class sound_one;' },
          { defines: ['class=class', 'sound_one=sound_one'] },
        );
        expect(names).toContain('class sound_one');
      }),
    ),
    settings,
  );
});

it('makes a model of any text, with distinct ids and lines that exist', () => {
  fc.assert(
    fc.property(broken, (text) =>
      unlessRefused(() => {
        const { symbols } = libraryOf(text).model;
        const lineCount = text.split(/\r\n?|\n/).length;
        expect(new Set(symbols.map(({ id }) => id)).size).toBe(symbols.length);
        expect(symbols.filter(({ line }) => !(line >= 1 && line <= lineCount))).toEqual([]);
      }),
    ),
    settings,
  );
});
