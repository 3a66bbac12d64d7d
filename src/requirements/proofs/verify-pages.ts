import pLimit from 'p-limit';
import { draftProgram } from '../archetypes/draft.ts';
import { Analysis } from '../inference/core/analysis.ts';
import { studyOf } from '../inference/study.ts';
import type { Library } from '../../sema/library.ts';
import { counted } from '../../support/diagnostic-text.ts';
import { findCompiler } from '../../compiler/find-compiler.ts';
import { cachePathIn, keyOf, readOutcomes, writeOutcomes, type Outcomes } from './cache.ts';
import type { Prover } from './prover.ts';
import { toolchainOf, type ProofContext } from './toolchain.ts';
import { BACKTRACE_FOR_PLACES, verifyProgram } from './verify.ts';
import { MOST_AT_ONCE, withProver } from './with-prover.ts';

/** Has a compiler check the archetype of each page. One that it accepts is marked, and loses its needless lines. */
export async function verifyArchetypes(
  { library, options, reporter }: ProofContext,
  asCompilerSeesIt: () => Library,
): Promise<void> {
  const offered = library.entities.filter(
    ({ symbol: { requirements }, declaration }) =>
      requirements?.archetype ?? (requirements?.rows.length && declaration.access === 'public'),
  );
  if (!offered.length) return;
  const compiler = await findCompiler(options);
  if (!compiler) return reporter.note('no compiler was found, so archetypes were not verified; install g++ or clang++');
  reporter.stage('verify archetypes');
  const real = asCompilerSeesIt();
  const context = { library: real, options, reporter };
  const toolchain = toolchainOf(compiler, context);
  const analysis = new Analysis(real, { readsConstraints: true });
  const path = cachePathIn(options.root);
  const known = await readOutcomes(path);
  const outcomes: Outcomes = new Map();
  // What only the documentation declares cannot be compiled.
  const jobs = offered.flatMap(({ symbol, kind }) => {
    const entity = real.entityById.get(symbol.id);
    const program = entity?.kind === kind ? draftProgram([studyOf(analysis, entity)]) : undefined;
    return entity && program ? { symbol, entity, program, key: keyOf(program, toolchain, real.unit) } : [];
  });
  for (const { key } of jobs) if (known.has(key)) outcomes.set(key, known.get(key)!);
  const open = jobs.filter(({ key }) => !known.has(key));
  let compiled = 0;
  const verifyAll = (prover: Prover) =>
    pLimit(MOST_AT_ONCE).map(open, async ({ entity, program, key }) => {
      const { verified, text, failures } = await verifyProgram(prover, [entity], program);
      if (verified || !failures.some(({ stopped }) => stopped)) outcomes.set(key, verified ? text : null);
      reporter.progress(++compiled, open.length);
    });
  await withProver(
    context,
    compiler,
    open.map(({ entity }) => entity),
    verifyAll,
    { backtrace: BACKTRACE_FOR_PLACES },
  );
  const verified = jobs.filter(({ key }) => outcomes.get(key));
  for (const { symbol, key } of verified)
    symbol.requirements!.archetype = { text: outcomes.get(key)!, verifiedBy: compiler.name };
  reporter.note(
    `${compiler.name} accepts ${verified.length} of ${counted(offered.length, 'archetype')} (${jobs.length - compiled} from the cache)`,
  );
  if (!compiled && outcomes.size === known.size) return;
  await writeOutcomes(path, outcomes).catch((error: NodeJS.ErrnoException) =>
    reporter.note(`the verified archetypes could not be cached in ${path} (${error.code ?? error.message})`),
  );
}
