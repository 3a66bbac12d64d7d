import { addExampleResults } from '../examples/index.ts';
import type { Options } from '../config/options.ts';
import { readUnit } from '../cpp/read-unit.ts';
import type { Library } from '../sema/library.ts';
import { runPasses } from './run-passes.ts';
import type { Reporter } from '../support/reporter.ts';

interface Reading {
  cache?: Parameters<typeof readUnit>[2];
}

/** All that can be known without a compiler. */
export function readLibrary(options: Options, reporter: Reporter, { cache }: Pick<Reading, 'cache'> = {}): Library {
  return runPasses(readUnit(options, reporter, cache), options, reporter);
}

/** Reads the library, then asks a compiler what the options tell it to. */
export async function extractLibrary(options: Options, reporter: Reporter, { cache }: Reading = {}): Promise<Library> {
  const library = readLibrary(options, reporter, { cache });
  const { testModels, verifyArchetypes } = options.concepts;
  if (testModels) await (await import('../requirements/proofs/test-models.ts')).testModels(library);
  if (verifyArchetypes) await (await import('../requirements/proofs/verify-pages.ts')).verifyArchetypes(library);
  await addExampleResults(library);
  return library;
}
