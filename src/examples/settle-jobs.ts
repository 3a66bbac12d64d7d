import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathWithin } from '../support/paths.ts';
import type { ExampleContext } from './context.ts';
import { counted } from '../support/diagnostic-text.ts';
import { INSTALL_CLANG } from '../compiler/clang-task.ts';
import { findClang, findCompiler, type Compiler } from '../compiler/find-compiler.ts';
import { ProjectFiles } from './project-files.ts';
import { compilerFlags } from '../compiler/run-compiler.ts';
import { checkProgram, checkRejection } from './check-program.ts';
import { ExampleFailure } from './example.ts';
import type { Job } from './jobs.ts';
import { makeFigure } from './make-figure.ts';
import { readResults, writeResults, type Recorded } from './results-file.ts';

/** What became of a job: a result, a failure, or the reason why there is neither. */
export type Settled = { result: Recorded } | { failure: ExampleFailure } | { unchecked: string };

function advice(job: Job, enabled: boolean): string {
  if (!enabled) return 'run with --examples';
  return job.figure ? INSTALL_CLANG : 'install g++ or clang++, or name one in CXX';
}

/** Gives each job its recorded result while that is fresh, and compiles the others if examples are turned on. */
export async function settleJobs(
  { library, options, reporter }: ExampleContext,
  jobs: Job[],
): Promise<Map<Job, Settled>> {
  const { unit } = library;
  const { enabled, results: path } = options.examples;
  const files = new ProjectFiles(unit, options);
  const stored = readResults(path);
  const recorded = new Map(stored);
  for (const job of jobs) {
    if (!stored.size || stored.has(job.key)) continue;
    const [former] = job.formerKeys().flatMap((key) => stored.get(key) ?? []);
    if (former) recorded.set(job.key, former);
  }
  const compiler = enabled ? await findCompiler(options) : undefined;
  const clang = enabled && jobs.some(({ figure }) => figure) ? await findClang(options) : undefined;
  const flags = [
    ...compilerFlags(options, unit.includeRoots),
    ...options.comments.examplePaths.map((folder) => `-I${folder}`),
  ];
  /** From the results file, where that is no local path. */
  const recordedName = (name: string) => pathWithin(dirname(path), files.pathOf(name) ?? dirname(path)) || name;

  const made = new Map<string, Recorded>();
  let [started, done] = [0, 0];
  const compile = async (job: Job, using: Compiler): Promise<Recorded> => {
    const workshop = { compiler: using, files, flags, timeoutSeconds: options.compiler.timeoutSeconds };
    const check = job.example.mode === 'fail' ? checkRejection : checkProgram;
    started++;
    try {
      const outcome = await (job.figure ? makeFigure(job, job.figure, workshop) : check(job, workshop));
      const result = { file: recordedName(job.example.block.place.file), compiler: using.name, ...outcome };
      made.set(job.key, result);
      return result;
    } finally {
      reporter.progress(++done, started);
    }
  };

  // The same program may stand in two places, as a snippet and on its own page.
  const compiling = new Map<string, Promise<Recorded>>();
  const settle = async (job: Job): Promise<Settled> => {
    const old = recorded.get(job.key);
    const changed = Object.entries(old?.headers ?? {}).find(([name, digest]) => files.digestOf(name) !== digest)?.[0];
    const fresh = changed ? undefined : old;
    const using = job.figure ? clang : compiler;
    if (fresh && (!using || using.name === fresh.compiler)) return { result: fresh };
    if (!using) {
      const state = changed ? `${changed} has changed since its result was recorded` : 'it has no recorded result';
      return { unchecked: `${state}; ${advice(job, enabled)}` };
    }
    try {
      const twin = compiling.get(job.key);
      // A failure names its own block, so a twin of a job that failed is compiled for itself.
      const result = twin?.catch(() => compile(job, using)) ?? compile(job, using);
      compiling.set(job.key, twin ?? result);
      return { result: await result };
    } catch (failure) {
      if (!(failure instanceof ExampleFailure)) throw failure;
      failure.message = files.withoutLocalPaths(failure.message);
      if (!fresh || !failure.lacksHeader) return { failure };
      reporter.note(
        `${failure.example.block.place.file}: a header is missing here, so the results of ${fresh.compiler} are shown`,
      );
      return { result: fresh };
    }
  };
  const settled = new Map(await Promise.all(jobs.map(async (job) => [job, await settle(job)] as const)));

  if (compiler) {
    // A result goes when its example does. Those of files that this run did not read stay.
    const keys = new Set(jobs.map(({ key }) => key));
    const read = [...unit.files, ...unit.documents].map(({ name }) => name);
    const seen = new Set([...read, ...jobs.map(({ example }) => example.block.place.file)].map(recordedName));
    const stays = ([key, { file }]: [string, Recorded]) =>
      keys.has(key) || (!seen.has(file) && (existsSync(join(dirname(path), file)) || files.pathOf(file)));
    writeResults(path, new Map([...[...recorded].filter(stays), ...made]), stored);
    const reused = [...keys].filter((key) => !compiling.has(key) && recorded.has(key)).length;
    reporter.note(`examples: ${counted(compiling.size, 'check')} made with ${compiler.name}, ${reused} up to date`);
  }
  return settled;
}
