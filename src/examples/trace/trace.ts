import type { TraceStep } from '../../model/example.ts';
import { askClang, ClangFailure, type ClangTask } from '../../compiler/clang-task.ts';
import { probeAnswers, probeText, type ProbeAnswer } from '../probes.ts';
import { piecesOf, templateNameOf } from '../types/pieces.ts';
import { tidyTypes } from '../types/spelling.ts';
import type { Instantiation, Instantiations } from './instantiation.ts';
import { patternAt } from './pattern.ts';
import { recordInstantiations } from './record.ts';

export interface Step {
  depth: number;
  instance: string;
  matched?: TraceStep['matched'];
  pattern: string;
  result?: ProbeAnswer;
}

const MOST_STEPS = 60;
const MOST_CANDIDATES = 300;
const IS_STANDARD = /^(std|__gnu_cxx)::/;

const plainNameOf = ({ name }: Instantiation) => templateNameOf(piecesOf(name)).replace(/^.*::/, '');

/** Each specialization once, where it is first needed, even if the program had instantiated it earlier. */
function candidatesOf({ top, byName }: Instantiations): { entry: Instantiation; depth: number }[] {
  const candidates = new Map<string, { entry: Instantiation; depth: number }>();
  const pending = top.map((entry) => ({ entry, depth: 0 })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { name } = next.entry;
    const isStep = name.endsWith('>') && !name.startsWith('tparam_probe::');
    // How the standard library gets its answers is not what the reader asked about.
    if (isStep && (candidates.has(name) || (IS_STANDARD.test(name) && candidates.size > 0))) continue;
    const entry = (isStep && byName.get(name)) || next.entry;
    if (isStep) candidates.set(name, { entry, depth: next.depth });
    // The value of a static member is worked out apart from its class, and only when it is used.
    const needs = isStep ? entry.needs.concat(byName.get(`${name}::value`)?.needs ?? []) : entry.needs;
    for (const need of needs.toReversed()) pending.push({ entry: need, depth: next.depth + Number(isStep) });
  }
  return [...candidates.values()];
}

/** Questions about one step. It is a class or a variable, and the errors that the wrong questions give are ignored. */
function questionsAbout(entry: Instantiation, index: number): string {
  const name = entry.name.replaceAll('(anonymous namespace)::', '');
  // Calling a class's own name an enumeration makes Clang point at the definition that the class was made from.
  const place = `#line 1 "place-${index}"\ntypedef enum ${name}::${plainNameOf(entry)} tparam_place_${index};\n`;
  return probeText(2 * index, 'result', name) + probeText(2 * index + 1, 'name', name) + (entry.definedAt ? '' : place);
}

/** The instantiations that lead to a type or a constant, each with the definition that matched and its result. */
export async function traceOf(task: ClangTask, sourceOf: (file: string) => string | undefined) {
  const all = candidatesOf(await recordInstantiations(task));
  const candidates = all.slice(0, MOST_CANDIDATES);
  const questions = candidates.map(({ entry }, index) => questionsAbout(entry, index)).join('');
  const { stderr } = await askClang({ ...task, flags: [...task.flags, '-H'] }, questions || '\n');
  const answers = probeAnswers(stderr);
  const notes = stderr.matchAll(/^place-(\d+):.*\n(.*?): note: previous use/gm);
  const places = new Map([...notes].map(([, index, place]) => [Number(index), place]));

  const steps: Step[] = [];
  candidates.forEach(({ entry, depth }, index) => {
    const [, file = '', line, column] = /^(.*):(\d+):(\d+)$/.exec(entry.definedAt ?? places.get(index) ?? '') ?? [];
    const place = { line: Number(line), column: Number(column) };
    const { isAlias, ...definition } = patternAt(sourceOf(file) ?? '', place, plainNameOf(entry));
    const [own] = answers.get(2 * index + 1) ?? [];
    const isClass = own !== undefined && own.value === undefined;
    const result = isClass ? answers.get(2 * index)?.[0] : own;
    // A class that computes nothing, such as a list, is data that was passed along.
    const isData = !result && definition.matched === 'primary' && (candidates[index + 1]?.depth ?? 0) <= depth;
    // Clang lists the partial specialization of a variable template as if it were an instance.
    const isPattern = !own && definition.pattern.endsWith(entry.name.replace(/^[\w:]*::/, ''));
    if (isAlias || isData || isPattern) return;
    steps.push({
      depth,
      instance: isClass ? own.type : tidyTypes(entry.name),
      ...definition,
      ...(result && { result }),
    });
  });
  if (!steps.length) {
    const advice = 'name the class template, and not an alias that was used above';
    throw new ClangFailure(`'${task.subject}' instantiates no metafunction, so there is nothing to trace; ${advice}`);
  }
  const omitted = all.length - candidates.length + Math.max(steps.length - MOST_STEPS, 0);
  return { steps: steps.slice(0, MOST_STEPS), omitted, stderr };
}
