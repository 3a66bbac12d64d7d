import { addExampleResults } from '../compiler/examples/index.ts';
import type { Options } from '../config/options.ts';
import { readUnit } from '../cpp/read-unit.ts';
import type { Library } from '../passes/library.ts';
import { runPasses } from '../passes/run-passes.ts';
import type { Reporter } from '../support/reporter.ts';

type SourceCache = Parameters<typeof readUnit>[2];

/** All that can be known without a compiler. */
export function readLibrary(options: Options, reporter: Reporter, cache?: SourceCache): Library {
  return runPasses(readUnit(options, reporter, cache), options, reporter);
}

/** Reads the library, then asks a compiler what the options tell it to. */
export async function extractLibrary(options: Options, reporter: Reporter, cache?: SourceCache): Promise<Library> {
  const library = readLibrary(options, reporter, cache);
  if (options.concepts.testModels) await (await import('../compiler/concepts/test-models.ts')).testModels(library);
  if (options.concepts.verifyArchetypes)
    await (await import('../compiler/archetypes/verify-pages.ts')).verifyArchetypes(library);
  await addExampleResults(library);
  return library;
}
