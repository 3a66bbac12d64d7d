import { ITERATOR_NEEDS, RANGE_NEEDS, type Need } from '../../model/needs.ts';

/** In each family, the weakest comes first. */
const FAMILIES: readonly (readonly string[])[] = [
  ITERATOR_NEEDS,
  RANGE_NEEDS,
  ['OutputIterator'],
  ['Allocator'],
  ['Callable', 'Predicate'],
];

function roleOf({ name, call, of }: Need): string | undefined {
  if (of) return undefined;
  if (call) return call.result === 'bool' ? 'Predicate' : 'Callable';
  return name;
}

/** The standard's requirement that most of the templates have for the parameter, from the needs of each. */
export function standardRoleOf(uses: Need[][]): string | undefined {
  for (const family of FAMILIES) {
    const ranks = uses
      .map((needs) => Math.max(-1, ...needs.map((need) => family.indexOf(roleOf(need) ?? ''))))
      .filter((rank) => rank >= 0)
      .sort((one, other) => other - one);
    // The strongest that more than half of them ask for.
    const rank = ranks[Math.floor(uses.length / 2)];
    if (rank !== undefined) return family[rank];
  }
  return undefined;
}
