import { programText } from '../archetypes/program.ts';
import { templatesNamed, thoroughProgram, unknownTemplate } from '../archetypes/select.ts';
import type { Options } from '../../config/options.ts';
import type { Library } from '../../sema/library.ts';
import type { Reporter } from '../../support/reporter.ts';
import { findCompiler, type Compiler } from '../../compiler/find-compiler.ts';
import { compilerFlags } from '../../compiler/run-compiler.ts';
import type { Toolchain } from './trials.ts';
import { verifyProgram, type Verification } from './verify.ts';

export interface FoundArchetype {
  text: string;
  /** Absent when no compiler was asked. */
  check?: Verification & { compiler: string };
}

/** What it takes to ask a compiler about a library. */
export interface ProofContext {
  library: Library;
  options: Options;
  reporter: Reporter;
}

export function toolchainOf(compiler: Compiler, options: Options, { unit }: Library): Toolchain {
  return {
    compiler,
    flags: compilerFlags(options, unit.includeRoots),
    timeoutSeconds: options.compiler.timeoutSeconds,
  };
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
  const draft = thoroughProgram(library, entities);
  const compiler = verify ? await findCompiler(options) : undefined;
  if (!compiler) return { text: programText(draft) };
  reporter.stage('compiling');
  const check = await verifyProgram(toolchainOf(compiler, options, library), library.unit, draft);
  return { text: check.text, check: { ...check, compiler: compiler.name } };
}
