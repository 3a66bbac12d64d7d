// What a library looks for in a type without using it: a failed test names no missing member.
import { bracketsOf } from '../../cpp/parser/brackets.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { grouped } from '../../support/grouped.ts';
import type { ProbeMember, ProbeType } from '../archetypes/probe-program.ts';
import { memberNameOf } from '../witnesses/read-members.ts';
import type { Setting, Witness } from '../witnesses/witness.ts';
import { lineAt, type Complaint } from './complaint.ts';
import { anyCall, withMember } from './repairs.ts';

const FAILED_TEST = /static.assert|no matching|constraint|enable_if|unsatisfied/;
const MOST_TRAITS = 24;
const MOST_NAMESAKES = 3;
const MOST_MEMBERS = 6;
const MOST_MACROS = 3;
const REGISTERS = /^(?!.*ENUM).*(DESCRIBE|ADAPT|REFLECT|REGISTER|DEFINE|VISITABLE)\w*_(STRUCT|CLASS|TYPE)\w*$/;

const indexes = new WeakMap<Library, Map<string, Entity[]>>();

function templatesCalled(library: Library, word: string): Entity[] {
  if (!indexes.has(library)) {
    const templates = library.entities.filter(({ declaration }) => declaration.template);
    indexes.set(
      library,
      grouped(templates, ({ name }) => name),
    );
  }
  return indexes.get(library)!.get(word)?.slice(0, MOST_NAMESAKES) ?? [];
}

/** Each `name` in `decltype(… .name(…))` or `requires { … .name(…) }`, in a declaration or in the traits that it asks. */
function membersTested(library: Library, entity: Entity, line: string): string[] {
  const { text } = library.unit.tokens;
  const brackets = bracketsOf(library.unit);
  const asked = new Set([entity, ...(line.match(/\w+/g) ?? []).flatMap((word) => templatesCalled(library, word))]);
  const found = new Set<string>();
  for (const { declaration } of asked) {
    const { start, end } = declaration.span;
    let testedUntil = 0;
    for (let at = start; at < (declaration.body?.start ?? end); at++) {
      const opens = (text[at] === '(' && text[at - 1] === 'decltype') || (text[at] === '{' && !declaration.members);
      if (opens) testedUntil = Math.max(testedUntil, brackets.closer(at));
      const isCalled = at < testedUntil && text[at + 1] === '(';
      if (isCalled && text[at - 1] === '.') found.add(text[at]!);
      else if ((isCalled || text[at + 1] === '<') && asked.size < MOST_TRAITS)
        for (const trait of templatesCalled(library, text[at]!)) asked.add(trait);
    }
  }
  return [...found].slice(0, MOST_MEMBERS);
}

/** The types of reading, with a member for each call that the failed test may have tried. */
export function withTestedMembers(
  { subject: { library, entity }, read }: Setting,
  { section, labels }: Witness,
  { error, named }: Complaint,
): readonly ProbeType[] | undefined {
  if (!error || !FAILED_TEST.test(error.text)) return undefined;
  const names = membersTested(library, entity, lineAt(library.unit, error));
  let mended = read;
  for (const probe of section.types.filter(({ name, declaration }) => named.has(name) && !declaration)) {
    for (const name of names.filter(
      (one) => !probe.members.some(({ code, place }) => place === section.place && memberNameOf(code) === one),
    )) {
      const member = {
        code: anyCall(name, 'int&'),
        place: section.place,
        expression: `${labels.get(probe.name)}::${name}(…)`,
      };
      mended = withMember(mended, probe.name, member) ?? mended;
    }
  }
  return mended === read ? undefined : mended;
}

/** A library that reflects on its users' classes has a macro that describes one. These are the ways to use such a macro. */
export function withRegistration(setting: Setting, { section }: Witness, { named }: Complaint): Setting[] {
  const { subject, read, headers = [] } = setting;
  const { macros, files } = subject.library.unit;
  const probe = subject.parameters.find(({ name }) => named.has(name))?.name;
  if (!probe || read.some(({ members }) => members.some(({ follows }) => follows))) return [];
  const found = macros.filter((one) => one.parameters?.length && !one.undefined && REGISTERS.test(one.name));
  // One with few parameters stands outside the class, and is the one that most users take.
  found.sort((one, other) => one.parameters!.length - other.parameters!.length);
  return found.slice(0, MOST_MACROS).map(({ name, file, parameters: [, ...lists] = [] }) => {
    const code = `${name}(${[probe, ...lists.flatMap((one) => (one.endsWith('...') ? [] : '()'))].join(', ')})`;
    const member: ProbeMember = { code, place: section.place, expression: `described by ${name}`, follows: true };
    return { ...setting, read: withMember(read, probe, member) ?? read, headers: [...headers, files[file]!.name] };
  });
}
