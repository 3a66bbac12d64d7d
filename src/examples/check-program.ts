import { errorsOf, type CompilerError } from '../compiler/diagnostics.ts';
import type { Compiler } from '../compiler/find-compiler.ts';
import { PROBE_PRELUDE, probeAnswers, probeAt, probeText } from './probes.ts';
import type { ProjectFiles } from './project-files.ts';
import { buildAndRun, runCompiler } from '../compiler/run-compiler.ts';
import type { ProcessResult } from '../compiler/run-process.ts';
import { tidyTypes } from './types/spelling.ts';
import { wordsOf } from './words.ts';
import { formsFor } from './carets.ts';
import { ExampleFailure, type Example } from './example.ts';
import { questionsOf, type Job } from './jobs.ts';
import { blockAt, programOf } from './program.ts';
import type { Outcome } from './results-file.ts';
import { trimDiagnostic, trimOtherFailure } from './trim-diagnostic.ts';

export interface Workshop {
  compiler: Compiler;
  files: ProjectFiles;
  flags: string[];
  timeoutSeconds: number;
}

const LACKS_HEADER = /: No such file or directory$|' file not found/;

/** The lines of the blocks that an error names, its own first. */
function placesOf({ examples }: Job, error: CompilerError) {
  const way = error.related.filter(({ text }) =>
    /(required|requested) (from )?here|in 'constexpr' expansion|^forward declaration|^while substituting/.test(text),
  );
  return [error, ...way].flatMap((message) => blockAt(examples, message) ?? []);
}

/** The failure for an error in code that has to compile. */
export function failureOf(job: Job, error: CompilerError, summary = 'the example does not compile'): ExampleFailure {
  const [place = { example: job.example, line: job.figure?.line ?? 0 }] = placesOf(job, error);
  const message = `${summary}: ${trimDiagnostic(error).replace(/^error: /, '')}`;
  return new ExampleFailure(message, place.example, place.line, LACKS_HEADER.test(error.text));
}

/** Compiles with a probe for each question. A probe of the wrong form is an error, and is then tried in the next. */
async function compileWithProbes(job: Job, { compiler, flags, timeoutSeconds }: Workshop, link = false) {
  const questions = questionsOf(job);
  const words = job.examples.flatMap(({ text }) => wordsOf(text));
  const forms = questions.map(({ subject }) => formsFor(subject, words));
  for (;;) {
    const probes = questions.map((each, id) => ({
      ...each,
      text: probeText(id, forms[id]?.[0] ?? 'name', each.subject),
    }));
    const program = programOf(job.examples, probes);
    const task = {
      source: (probes.length ? PROBE_PRELUDE : '') + program.source,
      flags: [...flags, '-H'],
      timeoutSeconds,
    };
    const argumentLists = link ? [] : program.runs.map(({ args }) => args);
    const { build, runs } =
      link || (argumentLists.length && job.example.mode !== 'fail')
        ? await buildAndRun(compiler, task, argumentLists)
        : { build: await runCompiler(compiler, task), runs: [] };
    if (build.stopped) throw new ExampleFailure(`${compiler.name} ${build.stopped}`, job.example);

    const errors = errorsOf(build.stderr);
    const [first] = errors;
    const id = first && probeAt(first);
    const question = questions[id ?? -1];
    if (!first || id === undefined || !question) return { program, build, runs, errors, questions };
    if (forms[id]?.length === 1) {
      throw new ExampleFailure(
        `cannot tell what '${question.subject}' is here: ${first.text}`,
        question.example,
        question.line,
      );
    }
    for (const wrong of new Set(errors.flatMap((error) => probeAt(error) ?? []))) {
      if ((forms[wrong]?.length ?? 0) > 1) forms[wrong]?.shift();
    }
  }
}

function outputOf(job: Job, example: Example, run: ProcessResult, files: ProjectFiles): string {
  const output = files.withoutProjectPaths(run.stdout + run.stderr).replaceAll('\r\n', '\n');
  if (run.ok) return output;
  // A failed `assert` prints its place.
  const [, file = '', line] = /(example-\d+):(\d+)/.exec(run.stderr) ?? [];
  const place = blockAt(job.examples, { file, line: Number(line) }) ?? { example, line: 0 };
  const lastLines = output.trimEnd().split('\n').slice(-3);
  const said = lastLines.map((text) => text.replace(/^.*example-\d+:\d+: /, '').slice(0, 200)).join('\n');
  const ending = run.stopped ?? `ended with status ${run.status}`;
  throw new ExampleFailure(`the example ${ending}${said && `\n${said}`}`, place.example, place.line);
}

/** Compiles a program, and runs the `main` of each of its `run` blocks. */
export async function checkProgram(job: Job, workshop: Workshop): Promise<Outcome> {
  const { files } = workshop;
  const { program, build, runs, errors, questions } = await compileWithProbes(job, workshop);
  if (errors[0]) throw failureOf(job, errors[0]);
  if (!build.ok) throw new ExampleFailure(`the example does not build: ${trimOtherFailure(build.stderr)}`, job.example);

  const found = probeAnswers(files.withoutLocalPaths(build.stderr));
  const answers = questions.map(({ subject, example, line }, id) => {
    const answer = found.get(id);
    if (answer) return answer;
    const cause = 'it stands in a template that is never instantiated, or warnings are turned off';
    throw new ExampleFailure(`the compiler said nothing of '${subject}': ${cause}`, example, line);
  });
  const outputs = runs.map((run, index) => outputOf(job, program.runs[index]?.example ?? job.example, run, files));
  return {
    headers: files.includedBy(build.stderr),
    ...(answers.length && { answers }),
    ...(outputs.length && { outputs }),
  };
}

/** Checks that a `fail` block is rejected, and for its own fault. */
export async function checkRejection(job: Job, workshop: Workshop): Promise<Outcome> {
  const { example } = job;
  const { files } = workshop;
  let attempt = await compileWithProbes(job, workshop);
  // A whole program may still be rejected by the linker.
  if (attempt.build.ok && attempt.program.hasMain) attempt = await compileWithProbes(job, workshop, true);
  const { build, errors, questions } = attempt;
  if (build.ok) throw new ExampleFailure('the example is marked to fail, but the compiler accepts it', example);

  const isExpected = (text: string) => example.expected.every((part) => tidyTypes(text).includes(part));
  const wholeText = (error: CompilerError) => [error, ...error.related].map(({ text }) => text).join('\n');
  const [first] = errors;
  const other = trimOtherFailure(build.stderr);
  if (!first && !other.startsWith('linker error')) throw new ExampleFailure(`the compiler failed: ${other}`, example);
  if (first) {
    const places = placesOf(job, first);
    const isEarlier = places.length > 0 && !places.some((place) => place.example === example);
    const lacksHeader = LACKS_HEADER.test(first.text) && !(example.expected.length && isExpected(first.text));
    if (isEarlier || lacksHeader) throw failureOf(job, first);
  }
  const error = errors.find((each) => isExpected(wholeText(each)));
  if (first ? !error : !isExpected(other)) {
    const expected = example.expected.map((part) => `'${part}'`).join(' and ');
    const summary = `the example fails, but its error does not mention ${expected}`;
    throw first ? failureOf(job, first, summary) : new ExampleFailure(`${summary}: ${other}`, example);
  }

  const line = error && placesOf(job, error).find((place) => place.example === example)?.line;
  const found = probeAnswers(files.withoutLocalPaths(build.stderr));
  return {
    headers: files.includedBy(build.stderr),
    ...(questions.length && { answers: questions.map((_, id) => found.get(id) ?? []) }),
    rejection: { text: files.withoutLocalPaths(error ? trimDiagnostic(error) : other), line },
  };
}
