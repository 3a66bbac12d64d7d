import { findCompiler } from '../../compiler/find-compiler.ts';
import type { Library } from '../../sema/library.ts';
import { draftProgram } from '../archetypes/draft.ts';
import { programText } from '../archetypes/program.ts';
import { templatesNamed, unknownTemplate } from '../archetypes/select.ts';
import { Analysis } from '../inference/core/analysis.ts';
import { studyOf } from '../inference/study.ts';
import type { ProofContext } from './toolchain.ts';
import { BACKTRACE_FOR_PLACES, verifyProgram, type Verification } from './verify.ts';
import { withProver } from './with-prover.ts';

export interface FoundArchetype {
  text: string;
  /** Absent when no compiler was asked. */
  check?: Verification & { compiler: string };
}

/** `library` is as a compiler sees it, and `documented` gives it with its documentation macros. */
export async function findArchetype(
  name: string,
  { library, options, reporter }: ProofContext,
  documented: () => Library,
  verify: boolean,
): Promise<FoundArchetype> {
  let entities = templatesNamed(library, name);
  // A function object is often shown as a function, in a branch for documentation alone.
  if (!entities.length && options.docMacros) entities = templatesNamed((library = documented()), name);
  if (!entities.length) throw unknownTemplate(library, name);
  reporter.stage('inferring');
  const analysis = new Analysis(library, { readsConstraints: true });
  const program = draftProgram(entities.map((entity) => studyOf(analysis, entity)));
  const compiler = verify ? await findCompiler(options) : undefined;
  if (!compiler) return { text: programText(program) };
  reporter.stage('compiling');
  const check = await withProver(
    { library, options, reporter },
    compiler,
    entities,
    (prover) => verifyProgram(prover, entities, program),
    { backtrace: BACKTRACE_FOR_PLACES },
  );
  return { text: check.text, check: { ...check, compiler: compiler.name } };
}
