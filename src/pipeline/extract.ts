import { existsSync } from 'node:fs';
import { ParseCache } from '../comments/parse-cache.ts';
import type { Options } from '../config/options.ts';
import { readUnit, SourceCache } from '../cpp/read-unit.ts';
import { addExampleResults } from '../examples/index.ts';
import { inferRequirements } from '../requirements/inference/infer-requirements.ts';
import type { Entity, Library } from '../sema/library.ts';
import { SILENT, type Reporter } from '../support/reporter.ts';
import { runStagesInSteps, namingStages, runStages, type Extraction } from './stages.ts';

/** All that can be known without a compiler. */
export function readLibrary(options: Options, reporter: Reporter): Extraction {
  return runStages({ unit: readUnit(options, reporter), options, reporter });
}

/** Only what is declared, what it is called and which header gives it. */
export function readDeclarations(options: Options, reporter: Reporter): Library {
  const unit = { ...readUnit(options, reporter), documents: [] };
  return namingStages({ unit, options, reporter }).products.library;
}

/** The declarations, and what reading finds that the chosen ones need. It spares a question the rest of the library. */
export function readNeedsOf(options: Options, reporter: Reporter, choose: (library: Library) => Entity[]): Library {
  const unit = readUnit(options, reporter);
  const { products } = namingStages({ unit, options, reporter });
  inferRequirements(products, choose(products.library));
  return products.library;
}

/** Reads the library, then asks a compiler what the options tell it to. */
export async function extractLibrary(options: Options, reporter: Reporter): Promise<Extraction> {
  return runTools(readLibrary(options, reporter));
}

/** What one reading of a library keeps for the next. */
export class ReadingCache {
  readonly sources = new SourceCache();
  readonly comments = new ParseCache();
}

/** `extractLibrary` in two steps, of which the first gives pages that can already be shown. */
export function extractInSteps(options: Options, reporter: Reporter, cache: ReadingCache) {
  const { partial, analyse } = runStagesInSteps(
    { unit: readUnit(options, reporter, cache.sources), options, reporter },
    cache.comments,
  );
  return { partial, finish: () => runTools(analyse()) };
}

/** Adds what Graphviz and a compiler make. */
async function runTools(extraction: Extraction): Promise<Extraction> {
  const { options } = extraction;
  if (extraction.graphs.size > 0) await (await import('../guides/graphviz/draw-graphs.ts')).drawGraphs(extraction);
  await addProvedNeeds(extraction);
  if (options.concepts.testModels || options.proofs.enabled)
    await (await import('../requirements/proofs/test-models.ts')).testModels(extraction);
  if (options.concepts.verifyArchetypes) {
    const { verifyArchetypes } = await import('../requirements/proofs/verify-pages.ts');
    await verifyArchetypes(extraction, () => asCompilerSeesIt(extraction));
  }
  await addExampleResults(extraction);
  return extraction;
}

/** The recorded answers, and new ones if the options ask for proofs. */
export async function addProvedNeeds(extraction: Extraction, { records = true } = {}): Promise<void> {
  const { enabled, results } = extraction.options.proofs;
  if (!enabled && !existsSync(results)) return;
  await (await import('../requirements/proofs/prove-library.ts')).addProofs(extraction, { records });
}

function asCompilerSeesIt({ library, options }: Extraction): Library {
  return library.unit.docMacros.length ? readDeclarations({ ...options, docMacros: false }, SILENT) : library;
}
