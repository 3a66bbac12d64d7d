import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { thoroughProgram } from '../archetypes/select.ts';
import { Analysis, THOROUGH_LIMITS } from '../inference/core/analysis.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { counted } from '../../support/diagnostic-text.ts';
import { findCompiler } from '../../compiler/find-compiler.ts';
import { cachePathIn, keyOf, readOutcomes, writeOutcomes, type Outcomes } from './cache.ts';
import { toolchainOf, type ProofContext } from './find-archetype.ts';
import { verifyProgram } from './verify.ts';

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
  const toolchain = toolchainOf(compiler, options, real);
  const analysis = new Analysis(real, THOROUGH_LIMITS);
  const path = cachePathIn(options.root);
  const known = await readOutcomes(path);
  const outcomes: Outcomes = new Map();
  let [done, verified, compiled] = [0, 0, 0];

  const verify = async (shown: Entity): Promise<void> => {
    const twin = real.entityById.get(shown.symbol.id);
    const draft =
      twin?.kind === shown.kind ? thoroughProgram(real, [twin], analysis) : thoroughProgram(library, [shown]);
    const key = keyOf(draft, toolchain, real.unit);
    let text = known.get(key);
    let settled = true;
    if (text === undefined) {
      const check = await verifyProgram(toolchain, real.unit, draft);
      text = check.verified ? check.text : null;
      settled = check.verified || !check.failures.some(({ stopped }) => stopped);
      compiled++;
    }
    if (settled) outcomes.set(key, text);
    if (text && shown.symbol.requirements) {
      shown.symbol.requirements.archetype = { text, verifiedBy: compiler.name };
      verified++;
    }
    reporter.progress(++done, offered.length);
  };
  const inTurn = pLimit(availableParallelism());
  await Promise.all(offered.map((entity) => inTurn(verify, entity)));
  reporter.note(
    `${compiler.name} accepts ${verified} of ${counted(offered.length, 'archetype')} (${done - compiled} from the cache)`,
  );
  if (!compiled && outcomes.size === known.size) return;
  await writeOutcomes(path, outcomes).catch((error: NodeJS.ErrnoException) =>
    reporter.note(`the verified archetypes could not be cached in ${path} (${error.code ?? error.message})`),
  );
}
