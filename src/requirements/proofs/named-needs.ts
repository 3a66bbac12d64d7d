// Says in a reader's words what the compiler has shown.
import type { Need } from '../../model/needs.ts';
import { grouped } from '../../support/grouped.ts';
import { splitArguments } from '../../support/split-arguments.ts';
import type { Ability } from '../archetypes/probe-program.ts';
import type { Witness } from '../witnesses/witness.ts';
import type { Minimum } from './minimize.ts';

const MOST_SIGNATURES = 3;

/** A type as either compiler spells it, in one spelling and with the parameters' own names. */
export function tidy(type: string, labels: Witness['labels']): string {
  return type
    .replace(/\btrial_\d+::(\w+)/g, (_, name: string) => labels.get(name) ?? name)
    .replace(/\b(__cxx11|__1)::/g, '')
    .replace(/\blong unsigned int\b/g, 'unsigned long')
    .replace(/\b(long|unsigned) int\b/g, '$1')
    .replace(/ (?=[&*>])/g, '');
}

/** Calls that differ only in `const` and references are one, which takes a constant. */
function callsOf(ability: Ability, { used }: Minimum, { labels }: Witness): string[][] {
  const lists = used.flatMap(({ member, arguments: list }) =>
    member.ability === ability && list !== undefined ? [splitArguments(tidy(list, labels))] : [],
  );
  const bare = (type: string): string => type.replace(/^const (?!.*\*&?$)|&$/g, '');
  const merged = [...grouped(lists, (list) => list.map(bare).join()).values()].map(([first, ...others]) =>
    first!.map((type, index) => (others.every((other) => other[index] === type) ? type : `const ${bare(type)}&`)),
  );
  return merged.sort((one, other) => (one.join() < other.join() ? -1 : 1)).slice(0, MOST_SIGNATURES);
}

export function needsFor(ability: Ability, minimum: Minimum, witness: Witness): Need[] {
  const { call, ...need } = ability.need;
  const proved: Need = { ...need, evidence: 'compiler' };
  const calls = call ? callsOf(ability, minimum, witness) : [];
  if (!calls.length) return [proved];
  const result = call?.result && (witness.labels.get(call.result) ?? call.result);
  return calls.map((list) => ({
    ...proved,
    name: `${need.parameter}(${list.join(', ')})`,
    call: { arguments: list, ...(result && { result }) },
  }));
}
