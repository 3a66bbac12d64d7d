import type { Standard } from '../../config/options.ts';

export const YEARS: Record<Standard, number> = {
  'c++98': 1998,
  'c++11': 2011,
  'c++14': 2014,
  'c++17': 2017,
  'c++20': 2020,
  'c++23': 2023,
};

export const words = (text: string): string[] => text.trim().split(/\s+/);

const ATTRIBUTES = new Map(
  Object.entries({
    assume: 202207,
    carries_dependency: 200809,
    deprecated: 201309,
    fallthrough: 201603,
    likely: 201803,
    maybe_unused: 201603,
    no_unique_address: 201803,
    nodiscard: 201907,
    noreturn: 200809,
    unlikely: 201803,
  }),
);

const CXX14_FEATURES = new Set(
  words(`cxx_aggregate_nsdmi cxx_binary_literals cxx_contextual_conversions cxx_decltype_auto cxx_generic_lambdas
    cxx_init_captures cxx_relaxed_constexpr cxx_return_type_deduction cxx_variable_templates`),
);

function hasFeature(name: string, standard: Standard): number {
  if (/^(?:cxx_exceptions$|cxx_rtti$|is_|has_|attribute_)/.test(name)) return 1;
  if (!name.startsWith('cxx_') || name === 'cxx_runtime_arrays') return 0;
  return Number(YEARS[standard] >= (CXX14_FEATURES.has(name) ? 2014 : 2011));
}

const never = (): number => 0;

/** `__has_feature` and its relatives. Built-in functions count as absent, so that the portable code is shown. */
export const FEATURE_TESTS = new Map<string, (operand: string, standard: Standard) => number>([
  ['__has_feature', hasFeature],
  ['__has_extension', hasFeature],
  ['__has_cpp_attribute', (name, standard) => (standard === 'c++98' ? 0 : (ATTRIBUTES.get(name) ?? 0))],
  ['__has_attribute', (name) => Number(name === 'deprecated')],
  [
    '__has_builtin',
    (name) => Number(/^__(?:is_|has_|builtin_(?:is_constant_eval|bit_cast|launder|addressof))/.test(name)),
  ],
  ['__has_c_attribute', never],
  ['__has_declspec_attribute', never],
  ['__has_warning', never],
  ['__has_embed', never],
  ['__is_identifier', (name) => Number(!name.startsWith('__'))],
]);
