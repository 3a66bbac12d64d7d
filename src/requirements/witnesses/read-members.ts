// Joins what reading found to the usual abilities of a probe.
import { grouped } from '../../support/grouped.ts';
import type { ProbeMember, ProbeType } from '../archetypes/probe-program.ts';
import { GLOBAL } from '../archetypes/program.ts';
import type { Probe } from './probe.ts';
import { isMathFunction } from './value-probes.ts';

/** `operator+`, `read`, `cell`, or the type's own name for a constructor. */
export function memberNameOf(code: string): string {
  if (code.startsWith(GLOBAL)) return '';
  const bare = code.replace(/^template <[^>]*> /, '');
  const name =
    /\boperator(\(\)|[^\w(]*(?=\()| [^(]+)/.exec(bare)?.[0] ??
    /^using (\w+)/.exec(bare)?.[1] ??
    /(\w+)(?:\(| =|;)/.exec(bare)?.[1];
  return name ?? '';
}

const IS_ARITHMETIC = /^operator([-+/%^|~]=?|\+\+|--|[*&]=)$/;
const IS_COMPARISON = /^operator([=!<>]=|[<>=]|<=>)$/;

export const computes = ({ code }: ProbeMember): boolean =>
  IS_ARITHMETIC.test(memberNameOf(code)) ||
  /operator[*&]\([^)]|^(explicit )?\w+\((int|double|float|unsigned)\)/.test(code);

export const callsMath = ({ code }: ProbeMember): boolean =>
  code.includes('friend ') && isMathFunction(memberNameOf(code));

/** Whether one of the usual abilities of a value is just this member. */
export function isUsual({ code }: ProbeMember, type: string): boolean {
  const own = `\\((const )?${type}&&?\\)`;
  const forms = `^${type}(\\(\\)|${own})|operator([=!<>]?=|[<>])${own}|std::hash<|^friend (void swap\\(|std::(basic_)?[io]stream\\b)`;
  return new RegExp(forms).test(code);
}

/** Whether the usual abilities of a number stand for the member, once all parameters are of one type. */
export function isUsualWhenShared(member: ProbeMember, type: string, others: readonly string[]): boolean {
  const name = memberNameOf(member.code);
  if (isUsual(member, type) || computes(member) || IS_COMPARISON.test(name)) return true;
  const converts = name === type || name.startsWith('operator ');
  return converts && others.some((other) => new RegExp(`(operator|const) ${other}\\b`).test(member.code));
}

/** The type that a member gives, without `const` and `&`. */
export function resultOf(type: ProbeType | undefined, name: string): string | undefined {
  const code = type?.members.find((member) => memberNameOf(member.code) === name)?.code;
  return code && /^(?:const )?([\w:]+)[&*]? /.exec(code)?.[1];
}

export const iteratorOf = (range: ProbeType | undefined): string | undefined =>
  resultOf(range, 'begin') ?? resultOf(range, 'cbegin');

/** Reading writes `map<Key, T, Compare>` also where a witness leaves `Compare` to that template's default. */
export function withoutArguments(type: ProbeType, names: readonly string[]): ProbeType {
  if (!names.length) return type;
  const trailing = new RegExp(`(, (${names.join('|')}))+(?=>)`, 'g');
  return { ...type, members: type.members.map((member) => ({ ...member, code: member.code.replace(trailing, '') })) };
}

/** Each line that reading found is an ability by itself. */
export function addReadMembers(probe: Probe, members: readonly ProbeMember[], sameTypes: readonly string[]): void {
  // Reading may have given one member two types, or two parameters that are now one, which C++ does not allow.
  const parametersOf = (code: string): string =>
    (/\(.*\)( const)?/.exec(code)?.[0] ?? '').replace(/\w+/g, (word) => (sameTypes.includes(word) ? '$' : word));
  const keyOf = ({ code }: ProbeMember): string => memberNameOf(code) + parametersOf(code);
  for (const [first] of grouped(members, keyOf).values()) {
    const { code, place, expression = code, doubtful, follows } = first!;
    const ability = probe.add(code, [], {
      unseen: !/\)( const)?( noexcept)?;$/.test(code),
      test: follows ? undefined : testOf(code, probe.name),
    });
    ability.standsIn = /\bfriend /.test(code) && !memberNameOf(code).startsWith('operator');
    const { parameter, of } = probe.role;
    // An expression shows whether it is about an element. Words do not.
    ability.need = { parameter, ...(of && expression.startsWith('convertible to ') && { of }), name: expression };
    probe.line(code, { ability, place, doubtful, follows });
  }
}

/** Tests for the name alone where the arguments are made-up types. */
function testOf(code: string, self: string): string | undefined {
  const name = memberNameOf(code);
  if (code.startsWith('template') || code.startsWith('friend') || name === self) return undefined;
  if (code.startsWith('using ')) return `using nested = typename $::${name};`;
  const object = `make<${code.endsWith(' const;') ? 'const ' : ''}$&>()`;
  const list = /\(([^()]*)\)[ \w]*(?:;| \{.*)$/.exec(code)?.[1];
  if (list === undefined) return `(void)${object}.${name};`;
  const types = list ? list.replace(new RegExp(`\\b${self}\\b`, 'g'), '$$').split(', ') : [];
  const isKnown = (type: string): boolean => /^(const )?(\$|std::|bool|char|int|long|unsigned|float|double)/.test(type);
  if (!types.every(isKnown)) return `static_assert(sizeof(&$::${name}), "");`;
  return `(void)${object}.${name}(${types.map((type) => `make<${type}>()`).join(', ')});`;
}
