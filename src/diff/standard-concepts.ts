/** Chains of standard concepts of one type: each implies all that follow it. */
const CHAINS = [
  'signed_integral integral regular',
  'unsigned_integral integral totally_ordered equality_comparable',
  'floating_point regular semiregular copyable movable move_constructible destructible',
  'floating_point totally_ordered',
  'regular equality_comparable',
  'semiregular default_initializable destructible',
  'copyable copy_constructible move_constructible',
  'movable swappable',
  'contiguous_iterator random_access_iterator bidirectional_iterator forward_iterator input_iterator',
  'input_iterator input_or_output_iterator weakly_incrementable movable',
  'input_iterator indirectly_readable',
  'forward_iterator incrementable regular',
  'strict_weak_order relation',
  'predicate regular_invocable invocable',
  'ranges::contiguous_range ranges::random_access_range ranges::bidirectional_range ranges::forward_range',
  'ranges::forward_range ranges::input_range ranges::range',
  ...['sized_range', 'common_range', 'borrowed_range', 'viewable_range', 'view'].map(
    (name) => `ranges::${name} ranges::range`,
  ),
  'same_as convertible_to',
];

/** Traits that say the same as a concept. */
const TRAITS = new Map([
  ['std::is_integral_v', 'std::integral'],
  ['std::is_floating_point_v', 'std::floating_point'],
  ['std::is_same_v', 'std::same_as'],
  ['std::is_convertible_v', 'std::convertible_to'],
  ['std::is_invocable_v', 'std::invocable'],
]);

const WEAKER = new Map<string, string[]>([
  ['std::integral', ['std::is_arithmetic_v']],
  ['std::floating_point', ['std::is_arithmetic_v']],
]);
for (const chain of CHAINS) {
  const names = chain.split(' ').map((name) => `std::${name}`);
  for (const [at, name] of names.entries())
    WEAKER.set(name, [...(WEAKER.get(name) ?? []), ...names.slice(at + 1, at + 2)]);
}

export const usualName = (name: string): string => TRAITS.get(name) ?? name;

/** Whether all that satisfies one standard concept satisfies another, for the same arguments. */
export function refines(name: string, other: string): boolean {
  return name === other || (WEAKER.get(name) ?? []).some((weaker) => refines(weaker, other));
}
