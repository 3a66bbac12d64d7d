import type { Options } from '../../config/options.ts';
import type { Library } from '../../sema/library.ts';
import { InputError } from '../../support/errors.ts';
import { ClangFailure, INSTALL_CLANG } from '../../compiler/clang-task.ts';
import { trimDiagnostic } from '../trim-diagnostic.ts';
import { findClang } from '../../compiler/find-compiler.ts';
import { PROBE_PRELUDE } from '../probes.ts';
import { ProjectFiles } from '../project-files.ts';
import { compilerFlags } from '../../compiler/run-compiler.ts';
import { contextOf } from './context.ts';
import { instantiationOf } from './instantiate.ts';

/** One of the library's templates, reduced for the arguments in a text such as `grid<2, 3>`. */
export async function instantiate(library: Library, options: Options, subject: string): Promise<string> {
  const { unit } = library;
  const context = contextOf(library, subject);
  const clang = await findClang(options);
  if (!clang) throw new InputError(`only Clang can print an instantiation, and none was found; ${INSTALL_CLANG}`);
  const files = new ProjectFiles(unit, options);
  try {
    const { code } = await instantiationOf({
      clang,
      subject,
      sourceWith: (declarations) => `${PROBE_PRELUDE}${context}\n${declarations}`,
      flags: compilerFlags(options, unit.includeRoots),
      timeoutSeconds: options.compiler.timeoutSeconds,
    });
    return files.withoutLocalPaths(code);
  } catch (error) {
    if (!(error instanceof ClangFailure)) throw error;
    const cause = error.compilerError ? `: ${trimDiagnostic(error.compilerError)}` : '';
    throw new InputError(files.withoutLocalPaths(error.message + cause));
  }
}
