/** Aliases and traits that give a type. */
export const TYPES: Record<string, string> = {
  iter_value_t: 'typename A::value_type',
  iter_difference_t: 'typename A::difference_type',
  'iter_reference_t iter_common_reference_t': 'decltype(*std::declval<const A&>())',
  'iterator_t sentinel_t': 'decltype(std::declval<A&>().begin())',
  range_value_t: 'iter_value_t<iterator_t<A>>',
  range_difference_t: 'iter_difference_t<iterator_t<A>>',
  range_reference_t: 'iter_reference_t<iterator_t<A>>',
  invoke_result_t: 'decltype(std::declval<A>()(std::declval<As>()...))',
  add_pointer_t: 'A*',
  add_const_t: 'const A',
  'add_reference_t add_lvalue_reference_t': 'A&',
  add_rvalue_reference_t: 'A&&',
  type_identity_t: 'A',
};

const compares = (signs: string, other: string): string =>
  `requires(const A& a, const ${other}& b) { ${signs.replace(/\S+/g, '{ a $& b } -> convertible_to<bool>;')} }`;
const ranged = (iterator: string): string => `range<A> && ${iterator}<iterator_t<A>>`;

/** Concepts, and the traits that ask the same. */
export const CONCEPTS: Record<string, string> = {
  'constructible_from is_constructible': 'requires { A(std::declval<As>()...); }',
  'default_initializable is_default_constructible': 'requires { A(); }',
  'move_constructible is_move_constructible': 'requires { A(std::declval<A>()); }',
  'copy_constructible is_copy_constructible': 'requires { A(std::declval<const A&>()); }',
  assignable_from: 'requires(A a) { { a = std::declval<B>() } -> same_as<A>; }',
  is_assignable: 'requires(A a) { a = std::declval<B>(); }',
  is_copy_assignable: 'is_assignable<A&, const A&>',
  is_move_assignable: 'is_assignable<A&, A>',
  'movable swappable is_swappable': 'move_constructible<A> && assignable_from<A&, A>',
  copyable: 'copy_constructible<A> && assignable_from<A&, const A&>',
  semiregular: 'copyable<A> && default_initializable<A>',
  regular: 'semiregular<A> && equality_comparable<A>',
  'equality_comparable equality_comparable_with': compares('==', 'A'),
  'totally_ordered totally_ordered_with': compares('== < > <= >=', 'A'),
  three_way_comparable: `${compares('==', 'A')} && requires(const A& a) { { a <=> a } -> same_as<std::partial_ordering>; }`,
  'invocable regular_invocable is_invocable': 'requires { std::declval<A>()(std::declval<As>()...); }',
  predicate: 'requires { { std::declval<A>()(std::declval<As>()...) } -> convertible_to<bool>; }',
  'relation equivalence_relation strict_weak_order': 'predicate<A, As...> && predicate<A, B, B>',
  indirectly_readable: 'requires(const A a) { { *a } -> same_as<typename A::value_type&>; }',
  indirectly_writable: 'requires(A a) { { *a } -> same_as<std::decay_t<B>&>; *a = std::declval<B>(); }',
  weakly_incrementable: 'movable<A> && requires(A a) { typename A::difference_type; { ++a } -> same_as<A&>; a++; }',
  incrementable: 'regular<A> && weakly_incrementable<A> && requires(A a) { { a++ } -> same_as<A>; }',
  input_or_output_iterator: 'weakly_incrementable<A> && requires(A a) { { *a } -> __referenceable; }',
  sentinel_for: `semiregular<A> && input_or_output_iterator<B> && ${compares('==', 'B')}`,
  sized_sentinel_for:
    'sentinel_for<A, B> && requires(const A a, const B b) { { a - b } -> same_as<iter_difference_t<B>>; { b - a } -> same_as<iter_difference_t<B>>; }',
  input_iterator: 'input_or_output_iterator<A> && indirectly_readable<A>',
  output_iterator:
    'input_or_output_iterator<A> && indirectly_writable<A, B> && requires(A a) { { a++ } -> same_as<A>; }',
  forward_iterator: 'input_iterator<A> && incrementable<A>',
  bidirectional_iterator: 'forward_iterator<A> && requires(A a) { { --a } -> same_as<A&>; { a-- } -> same_as<A>; }',
  random_access_iterator:
    'bidirectional_iterator<A> && totally_ordered<A> && sized_sentinel_for<A, A> && requires(A a, const A b, const iter_difference_t<A> n) { { a += n } -> same_as<A&>; { a -= n } -> same_as<A&>; { b + n } -> same_as<A>; { n + b } -> same_as<A>; { b - n } -> same_as<A>; { b[n] } -> same_as<typename A::value_type&>; }',
  contiguous_iterator: 'same_as<A, int*>',
  indirect_unary_predicate: 'copy_constructible<A> && indirectly_readable<B> && predicate<A&, iter_value_t<B>&>',
  'indirectly_unary_invocable indirectly_regular_unary_invocable':
    'copy_constructible<A> && indirectly_readable<B> && invocable<A&, iter_value_t<B>&>',
  indirect_strict_weak_order:
    'copy_constructible<A> && indirectly_readable<B> && predicate<A&, iter_value_t<B>&, iter_value_t<B>&>',
  'indirectly_copyable indirectly_movable': 'indirectly_readable<A> && indirectly_writable<B, const iter_value_t<A>&>',
  permutable: 'forward_iterator<A> && movable<iter_value_t<A>>',
  sortable: 'permutable<A> && totally_ordered<iter_value_t<A>>',
  'range common_range viewable_range':
    'requires(A& a) { { a.end() } -> same_as<iterator_t<A>>; } && sentinel_for<iterator_t<A>, iterator_t<A>>',
  sized_range: 'range<A> && requires(A& a) { { a.size() } -> same_as<std::size_t>; }',
  input_range: ranged('input_iterator'),
  forward_range: ranged('forward_iterator'),
  bidirectional_range: ranged('bidirectional_iterator'),
  random_access_range: ranged('random_access_iterator'),
  contiguous_range: ranged('contiguous_iterator'),
  output_range: 'range<A> && output_iterator<iterator_t<A>, B>',
  'integral signed_integral numeric_limits is_integral is_arithmetic is_signed is_scalar is_fundamental is_trivial is_trivially_copyable':
    'same_as<A, int>',
  'unsigned_integral is_unsigned': 'same_as<A, unsigned>',
  'floating_point is_floating_point': 'same_as<A, double>',
  is_pointer: 'same_as<A, int*>',
};
