import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Compiler } from './find-compiler.ts';
import { runCompiler, runInFolder, type CompileJob } from './run-compiler.ts';
import type { ProcessResult } from './run-process.ts';
import { scratchFolder } from './scratch-folder.ts';

/** The name under which the compiler sees the start of each program. */
export const PREFIX_NAME = 'prefix.hpp';

/** The start that many programs share, read once. */
export interface Precompiled {
  result: ProcessResult;
  /** Checks a program that goes on from that start. */
  check(job: CompileJob): Promise<ProcessResult>;
  dispose(): void;
}

export async function precompile(compiler: Compiler, job: CompileJob): Promise<Precompiled> {
  const { folder, dispose } = scratchFolder();
  const header = join(folder, PREFIX_NAME);
  const isClang = compiler.family === 'clang';
  const output = `${header}.${isClang ? 'pch' : 'gch'}`;
  await writeFile(header, job.source);
  const action = ['-o', output, ...(isClang ? ['-fpch-instantiate-templates'] : []), '-x', 'c++-header'];
  const result = await runInFolder(compiler, job, folder, action, PREFIX_NAME);
  const loading = isClang ? ['-include-pch', output] : ['-include', header];
  return {
    result,
    check: (rest) => runCompiler(compiler, { ...rest, flags: [...loading, ...rest.flags] }),
    dispose,
  };
}
