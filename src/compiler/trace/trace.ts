import type { TraceStep } from '../../model/example.ts';
import { askClang, ClangFailure, type ClangTask } from '../clang-task.ts';
import { probeAnswers, probeText, type ProbeAnswer } from '../probes.ts';
import { piecesOf, templateNameOf } from '../types/pieces.ts';
import { tidyTypes } from '../types/spelling.ts';
import { patternAt } from './pattern.ts';
import { readTemplight, type Instantiation } from './templight.ts';

export interface Step {
  depth: number;
  instance: string;
  matched?: TraceStep['matched'];
  pattern: string;
  result?: ProbeAnswer;
}

const MOST_STEPS = 60;
const MOST_CANDIDATES = 400;
const IS_STANDARD = /^(std|__gnu_cxx)::/;

/** Each step is shown once, where it is first needed, even if the program had instantiated it earlier. */
function stepsOf(dump: string, sourceOf: (file: string) => string | undefined): { steps: Step[]; omitted: number } {
  const { top, byName } = readTemplight(dump);
  const marker = (name: string) => top.findIndex((entry) => entry.name.startsWith(`tparam_probe::${name}<`));
  const pending = top
    .slice(marker('trace_start') + 1, marker('trace_end'))
    .map((entry) => ({ entry, depth: 0 }))
    .reverse();

  const steps: Step[] = [];
  const seen = new Set<string>();
  let omitted = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { name } = next.entry;
    const entry = name.endsWith('>') ? (byName.get(name) ?? next.entry) : next.entry;
    let { depth } = next;
    if (name.endsWith('>') && !name.startsWith('tparam_probe::')) {
      // How the standard library gets its answers is not what the reader asked about.
      if (seen.has(name) || (IS_STANDARD.test(name) && steps.length > 0)) continue;
      seen.add(name);
      if (steps.length < MOST_CANDIDATES) {
        const step = stepOf(entry, depth, sourceOf);
        if (step) depth = steps.push(step) && depth + 1;
      } else omitted++;
    }
    for (const need of entry.needs.toReversed()) pending.push({ entry: need, depth });
  }
  return { steps, omitted };
}

function stepOf(entry: Instantiation, depth: number, sourceOf: (file: string) => string | undefined): Step | undefined {
  const [, file = '', line, column] = /^(.*):(\d+):(\d+)$/.exec(entry.definedAt) ?? [];
  const name = templateNameOf(piecesOf(entry.name)).replace(/^.*::/, '');
  const { isAlias, ...definition } = patternAt(
    sourceOf(file) ?? '',
    { line: Number(line), column: Number(column) },
    name,
  );
  return isAlias ? undefined : { depth, instance: entry.name, ...definition };
}

/** The instantiations that lead to a type or a constant, each with the definition that matched and its result. */
export async function traceOf(task: ClangTask, sourceOf: (file: string) => string | undefined) {
  const { subject } = task;
  const marker = (name: string) => `static_assert(sizeof(::tparam_probe::${name}<0>) == 1, "");`;
  const question = `static_assert(sizeof(::tparam_probe::complete<__typeof__(${subject})>(0)) == 1, "");`;
  const marked = `\n#line 1 "probe-0"\n${marker('trace_start')}\n${question}\n${marker('trace_end')}\n`;
  const { stdout, stderr, errors } = await askClang({ ...task, flags: [...task.flags, '-H'] }, marked, [
    '-templight-dump',
  ]);
  if (errors[0]) throw new ClangFailure(`cannot trace '${subject}'`, errors[0]);

  const found = stepsOf(stdout, sourceOf);
  // A step is a class or a variable. Both questions are put, and the error that the wrong one gives is ignored.
  const probes = found.steps.flatMap(({ instance }, index) => {
    const name = instance.replaceAll('(anonymous namespace)::', '');
    return [probeText(2 * index, 'result', name), probeText(2 * index + 1, 'name', name)];
  });
  const answers = probeAnswers((await askClang(task, probes.join(''))).stderr);
  const steps = found.steps
    .map((step, index): Step => {
      const [own] = answers.get(2 * index + 1) ?? [];
      const result = answers.get(2 * index)?.[0] ?? (own?.value === undefined ? undefined : own);
      return { ...step, instance: tidyTypes(step.instance), ...(result && { result }) };
    })
    // A class that computes nothing, such as a list, is data that was passed along.
    .filter(
      (step, index, all) => step.result || step.matched !== 'primary' || (all[index + 1]?.depth ?? 0) > step.depth,
    );
  if (!steps.length) throw new ClangFailure(`'${subject}' instantiates no metafunction, so there is nothing to trace`);
  const omitted = found.omitted + Math.max(steps.length - MOST_STEPS, 0);
  return { steps: steps.slice(0, MOST_STEPS), omitted, stderr };
}
