import { errorsOf, type CompilerError } from './diagnostics.ts';
import type { Compiler } from './find-compiler.ts';
import { runCompiler } from './run-compiler.ts';
import type { ProcessResult } from './run-process.ts';

export const INSTALL_CLANG = 'install Clang (on Debian or Ubuntu: apt install clang), or name it in CXX';

/** Clang's dumps of a program that includes a large library are long. */
export const MAX_DUMP_BYTES = 400 << 20;

/** A question about a program that only Clang's own dumps answer. */
export interface ClangTask {
  clang: Compiler;
  /** A type or a constant, as it would be written where the question is put. */
  subject: string;
  /** The program, with declarations added at that place. */
  sourceWith: (declarations: string) => string;
  flags: string[];
  timeoutSeconds: number;
}

/** Clang could not answer. */
export class ClangFailure extends Error {
  constructor(
    message: string,
    readonly compilerError?: CompilerError,
  ) {
    super(message);
  }
}

/** The questions need C++17, which is near enough to the standards before it. */
export function flagsOf({ flags }: ClangTask): string[] {
  return flags.map((flag) => flag.replace(/^(-std=\w+\+\+)(98|03|11|14)$/, (_, dialect: string) => `${dialect}17`));
}

/** Errors are left to the caller: Clang dumps what it could make of a program in spite of them. */
export async function askClang(
  task: ClangTask,
  declarations: string,
  frontEndFlags: string[] = [],
): Promise<ProcessResult & { errors: CompilerError[] }> {
  const { clang, sourceWith, timeoutSeconds } = task;
  const result = await runCompiler(clang, {
    source: sourceWith(declarations),
    flags: [
      ...flagsOf(task),
      '-ferror-limit=0',
      '-fno-crash-diagnostics',
      ...frontEndFlags.flatMap((flag) => ['-Xclang', flag]),
    ],
    timeoutSeconds,
    maxOutputBytes: MAX_DUMP_BYTES,
  });
  if (result.stopped) throw new ClangFailure(`${clang.name} ${result.stopped}`);
  if (result.stderr.includes('\nStack dump:')) throw new ClangFailure(`${clang.name} crashed`);
  const errors = errorsOf(result.stderr);
  if (!result.ok && !errors.length) throw new ClangFailure(/.*error.*/.exec(result.stderr)?.[0] ?? 'Clang failed');
  return { ...result, errors };
}
