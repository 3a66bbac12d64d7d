import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { draftProgram } from '../../../src/requirements/archetypes/draft.ts';
import { programText } from '../../../src/requirements/archetypes/program.ts';
import { templatesNamed } from '../../../src/requirements/archetypes/select.ts';
import { Analysis } from '../../../src/requirements/inference/core/analysis.ts';
import { studyOf } from '../../../src/requirements/inference/study.ts';
import type { Library } from '../../../src/sema/library.ts';
import { libraryAt, libraryOf, symbolNamed } from '../../support/library.ts';
import { complaintsAbout, FIXTURES, neededLines } from './compile.ts';

const fixtures = libraryAt([FIXTURES]);

function draftOf(library: Library, names: string[]) {
  const analysis = new Analysis(library, { readsConstraints: true });
  const entities = names.flatMap((name) => templatesNamed(library, name));
  return programText(draftProgram(entities.map((entity) => studyOf(analysis, entity))));
}

/** All the archetypes that a library's pages offer, as one program, which reads the headers once. */
function pagesAsOneProgram({ model }: Library, leftOut: string[] = []) {
  const texts = model.symbols.flatMap(({ requirements, qualifiedName }) =>
    leftOut.includes(qualifiedName) ? [] : (requirements?.archetype?.text ?? []),
  );
  const includes = new Set(texts.flatMap((text) => text.match(/^#include .*/gm) ?? []));
  const prelude = /struct minimal \{[^]*?\};/.exec(texts[0]!)![0];
  const sections = texts.map((text, index) =>
    text
      .slice(text.indexOf('namespace archetype'), text.indexOf('int main'))
      .replaceAll('archetype', `archetype_${index}`),
  );
  return {
    count: texts.length,
    program: [...includes, prelude, 'template <class T> T make();', ...sections].join('\n'),
  };
}

describe('without a compiler to mend them', () => {
  test.each(['g++', 'clang++-19'])("%s accepts the fixtures' archetypes", (compiler) => {
    // Local classes are not read.
    const { count, program } = pagesAsOneProgram(fixtures, ['shop::locked']);
    expect(count).toBeGreaterThan(160);
    expect(complaintsAbout(program, compiler)).toBe('');
  });

  test("g++ accepts the archetypes of all of Boost.Algorithm's cxx11 folder", () => {
    const { count, program } = pagesAsOneProgram(libraryAt(['/usr/include/boost/algorithm/cxx11']));
    expect(count).toBe(58);
    expect(complaintsAbout(program)).toBe('');
  });

  test("g++ accepts the archetypes of Boost's concept-checking classes", () => {
    const library = libraryAt(['/usr/include/boost/concept_check.hpp']);
    const names = ['Assignable', 'ForwardIterator', 'RandomAccessIterator', 'BinaryPredicate'];
    expect(complaintsAbout(draftOf(library, names))).toBe('');
  });
});

test.each([
  ['shop::print', ['friend std::ostream& operator<<(std::ostream&, const T&);']],
  ['shop::power', ['explicit T(int);', 'T(T&&);', 'void operator*=(const T&);']],
  ['shop::clear', ['void reset();', 'std::size_t size();', 'Grid_element operator[](std::size_t);']],
  ['shop::length', ['const Node* next() const;']],
  ['shop::leaves', ['bool empty() const;', 'Tree left() const;', 'Tree right() const;']],
  ['shop::first_of', ['template <auto> int get();', 'template <class> int as();']],
  ['depot::guard', ['void unlock();', 'void lock();']],
  ['depot::checked', ['T();', 'static constexpr int version = 2;']],
  ['depot::either', ['void left();']],
  [
    'depot::drawable',
    ['using colour = T_colour;', 'bool draw(int) const;', 'std::size_t size() const noexcept;', 'static void reset();'],
  ],
])('gives %s just what it uses', (name, lines) => {
  expect(neededLines(symbolNamed(fixtures, name).requirements!.archetype!.text)).toEqual(lines);
});

test('puts each overload in a namespace of its own', () => {
  const program = draftOf(fixtures, ['shop::area']);
  expect(program).toMatch(/namespace overload_1 \{[^]*width[^]*namespace overload_2 \{[^]*base/);
  expect(program).not.toContain(join(FIXTURES, 'functions.hpp'));
});

test('offers no archetype where nothing is needed, and marks none as verified', () => {
  const library = libraryOf('template <class T> void idle(T&) {} template <class T> void busy(T& t) { t.go(); }');
  expect(symbolNamed(library, 'idle').requirements).toBeUndefined();
  expect(symbolNamed(library, 'busy').requirements?.archetype).toEqual({
    text: expect.stringContaining('void go();  // needed at lib.hpp:1'),
  });
});

test('a large library offers only the archetypes that mostly compile unmended', () => {
  const code = `template <class T> void plain(T& t) { t.go(); }
    template <class T> requires (sizeof(T) > 1) void stated(T& t) { t.go(); }
    struct host { template <class T> void member(T& t) { t.go(); } };
    template <class T> class box { T held; void unshown() { held.stop(); } public: void run() { held.go(); } };`;
  const offered = ({ model }) => model.symbols.filter((one) => one.requirements?.archetype).map(({ name }) => name);
  expect(offered(libraryOf(code)).sort()).toEqual(['box', 'member', 'plain', 'stated']);
  const large = libraryOf(`${code} inline void filler() { ${'; '.repeat(100_000)} }`);
  expect(offered(large).sort()).toEqual(['box', 'plain']);
  const { rows, archetype } = symbolNamed(large, 'box').requirements;
  expect(rows.map(({ expression }) => expression)).toEqual(['t.go()']);
  expect(neededLines(archetype.text)).toContain('void stop();');
});
