// Clang's templight dump has all that a trace needs, but Clang crashes in it at the first `requires` expression that
// it evaluates, and in C++20 the standard headers are full of them. So the headers are precompiled, out of its sight.
// Where the example itself evaluates one, the profile stands in; it leaves out what needed no instantiating.
import { askClang, ClangFailure, flagsOf, MAX_DUMP_BYTES, type ClangTask } from '../../compiler/clang-task.ts';
import { runAfterPrecompiling } from '../../compiler/run-compiler.ts';
import { lineAt } from '../words.ts';
import type { Instantiation, Instantiations } from './instantiation.ts';
import { readTemplight } from './templight.ts';
import { readTimeTrace } from './time-trace.ts';

const check = (expression: string) => `static_assert(sizeof(::tparam_probe::${expression}) == 1, "");\n`;

/** Splits a source after the last `#include` before an offset, or after the `#if` around that. */
function splitAfterIncludes(source: string, before: number): [start: string, rest: string] {
  let [cut, depth, hasInclude] = [0, 0, false];
  for (const { 0: line, 1: directive = '', index } of source.slice(0, before).matchAll(/^[ \t]*#\s*(\w+).*\n/gm)) {
    if (directive.startsWith('if')) depth++;
    else if (directive === 'endif') depth--;
    else if (directive === 'include') hasInclude = true;
    if (hasInclude && depth === 0) [cut, hasInclude] = [index + line.length, false];
  }
  const start = source.slice(0, cut);
  const mark = [...start.matchAll(/^#line (\d+) (".*")\n/gm)].at(-1);
  const since = mark ? lineAt(start, cut) - lineAt(start, mark.index) - 1 : 0;
  return [start, (mark ? `#line ${Number(mark[1]) + since} ${mark[2]}\n` : '') + source.slice(cut)];
}

function between({ top }: Instantiations): Instantiation[] {
  const marker = (name: string) => top.findIndex((entry) => entry.name.startsWith(`tparam_probe::${name}<`));
  return top.slice(marker('trace_start') + 1, marker('trace_end'));
}

/** What Clang instantiates, or has instantiated earlier, for the task's subject. */
export async function recordInstantiations(task: ClangTask): Promise<Instantiations> {
  const { clang, subject, timeoutSeconds } = task;
  const marked = (more = '') =>
    `\n#line 1 "probe-0"\n${check('trace_start<0>')}${check(`complete<__typeof__(${subject})>(0)`)}${check(`name<0, ${subject} >()`)}${more}${check('trace_end<0>')}`;

  const source = task.sourceWith(marked());
  const [start, rest] = splitAfterIncludes(source, source.indexOf(marked()));
  const job = { source: rest, flags: flagsOf(task), timeoutSeconds, maxOutputBytes: MAX_DUMP_BYTES };
  const dump = await runAfterPrecompiling(clang, start, job, ['-fno-crash-diagnostics', '-Xclang', '-templight-dump']);
  if (dump.ok) {
    const found = readTemplight(dump.stdout);
    return { ...found, top: between(found) };
  }

  // The profile has no lookups, so a class that the program has already made is found by its name.
  const owner = check(`owner<${subject.replace(/(?<=>)\s*::\s*\w+$/, '')} >()`);
  const { stdout, errors } = await askClang(task, marked(owner), ['-ftime-trace=-', '-ftime-trace-granularity=0']);
  const error = errors.find(({ file, line }) => file !== 'probe-0' || line !== 4);
  if (error) throw new ClangFailure(`cannot trace '${subject}'`, error);
  const found = readTimeTrace(stdout);
  const named = (name: string) => found.byName.get(/^tparam_probe::trace_of<(.*?) ?>$/.exec(name)?.[1] ?? name) ?? [];
  return { ...found, top: between(found).flatMap(({ name }) => named(name)) };
}
