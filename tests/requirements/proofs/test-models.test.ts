import { describe, expect, test } from 'vitest';
import { defaultOptions } from '../../../src/config/options.ts';
import { testModels } from '../../../src/requirements/proofs/test-models.ts';
import { temporaryFolder } from '../../support/command.ts';
import { conceptNamed, conceptText } from '../../support/concepts.ts';
import { libraryAt } from '../../support/library.ts';

const HEADER = `#pragma once
#include <concepts>
namespace io {
template <class T> concept sink = requires(T t) { t.put('a'); t.flush(); };
template <class T> concept counted = sink<T> && requires(T t) {
  { t.count() } -> std::same_as<int>;
};
struct file { void put(char); void flush(); int count(); };
struct pipe { void put(char); void flush(); long count(); };
struct raw { void put(char); };
#ifdef IO_DOXYGEN_INVOKED
struct imagined {};
#endif
}
`;

async function tested(command, types) {
  const folder = await temporaryFolder({ 'io.hpp': HEADER });
  const concepts = { ...defaultOptions('/').concepts, testModels: true, types };
  const library = libraryAt([folder], { concepts, compiler: { command, flags: [], timeoutSeconds: 300 } });
  await testModels(library);
  return library;
}

describe.each(['g++', 'clang++-19'])('with %s', (command) => {
  test('each type is a model, or has the first requirement that it misses', async () => {
    const page = conceptNamed(await tested(command, ['int']), 'io::counted');
    expect(page.trials).toEqual([
      { type: 'int', satisfied: false, missing: "t.put('a')" },
      { type: 'io::file', satisfied: true },
      { type: 'io::pipe', satisfied: false, missing: 't.count() -> std::same_as<int>' },
      { type: 'io::raw', satisfied: false, missing: 't.flush()' },
    ]);
    expect(conceptText(page).models).toEqual(['io::file by compiler']);
  });
});

test('a listed type that does not exist is an error that names it', async () => {
  await expect(tested('g++', ['io::nowhere'])).rejects.toThrow(/concepts\.types.*io::nowhere/);
});

test('with the proofs, it tries class templates too, shows no matrix and fails nothing', async () => {
  const tape = 'template <class T> struct tape { void put(T); void flush(); T count(); };';
  const folder = await temporaryFolder({ 'io.hpp': HEADER.replace('struct raw', `${tape}\nstruct raw`) });
  const library = libraryAt([folder], { root: folder });
  const page = conceptNamed(library, 'io::counted');
  expect(conceptText(page).models).toContain('io::pipe by members');
  await testModels(library);
  expect(conceptText(page).models).toEqual(['io::file by compiler', 'io::tape<int> by compiler']);
  expect(page.trials).toBeUndefined();

  const broken = await temporaryFolder({ 'io.hpp': `${HEADER}int wrong = missing;` });
  const unbuilt = libraryAt([broken], { root: broken });
  await testModels(unbuilt);
  expect(unbuilt.notes.at(-1)).toMatch(/do not compile/);
});
