// What a value or an element is first tried as.
import { plainText } from '../../model/code.ts';
import { membersNamed } from '../../sema/lookup/index.ts';
import type { ProbeType } from '../archetypes/probe-program.ts';
import type { Content, Shape } from './choice.ts';
import { callsMath, computes } from './read-members.ts';
import { isCharacter } from './roles.ts';
import { wordsOf, type Parameter, type Subject } from './subject.ts';
import type { Setting } from './witness.ts';

/** Whether a constraint asks one of those traits of it. */
function isStated(traits: string, { entity }: Subject, { label }: Parameter): boolean {
  const { requires, trailingRequires } = entity.symbol.parts;
  const stated = plainText(requires) + plainText(trailingRequires);
  return /^\w+$/.test(label) && new RegExp(`(?<!(!|negation<)[\\w:]*)\\b(is_)?(${traits})(_v)?<${label}>`).test(stated);
}

export function contentFor({ subject, read }: Setting, parameter: Parameter, role: Shape | undefined): Content {
  const { library, owners, parameters } = subject;
  if (
    parameters.some(({ kind, syntax }) => kind === 'value' && wordsOf(library, syntax?.type).join() === parameter.label)
  )
    return 'int';
  // No probe passes these tests.
  if (parameters[0] !== parameter && isStated('integral', subject, parameter)) return 'int';
  if (isStated('trivial|trivially_copyable|pod', subject, parameter)) return 'trivial';
  if (/^(Block|Word)(T|Type)?$|^U[Ii]nt|^Unsigned/.test(parameter.label) && !role) return 'unsigned';
  if (/^Enum|^Entity$/.test(parameter.label) && !role) return 'enum';
  const isText =
    (role?.kind === 'range' || role?.kind === 'iterator') && parameters.some((one) => isCharacter(subject, one));
  if (isText || isCharacter(subject, parameter)) return 'char';
  const reached = new Set([parameter.name]);
  for (const { name, origin } of read) if (origin?.parameter === parameter.label) reached.add(name);
  const own = read.filter(({ name }) => reached.has(name));
  const isValue = ({ members }: ProbeType): boolean =>
    !members.some(({ code }) => /operator\*\(\)| begin\(/.test(code));
  const owner = owners.at(-1);
  if (parameter.of.kind === 'function' && parameters[0] !== parameter) {
    const hasValueType = owner && membersNamed(library, owner, 'value_type').length > 0;
    if (hasValueType && role) return 'value_type';
    const speaksOf = (types: readonly ProbeType[], names: (word: string) => boolean): boolean =>
      types.some(({ members, declaration }) =>
        [declaration ?? '', ...members.flatMap(({ code }) => (code.includes('operator()') ? [] : code))].some((code) =>
          code.match(/\w+/g)?.some(names),
        ),
      );
    const others = read.filter(({ name }) => !reached.has(name));
    const isTied =
      speaksOf(own, (word) => others.some(({ name }) => name === word)) ||
      speaksOf(others, (word) => reached.has(word));
    if (isTied) return 'shared';
  }
  return own.filter(isValue).some(({ members }) => members.some((member) => computes(member) || callsMath(member)))
    ? 'number'
    : 'plain';
}
