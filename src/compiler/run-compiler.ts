import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import pLimit from 'p-limit';
import type { Options } from '../config/options.ts';
import { readCompileCommands } from '../cpp/inputs/compile-commands.ts';
import { entriesOf } from '../cpp/inputs/project-usage.ts';
import { isStandardHeader } from '../cpp/preprocessor/standard-headers.ts';
import { codeOf, diskError } from '../support/disk-errors.ts';
import type { Compiler } from './find-compiler.ts';
import { runProcess, type ProcessLimits, type ProcessResult } from './run-process.ts';

/** The name under which the compiler sees `CompileJob.source`. */
export const SOURCE_NAME = 'main.cpp';

export interface CompileJob extends Pick<ProcessLimits, 'memoryMegabytes' | 'signal'> {
  source: string;
  flags: string[];
  timeoutSeconds: number;
  /** For the compiler's own output. */
  maxOutputBytes?: number;
}

const MAX_COMPILER_OUTPUT = 16 << 20;
const MAX_PROGRAM_OUTPUT = 64 << 10;
const inTurn = pLimit(availableParallelism());

/** A flag that takes a path, joined to it or as the next argument. */
export const PATH_FLAG = /^(-I|-L|-isystem|-iquote|-idirafter)(.*)$/;

/** Users write paths from the project's root, and the compiler runs in another folder. */
function withAbsolutePaths(flags: string[], root: string): string[] {
  return flags.map((flag, index) => {
    const [, name, path] = PATH_FLAG.exec(flag) ?? [];
    if (name && path) return name + resolve(root, path);
    if (PATH_FLAG.exec(flags[index - 1] ?? '')?.[2] === '') return resolve(root, flag);
    // A library to link, or a file after `-include`.
    return /^[^-].*\.\w+$/.test(flag) && existsSync(resolve(root, flag)) ? resolve(root, flag) : flag;
  });
}

export function macroFlags({ compileCommands, defines, undefines }: Options): string[] {
  const built = compileCommands === undefined ? [] : readCompileCommands(compileCommands).defines;
  return [...[...built, ...defines].map((definition) => `-D${definition}`), ...undefines.map((name) => `-U${name}`)];
}

/** The flags with which a user's program would include the library. Documentation macros stay undefined. */
export function compilerFlags(options: Options, includeRoots: string[]): string[] {
  // The system's own folder must keep its place in the search order, or `#include_next` fails.
  const folders = [...new Set([...includeRoots, ...options.includePaths])].filter((path) => path !== '/usr/include');
  // A folder inside a root may hold a `limits.h` of the library's own, which must not stand in for the system's.
  const shadows = (folder: string): boolean =>
    !options.includePaths.includes(folder) &&
    folders.some((other) => folder.startsWith(`${other}/`)) &&
    entriesOf(folder).some((entry) => entry.isFile() && isStandardHeader(entry.name));
  return [
    `-std=${options.std === 'c++23' ? 'c++2b' : options.std}`,
    ...folders.map((folder) => `${shadows(folder) ? '-idirafter' : '-I'}${folder}`),
    ...macroFlags(options),
    ...withAbsolutePaths(options.compiler.flags, options.root),
  ];
}

/** Waits for a free core, then does the work in a folder that holds the source alone and is removed afterwards. */
function withSource<T>(source: string, work: (folder: string) => Promise<T>): Promise<T> {
  return inTurn(async () => {
    const folder = await mkdtemp(join(tmpdir(), 'tparam-'));
    try {
      await writeFile(join(folder, SOURCE_NAME), source);
      return await work(folder);
    } catch (error) {
      throw codeOf(error) === 'ENOSPC' ? diskError(tmpdir(), error) : error;
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  });
}

function invoke(compiler: Compiler, job: CompileJob, cwd: string, action: string[], file = SOURCE_NAME) {
  const noExcerpts = compiler.family === 'clang' ? '-fno-caret-diagnostics' : '-fno-diagnostics-show-caret';
  // The flags follow the source, as a linker wants its libraries.
  const args = [...compiler.leadingArguments, noExcerpts, ...action, file, ...job.flags];
  const { timeoutSeconds, maxOutputBytes = MAX_COMPILER_OUTPUT, memoryMegabytes, signal } = job;
  return runProcess(compiler.command, args, { cwd, timeoutSeconds, maxOutputBytes, memoryMegabytes, signal });
}

/** Waits for a free core, then runs the compiler on a file that the caller has written. */
export function runInFolder(compiler: Compiler, job: CompileJob, folder: string, action: string[], file: string) {
  return inTurn(() => invoke(compiler, job, folder, action, file));
}

/** Has the compiler check a source, making no code. Start as many as you like: they run one to a core. */
export function runCompiler(compiler: Compiler, job: CompileJob): Promise<ProcessResult> {
  return withSource(job.source, (folder) => invoke(compiler, job, folder, ['-fsyntax-only']));
}

/** Clang only: reads the start of a program first, into a precompiled header that `restFlags` do not apply to. */
export function runAfterPrecompiling(clang: Compiler, start: string, job: CompileJob, restFlags: string[]) {
  return withSource(start, async (folder): Promise<ProcessResult> => {
    const precompiled = await invoke(clang, job, folder, ['-o', 'start.pch', '-x', 'c++-header']);
    if (!precompiled.ok) return precompiled;
    await writeFile(join(folder, 'rest.cpp'), job.source);
    return invoke(clang, job, folder, ['-fsyntax-only', '-include-pch', 'start.pch', ...restFlags], 'rest.cpp');
  });
}

/** Compiles and links a program and, when that works, runs it once with each list of arguments. */
export function buildAndRun(
  compiler: Compiler,
  job: CompileJob,
  argumentLists: string[][],
): Promise<{ build: ProcessResult; runs: ProcessResult[] }> {
  return withSource(job.source, async (cwd) => {
    const program = process.platform === 'win32' ? 'main.exe' : 'main';
    const build = await invoke(compiler, job, cwd, ['-o', program]);
    const limits = { cwd, timeoutSeconds: job.timeoutSeconds, maxOutputBytes: MAX_PROGRAM_OUTPUT };
    const runs: ProcessResult[] = [];
    for (const args of build.ok ? argumentLists : []) runs.push(await runProcess(join(cwd, program), args, limits));
    return { build, runs };
  });
}
