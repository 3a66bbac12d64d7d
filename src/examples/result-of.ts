import type { ExampleAnswer, ExampleFigure, ExampleResult } from '../model/example.ts';
import type { Library } from '../sema/library.ts';
import type { ProbeAnswer } from './probes.ts';
import { layOutType } from './types/layout.ts';
import { typeTreeOf } from './types/type-tree.ts';
import type { FigureRequest } from './directives.ts';
import type { Example } from './example.ts';
import { questionsOf, type Job } from './jobs.ts';
import { ProgramNames } from './names.ts';
import { wholeProgram } from './program.ts';
import type { Recorded } from './results-file.ts';
import type { Settled } from './settle-jobs.ts';

/** The jobs that bear on one block: that of its program, and one for each figure that needs Clang. */
export interface Evidence {
  program?: { job: Job; settled: Settled };
  figures: Map<FigureRequest, Settled>;
}

const CLASS_AFTER_HEAD = / (?=(struct|class|union) [\w:]+(<|$))/;

const recordOf = (settled: Settled | undefined) => (settled && 'result' in settled ? settled.result : undefined);

function figureOf({ subject }: FigureRequest, recorded: Recorded | undefined, names: ProgramNames): ExampleFigure {
  const typeCode = (type: string) => names.linked(layOutType(names.shortened(type)));
  const { compiler, trace, instantiation } = recorded ?? {};
  if (instantiation)
    return { kind: 'instantiate', subject, compiler, code: names.linked(names.shortened(instantiation)) };
  if (!trace) return { kind: 'unchecked', subject };
  const steps = trace.steps.map(({ instance, pattern, result, ...step }) => ({
    ...step,
    instance: typeCode(instance),
    pattern: [pattern.length > 60 ? pattern.replace(CLASS_AFTER_HEAD, '\n') : pattern],
    ...(result && {
      result:
        result.value === undefined
          ? { member: 'type' as const, code: typeCode(result.type) }
          : { member: 'value' as const, code: [result.value] },
    }),
  }));
  return { kind: 'trace', subject, compiler, steps, omitted: trace.omitted };
}

/** What a page shows of a block. */
export function resultOf(library: Library, example: Example, id: string, evidence: Evidence): ExampleResult {
  const program = wholeProgram(example);
  const names = new ProgramNames(library, program);
  const lines = example.text.split('\n');
  const shown = example.shown.map((line) => lines[line] ?? '');
  // Hiding the `main` around some statements leaves them indented for no reason.
  const margin = Math.min(...shown.filter((line) => line.trim()).map((line) => line.length - line.trimStart().length));
  const text = shown.map((line) => line.slice(margin)).join('\n');
  const shownLine = (line: number | undefined) => (line === undefined ? -1 : example.shown.indexOf(line));

  const { job, settled } = evidence.program ?? {};
  const recorded = recordOf(settled);
  const questions = job ? questionsOf(job) : [];
  const answersTo = (request: object): ProbeAnswer[] =>
    recorded?.answers?.[questions.findIndex((question) => question.request === request)] ?? [];

  const answers = example.pointed.flatMap((pointed) =>
    answersTo(pointed).map(({ type, value }): ExampleAnswer => ({
      line: shownLine(pointed.line),
      column: Math.max(pointed.column - margin, 0),
      type: names.linked(layOutType(names.shortened(type))),
      ...(value !== undefined && { value: names.shortened(value) }),
    })),
  );
  const figures = example.figures.map((request): ExampleFigure => {
    const [answer] = answersTo(request);
    if (!answer) return figureOf(request, recordOf(evidence.figures.get(request)), names);
    const root = typeTreeOf(names.shortened(answer.type), (name) => names.entityOf(name)?.symbol.id);
    return { kind: 'tree', subject: request.subject, root };
  });

  const result: ExampleResult = {
    id,
    mode: example.mode,
    status: recorded ? 'passed' : 'unchecked',
    code: names.linked(text),
    answers: answers.filter(({ line }) => line >= 0),
    figures,
  };
  if (example.continues) result.continues = true;
  if (text && program !== text) result.program = program;
  if (recorded) result.compiler = recorded.compiler;
  const output = recorded?.outputs?.[job?.examples.filter(({ mode }) => mode === 'run').indexOf(example) ?? -1];
  if (output !== undefined) result.output = output;

  const failures = [settled, ...evidence.figures.values()].flatMap((each) =>
    each && 'failure' in each ? each.failure : [],
  );
  const failure = example.faults[0] ?? failures.find((each) => each.example === example);
  const diagnostic = failure ? { text: failure.message, line: failure.line } : recorded?.rejection;
  if (failure) result.status = 'failed';
  if (diagnostic) result.diagnostic = names.shortened(diagnostic.text);
  if (shownLine(diagnostic?.line) >= 0) result.diagnosticLine = shownLine(diagnostic?.line);
  return result;
}
