import type { ProbeProgram, ProbeMember, ProbeSection } from '../archetypes/probe-program.ts';
import { joinProgram, sectionLines } from '../archetypes/program.ts';
import { errorsOf, type CompilerError } from '../../compiler/diagnostics.ts';
import type { Compiler } from '../../compiler/find-compiler.ts';
import { runCompiler, SOURCE_NAME } from '../../compiler/run-compiler.ts';

export interface Toolchain {
  compiler: Compiler;
  flags: string[];
  timeoutSeconds: number;
}

export interface Verdict {
  ok: boolean;
  errors: CompilerError[];
  /** Why the compiler did not finish, when it did not. */
  stopped?: string;
}

export async function compile({ compiler, flags, timeoutSeconds }: Toolchain, source: string): Promise<Verdict> {
  const unlimited =
    compiler.family === 'clang'
      ? ['-ferror-limit=0', '-ftemplate-backtrace-limit=0']
      : ['-ftemplate-backtrace-limit=0'];
  const { ok, stderr, stopped } = await runCompiler(compiler, {
    source,
    flags: [...flags, '-w', ...unlimited],
    timeoutSeconds,
  });
  return { ok, errors: errorsOf(stderr), stopped };
}

export function compileSection(toolchain: Toolchain, draft: ProbeProgram, section: ProbeSection): Promise<Verdict> {
  return compile(toolchain, joinProgram(draft, [sectionLines(section, 'archetype')]));
}

/**
 * Compiles variants of a section side by side, so that the headers are read once, and gives the errors of each.
 * A variant with no errors may still be wrong: a compiler does not repeat itself, and may give up.
 */
export async function compileVariants(
  toolchain: Toolchain,
  draft: ProbeProgram,
  variants: ProbeSection[],
): Promise<CompilerError[][]> {
  const source = joinProgram(
    draft,
    variants.map((variant, index) => sectionLines(variant, `variant_${index}`)),
  );
  let current = -1;
  const variantAt = source
    .split('\n')
    .map((line) => (current = Number(/^namespace variant_(\d+)/.exec(line)?.[1] ?? current)));
  const found = variants.map((): CompilerError[] => []);
  for (const error of (await compile(toolchain, source)).errors) {
    const named = /\bvariant_(\d+)::/.exec(error.text)?.[1];
    const line = [error, ...error.related].find(({ file }) => file === SOURCE_NAME)?.line;
    const index = named ?? (line ? variantAt[line - 1] : undefined);
    if (index !== undefined) found[Number(index)]?.push(error);
  }
  return found;
}

export function without(section: ProbeSection, dropped: readonly ProbeMember[]): ProbeSection {
  const types = section.types.map((type) => ({
    ...type,
    members: type.members.filter((member) => !dropped.includes(member)),
  }));
  return { ...section, types };
}
