import { join } from 'node:path';
import { expect, test } from 'vitest';
import { extractLibrary } from '../../../src/pipeline/extract.ts';
import { cachePathIn } from '../../../src/requirements/proofs/cache.ts';
import { defaultOptions } from '../../../src/config/options.ts';
import { temporaryFolder, writeFiles } from '../../support/command.ts';
import { flattened, recordingReporter, symbolNamed } from '../../support/library.ts';

const HEADERS = {
  'include/good.hpp': 'template <class T> void good(T& t) { if constexpr (requires { t.fast(); }) t.fast(); t.go(); }',
  'include/bad.hpp': 'template <class T> void bad(T& t) { static_assert(sizeof(T) == 77); t.go(); }',
};

async function build(root: string) {
  const { reporter, notes } = recordingReporter();
  const options = { ...defaultOptions(root), inputs: [join(root, 'include')] };
  options.concepts.verifyArchetypes = true;
  const library = flattened(await extractLibrary(options, reporter), {});
  return { archetypeOf: (name: string) => symbolNamed(library, name).requirements?.archetype, note: notes.at(-1) };
}

test('marks only what the compiler accepted, and asks again only about what changed', async () => {
  const root = temporaryFolder(HEADERS);
  const first = await build(root);
  expect(first.archetypeOf('good')).toEqual({
    text: expect.not.stringContaining('fast'),
    verifiedBy: expect.stringContaining('++'),
  });
  expect(first.archetypeOf('bad')).toEqual({ text: expect.stringContaining('go') });
  expect(first.note).toContain('1 of 2 archetypes (0 from the cache)');

  const second = await build(root);
  expect(second.note).toContain('1 of 2 archetypes (2 from the cache)');
  expect(second.archetypeOf('good')).toEqual(first.archetypeOf('good'));

  writeFiles(root, { 'include/good.hpp': `${HEADERS['include/good.hpp']}\nint broken = nothing;` });
  const third = await build(root);
  expect(third.note).toContain('0 of 2 archetypes (1 from the cache)');
  expect(third.archetypeOf('good')?.verifiedBy).toBeUndefined();
});

test.each(['{ "formatVersion": 1, "outc', '{ "formatVersion": 99, "outcomes": {} }'])(
  'starts afresh from the cache %s',
  async (text) => {
    const root = temporaryFolder({ ...HEADERS, [cachePathIn('')]: text });
    expect((await build(root)).note).toContain('1 of 2 archetypes (0 from the cache)');
  },
);
