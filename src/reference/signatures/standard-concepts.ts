const CONCEPTS = `same_as derived_from convertible_to common_reference_with common_with integral signed_integral
  unsigned_integral floating_point assignable_from swappable swappable_with destructible constructible_from
  default_initializable move_constructible copy_constructible equality_comparable equality_comparable_with
  totally_ordered totally_ordered_with three_way_comparable three_way_comparable_with movable copyable semiregular
  regular invocable regular_invocable predicate relation equivalence_relation strict_weak_order indirectly_readable
  indirectly_writable weakly_incrementable incrementable input_or_output_iterator sentinel_for sized_sentinel_for
  input_iterator output_iterator forward_iterator bidirectional_iterator random_access_iterator contiguous_iterator
  indirectly_unary_invocable indirectly_regular_unary_invocable indirect_unary_predicate indirect_binary_predicate
  indirect_equivalence_relation indirect_strict_weak_order indirectly_movable indirectly_movable_storable
  indirectly_copyable indirectly_copyable_storable indirectly_swappable indirectly_comparable permutable mergeable
  sortable uniform_random_bit_generator formattable`;

const RANGE_CONCEPTS = `range borrowed_range sized_range view input_range output_range forward_range
  bidirectional_range random_access_range contiguous_range common_range viewable_range constant_range`;

const STANDARD = new Set([
  ...CONCEPTS.split(/\s+/).map((name) => `std::${name}`),
  ...RANGE_CONCEPTS.split(/\s+/).map((name) => `std::ranges::${name}`),
]);

export function isStandardConcept(qualifiedName: string): boolean {
  return STANDARD.has(qualifiedName.replace(/^::/, ''));
}
