import { programOf } from '../archetypes/program.ts';
import { templatesNamed, thoroughDraft, unknownTemplate } from '../archetypes/select.ts';
import type { Options } from '../../config/options.ts';
import { readUnit } from '../../cpp/read-unit.ts';
import { PASSES } from '../../pipeline/stages.ts';
import type { Library } from '../../sema/library.ts';
import { runPasses } from '../../pipeline/run-passes.ts';
import { SILENT, type Reporter } from '../../support/reporter.ts';
import { findCompiler, type Compiler } from '../../compiler/find-compiler.ts';
import { compilerFlags } from '../../compiler/run-compiler.ts';
import type { Toolchain } from './trials.ts';
import { verifyDraft, type Verification } from './verify.ts';

export interface FoundArchetype {
  text: string;
  /** Absent when no compiler was asked. */
  check?: Verification & { compiler: string };
}

/** Those that settle what is declared, what it is called and which header gives it. */
const NAMING_PASSES = Object.fromEntries(
  Object.entries(PASSES).filter(
    ([name]) => !/^(readGuides|link|infer|\w+Concepts|findDependencies|assignAddresses)/.test(name),
  ),
);

/** The library as a compiler sees it: without documentation macros. */
export function realLibrary(options: Options, reporter: Reporter): Library {
  const real = { ...options, docMacros: false };
  return runPasses(readUnit(real, reporter), real, reporter, NAMING_PASSES);
}

export function toolchainOf(compiler: Compiler, { options, unit }: Library): Toolchain {
  return {
    compiler,
    flags: compilerFlags(options, unit.includeRoots),
    timeoutSeconds: options.compiler.timeoutSeconds,
  };
}

export async function findArchetype(
  name: string,
  options: Options,
  reporter: Reporter,
  verify: boolean,
): Promise<FoundArchetype> {
  let library = realLibrary(options, reporter);
  let entities = templatesNamed(library, name);
  if (!entities.length && options.docMacros) {
    // A function object is often shown as a function, in a branch for documentation alone.
    const unit = readUnit(options, SILENT);
    if (unit.docMacros.length)
      entities = templatesNamed((library = runPasses(unit, options, SILENT, NAMING_PASSES)), name);
  }
  if (!entities.length) throw unknownTemplate(library, name);
  reporter.stage('inferring');
  const draft = thoroughDraft(library, entities);
  const compiler = verify ? await findCompiler(options) : undefined;
  if (!compiler) return { text: programOf(draft) };
  reporter.stage('compiling');
  const check = await verifyDraft(toolchainOf(compiler, library), library.unit, draft);
  return { text: check.text, check: { ...check, compiler: compiler.name } };
}
