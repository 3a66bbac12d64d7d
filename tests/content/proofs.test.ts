import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addProvedNeeds } from '../../src/pipeline/extract.ts';
import { provableIn } from '../../src/requirements/proofs/prove-library.ts';
import { PROJECT_ROOT, runTparam, temporaryFolder } from '../support/command.ts';
import { libraryAt } from '../support/library.ts';

const CONTENT = join(PROJECT_ROOT, 'content');

test('each template of the bundled library has a fresh answer; renew them with tparam check --prove in content/', async () => {
  const proofs = { enabled: false, results: join(CONTENT, 'tparam.proofs.json'), memoryMegabytes: 4096 };
  const library = libraryAt([join(CONTENT, 'include')], { root: CONTENT, proofs });
  await addProvedNeeds(library);
  const all = provableIn(library).map(({ symbol }) => symbol);
  expect(all.length).toBeGreaterThan(40);
  expect(all.filter(({ needs }) => !needs?.verifiedBy && !needs?.whyUnproved).map(({ id }) => id)).toEqual([]);
});

test('the chapter on duck typing shows what needs and fits print', async () => {
  const chapter = readFileSync(join(CONTENT, 'chapters/typelists/7-from-duck-typing-to-a-concept.md'), 'utf8');
  const cwd = temporaryFolder({ 'guess.hpp': /struct guess \{[^]*?\};/.exec(chapter)![0] });
  const shown = [...chapter.matchAll(/^\$ tparam (.*)\n([^]*?)```/gm)];
  expect(shown).toHaveLength(2);
  const anyCompiler = (text: string) => text.replace(/proved by .*/, '');
  for (const [, command, output] of shown) {
    const words = command!
      .split(' ')
      .map((word) => (word === 'include' ? join(CONTENT, word) : word.replaceAll("'", '')));
    expect(anyCompiler((await runTparam(words, { cwd })).stdout)).toBe(anyCompiler(output!));
  }
});
