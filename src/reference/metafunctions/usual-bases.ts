// The standard's traits, and their namesakes in other libraries, are known by their last name.

/** What a trait gives: a `type`, or a `value` of this type. */
export type UsualResult = 'type' | 'bool' | 'int' | 'std::size_t';

const CONSTANTS: [RegExp, UsualResult][] = [
  [/^(true_type|false_type|bool_constant|(mp_)?(true|false|bool)_?)$/, 'bool'],
  [/^int_$/, 'int'],
];

const TRAITS: [RegExp, UsualResult][] = [
  [/^((is|has)_\w+|conjunction|disjunction|negation|and_|or_|not_)$/, 'bool'],
  [/^(tuple_size|variant_size|rank|extent|alignment_of)$/, 'std::size_t'],
  [/^((add|remove)_\w+(?<!_t)|make_(un)?signed|decay|conditional|enable_if|(eval_)?if_c?|eval_if)$/, 'type'],
  [/^(common_(type|reference)|type_identity|result_of|invoke_result|underlying_type)$/, 'type'],
  [/^(tuple_element|variant_alternative|unwrap_(reference|ref_decay))$/, 'type'],
];

/** A constant means the same whoever declares it. For any other name, the library's own definition counts. */
export function usualResultOf(name: string, isDeclared: boolean): UsualResult | undefined {
  return [...CONSTANTS, ...(isDeclared ? [] : TRAITS)].find(([pattern]) => pattern.test(name))?.[1];
}
