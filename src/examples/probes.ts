// A probe makes the compiler name a type in a deprecation warning. So it needs no linking and no running, works in
// any scope, and all the probes of a program are answered by the compilation that checks it.
import type { CompilerError } from '../compiler/diagnostics.ts';
import { inline, piecesOf } from './types/pieces.ts';
import { tidyTypes, tidyValue } from './types/spelling.ts';

export interface ProbeAnswer {
  type: string;
  value?: string;
}

/** `name` takes a type or, since C++17, a constant; `variable` all that `decltype` takes; `result` a metafunction. */
export type ProbeForm = 'name' | 'constant' | 'variable' | 'result';

export const PROBE_PRELUDE = `#pragma GCC diagnostic warning "-Wdeprecated-declarations"
namespace tparam_probe {
template <int Id, class T> struct type_is {};
template <int Id, class T, T V> struct constant_is {};
template <class T> struct plain { typedef T type; };
template <class T> struct plain<const T> { typedef T type; };
template <class Answer> __attribute__((deprecated)) char answer(Answer);
template <int Id, class T> type_is<Id, T> name();
#if __cplusplus >= 201703L
template <int Id, auto V> constant_is<Id, typename plain<decltype(V)>::type, V> name();
template <auto V> char owner();
#endif
template <int Id, class T, T V> constant_is<Id, typename plain<T>::type, V> constant();
template <int Id, class T> constant_is<Id, typename plain<decltype(T::value)>::type, T::value> result(int);
template <int Id, class T> type_is<Id, typename T::type> result(long);
template <int Id, class T> int result(...);
template <class T> char complete(char (*)[sizeof(T)]);
template <class T> char complete(...);
template <int> struct trace_start {};
template <int> struct trace_end {};
template <class T> struct trace_of {};
template <class T> trace_of<T> owner();
}
`;

/** A declaration on lines of its own. What follows it needs a `#line`. */
export function probeText(id: number, form: ProbeForm, subject: string): string {
  const question = {
    name: `name<${id}, ${subject} >()`,
    constant: `constant<${id}, decltype(${subject}), ${subject} >()`,
    variable: `name<${id}, decltype(${subject})>()`,
    result: `result<${id}, ${subject} >(0)`,
  }[form];
  return `\n#line 1 "probe-${id}"\nstatic_assert(sizeof(::tparam_probe::answer(::tparam_probe::${question})) == 1, "");\n`;
}

/** The probe that an error stands in. */
export function probeAt({ file }: CompilerError): number | undefined {
  const id = /^probe-(\d+)$/.exec(file)?.[1];
  return id === undefined ? undefined : Number(id);
}

const ANSWER = /^probe-\d+:.*? warning: .*?\b(?:type|constant)_is(<.*)' is deprecated/gm;

/** By the probe's id. A probe inside a template has an answer for each instantiation that differs. */
export function probeAnswers(stderr: string): Map<number, ProbeAnswer[]> {
  const answers = new Map<number, ProbeAnswer[]>();
  for (const [, text = ''] of stderr.matchAll(ANSWER)) {
    const [group] = piecesOf(text);
    const [id, type, value] = typeof group === 'object' ? group.items.map(inline) : [];
    if (!type) continue;
    // The value of an empty class says no more than its type.
    const hasValue = value !== undefined && !/(\(\)|\{\})$/.test(value);
    const answer = hasValue ? { type: tidyTypes(type), value: tidyValue(value) } : { type: tidyTypes(type) };
    const known = answers.get(Number(id)) ?? [];
    if (!known.some((other) => other.type === answer.type && other.value === answer.value)) known.push(answer);
    answers.set(Number(id), known);
  }
  return answers;
}
