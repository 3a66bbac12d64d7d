import { existsSync, readFileSync } from 'node:fs';
import { ClangFailure, type ClangTask } from '../compiler/clang-task.ts';
import { instantiationOf } from './instantiate/instantiate.ts';
import { PROBE_PRELUDE } from './probes.ts';
import { traceOf } from './trace/trace.ts';
import { failureOf, type Workshop } from './check-program.ts';
import type { FigureRequest } from './directives.ts';
import { ExampleFailure } from './example.ts';
import type { Job } from './jobs.ts';
import { blockAt, programOf } from './program.ts';
import type { Outcome } from './results-file.ts';

/** Has Clang trace or instantiate what a block asks for. */
export async function makeFigure(job: Job, figure: FigureRequest, workshop: Workshop): Promise<Outcome> {
  const { example, examples } = job;
  const { compiler, files, flags, timeoutSeconds } = workshop;
  const task: ClangTask = {
    clang: compiler,
    subject: figure.subject,
    // A trace may name what is local to a function, but an explicit instantiation must stand outside any.
    sourceWith: (text) =>
      PROBE_PRELUDE +
      (figure.kind === 'trace'
        ? programOf(examples, [{ example, offset: figure.askedAt, text }]).source
        : programOf(examples).source + text),
    flags,
    timeoutSeconds,
  };
  const sourceOf = (file: string) =>
    blockAt(examples, { file, line: 1 })?.example.text ?? (existsSync(file) ? readFileSync(file, 'latin1') : undefined);

  try {
    if (figure.kind === 'instantiate') {
      const { code, stderr } = await instantiationOf(task);
      return { headers: files.includedBy(stderr), instantiation: files.withoutLocalPaths(code) };
    }
    const { steps, omitted, stderr } = await traceOf(task, sourceOf);
    const portable = JSON.parse(files.withoutLocalPaths(JSON.stringify(steps))) as typeof steps;
    return { headers: files.includedBy(stderr), trace: { steps: portable, omitted } };
  } catch (error) {
    if (!(error instanceof ClangFailure)) throw error;
    throw error.compilerError
      ? failureOf(job, error.compilerError, error.message)
      : new ExampleFailure(error.message, example, figure.line);
  }
}
