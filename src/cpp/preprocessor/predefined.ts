import type { Standard } from '../../config/options.ts';
import { InputError } from '../../support/errors.ts';
import { Source } from '../lexer/source.ts';
import { intern } from '../lexer/spellings.ts';
import { words, YEARS } from './features.ts';
import { MacroState, type MacroTable } from './macro-table.ts';
import { Macro } from './macro.ts';

/** Headers are read as Clang 19 with libstdc++ on 64-bit Linux would read them, but for no particular processor's extensions. */
const PLATFORM = `__clang__=1 __clang_major__=19 __clang_minor__=1 __clang_patchlevel__=0 __GNUC__=4 __GNUC_MINOR__=2
  __GNUC_PATCHLEVEL__=1 __GNUG__=4 __GXX_RTTI=1 __EXCEPTIONS=1 __STDC__=1 __STDC_HOSTED__=1 __STRICT_ANSI__=1
  __linux__=1 __unix__=1 __ELF__=1 __x86_64__=1 __LP64__=1 _LP64=1 _GNU_SOURCE=1 __CHAR_BIT__=8 __SIZEOF_SHORT__=2
  __SIZEOF_INT__=4 __SIZEOF_LONG__=8 __SIZEOF_LONG_LONG__=8 __SIZEOF_POINTER__=8 __SIZEOF_SIZE_T__=8 __SIZEOF_WCHAR_T__=4
  __ORDER_LITTLE_ENDIAN__=1234 __ORDER_BIG_ENDIAN__=4321 __ORDER_PDP_ENDIAN__=3412 __BYTE_ORDER__=1234
  __BYTE_ORDER=1234 __LITTLE_ENDIAN=1234 __BIG_ENDIAN=4321 __PDP_ENDIAN=3412 __GLIBC__=2 __GLIBC_MINOR__=36
  __ATOMIC_RELAXED=0 __ATOMIC_CONSUME=1 __ATOMIC_ACQUIRE=2 __ATOMIC_RELEASE=3 __ATOMIC_ACQ_REL=4 __ATOMIC_SEQ_CST=5
  __GCC_ATOMIC_CHAR_LOCK_FREE=2 __GCC_ATOMIC_SHORT_LOCK_FREE=2 __GCC_ATOMIC_INT_LOCK_FREE=2 __GCC_ATOMIC_LONG_LOCK_FREE=2
  __GCC_ATOMIC_LLONG_LOCK_FREE=2 __GCC_ATOMIC_POINTER_LOCK_FREE=2 __GCC_ATOMIC_BOOL_LOCK_FREE=2
  _POSIX_VERSION=200809L _POSIX_THREADS=200809L _POSIX_TIMERS=200809L _XOPEN_VERSION=700 _REENTRANT=1
  _POSIX_MAPPED_FILES=200809L _POSIX_SHARED_MEMORY_OBJECTS=200809L _POSIX_SEMAPHORES=200809L _POSIX_BARRIERS=200809L
  _POSIX_THREAD_PROCESS_SHARED=200809L _POSIX_TIMEOUTS=200809L _POSIX_PRIORITY_SCHEDULING=200809L _XOPEN_SOURCE=700
  _POSIX_MONOTONIC_CLOCK=0 CLOCK_REALTIME=0 CLOCK_MONOTONIC=1 _SC_CLK_TCK=2 __SIZEOF_INT128__=16 __USE_ISOC99=1
  __GLIBC_PREREQ(a,b)=(a<2||a==2&&b<=36) _GLIBCXX_USE_C99_STDINT_TR1=1 _GTHREAD_USE_MUTEX_TIMEDLOCK=1
  _GLIBCXX_USE_DEPRECATED=1 __linux=1 __unix=1
  CHAR_BIT=8 SCHAR_MIN=-128 SCHAR_MAX=127 UCHAR_MAX=255 CHAR_MIN=-128 CHAR_MAX=127 SHRT_MIN=-32768 SHRT_MAX=32767
  USHRT_MAX=65535 INT_MIN=(-2147483647-1) INT_MAX=2147483647 UINT_MAX=4294967295U LONG_MIN=(-LONG_MAX-1)
  LONG_MAX=9223372036854775807L ULONG_MAX=18446744073709551615UL LLONG_MIN=LONG_MIN LLONG_MAX=LONG_MAX
  ULLONG_MAX=ULONG_MAX SIZE_MAX=ULONG_MAX PTRDIFF_MAX=LONG_MAX INTPTR_MAX=LONG_MAX UINTPTR_MAX=ULONG_MAX
  INTMAX_MAX=LONG_MAX UINTMAX_MAX=ULONG_MAX INT8_MAX=127 UINT8_MAX=255 INT16_MAX=32767 UINT16_MAX=65535
  INT32_MAX=INT_MAX UINT32_MAX=UINT_MAX INT64_MAX=LONG_MAX UINT64_MAX=ULONG_MAX WCHAR_MIN=INT_MIN WCHAR_MAX=INT_MAX
  FLT_RADIX=2 FLT_MANT_DIG=24 FLT_DIG=6 FLT_MAX_EXP=128 FLT_MIN_EXP=-125 DBL_MANT_DIG=53 DBL_DIG=15 DBL_MAX_EXP=1024
  DBL_MIN_EXP=-1021 LDBL_MANT_DIG=64 LDBL_DIG=18 LDBL_MAX_EXP=16384 LDBL_MIN_EXP=-16381 LDBL_MAX_10_EXP=4932
  __GLIBCXX__=20220819 _GLIBCXX_RELEASE=12 _GLIBCXX_HAS_GTHREADS=1 _GLIBCXX_USE_WCHAR_T=1 _GLIBCXX_USE_LONG_LONG=1`;

/** What each standard adds or raises, after `__cpp_`. */
const FEATURES: [number, string][] = [
  [1998, 'rtti=199711 exceptions=199711'],
  [
    2011,
    `alias_templates=200704 attributes=200809 constexpr=200704 decltype=200707 delegating_constructors=200604
    inheriting_constructors=201511 initializer_lists=200806 lambdas=200907 nsdmi=200809 range_based_for=200907
    raw_strings=200710 ref_qualifiers=200710 rvalue_references=200610 static_assert=200410 threadsafe_static_init=200806
    unicode_characters=200704 unicode_literals=200710 user_defined_literals=200809 variadic_templates=200704`,
  ],
  [
    2014,
    `aggregate_nsdmi=201304 binary_literals=201304 constexpr=201304 decltype_auto=201304 digit_separators=201309
    generic_lambdas=201304 init_captures=201304 return_type_deduction=201304 sized_deallocation=201309
    variable_templates=201304 lib_chrono_udls=201304 lib_exchange_function=201304 lib_integer_sequence=201304
    lib_integral_constant_callable=201304 lib_is_final=201402 lib_is_null_pointer=201309 lib_make_unique=201304
    lib_generic_associative_lookup=201304 lib_make_reverse_iterator=201402 lib_result_of_sfinae=201210
    lib_shared_timed_mutex=201402 lib_string_udls=201304 lib_transformation_trait_aliases=201304
    lib_transparent_operators=201510 lib_tuple_element_t=201402 lib_tuples_by_type=201304`,
  ],
  [
    2017,
    `aggregate_bases=201603 aligned_new=201606 capture_star_this=201603 constexpr=201603 deduction_guides=201703
    enumerator_attributes=201411 fold_expressions=201603 guaranteed_copy_elision=201606 hex_float=201603
    if_constexpr=201606 inline_variables=201606 namespace_attributes=201411 nested_namespace_definitions=201411
    noexcept_function_type=201510 nontype_template_args=201411 nontype_template_parameter_auto=201606
    range_based_for=201603 static_assert=201411 structured_bindings=201606 template_auto=201606
    template_template_args=201611 variadic_using=201611 lib_addressof_constexpr=201603 lib_any=201606 lib_apply=201603
    lib_allocator_traits_is_always_equal=201411 lib_array_constexpr=201803 lib_as_const=201510 lib_bool_constant=201505
    lib_byte=201603 lib_clamp=201603 lib_execution=201603 lib_filesystem=201703 lib_gcd_lcm=201606 lib_invoke=201411
    lib_has_unique_object_representations=201606 lib_is_aggregate=201703 lib_is_invocable=201703 lib_is_swappable=201603
    lib_launder=201606 lib_logical_traits=201510 lib_make_from_tuple=201606 lib_memory_resource=201603
    lib_node_extract=201606 lib_nonmember_container_access=201411 lib_not_fn=201603 lib_optional=201606
    lib_scoped_lock=201703 lib_shared_mutex=201505 lib_string_view=201803 lib_to_chars=201611 lib_variant=202102
    lib_type_trait_variable_templates=201510 lib_uncaught_exceptions=201411 lib_void_t=201411`,
  ],
  [
    2020,
    `aggregate_paren_init=201902 char8_t=202207 concepts=202002 conditional_explicit=201806 consteval=202211
    constexpr=201907 constexpr_dynamic_alloc=201907 constexpr_in_decltype=201711 constinit=201907
    designated_initializers=201707 generic_lambdas=201707 impl_coroutine=201902 impl_destroying_delete=201806
    impl_three_way_comparison=201907 init_captures=201803 nontype_template_args=201911 using_enum=201907
    lib_atomic_ref=201806 lib_bind_front=201907 lib_bit_cast=201806 lib_bitops=201907 lib_char8_t=201907
    lib_concepts=202002 lib_constexpr_algorithms=201806 lib_constexpr_dynamic_alloc=201907 lib_constexpr_memory=201811
    lib_constexpr_string=201907 lib_constexpr_vector=201907 lib_coroutine=201902 lib_endian=201907 lib_erase_if=202002
    lib_format=202110 lib_generic_unordered_lookup=201811 lib_int_pow2=202002 lib_is_constant_evaluated=201811
    lib_jthread=201911 lib_math_constants=201907 lib_ranges=202110 lib_remove_cvref=201711 lib_source_location=201907
    lib_span=202002 lib_ssize=201902 lib_starts_ends_with=201711 lib_three_way_comparison=201907 lib_to_address=201711
    lib_to_array=201907 lib_type_identity=201806 lib_unwrap_ref=201811`,
  ],
  [
    2023,
    `auto_cast=202110 constexpr=202211 explicit_this_parameter=202110 if_consteval=202106 implicit_move=202207
    multidimensional_subscript=202211 size_t_suffix=202011 static_call_operator=202207 lib_byteswap=202110
    lib_expected=202211 lib_flat_map=202207 lib_flat_set=202207 lib_forward_like=202207 lib_generator=202207
    lib_invoke_r=202106 lib_is_scoped_enum=202011 lib_mdspan=202207 lib_move_only_function=202110 lib_optional=202110
    lib_print=202207 lib_ranges_to_container=202202 lib_ranges_zip=202110 lib_stacktrace=202011
    lib_string_contains=202011 lib_to_underlying=202102 lib_unreachable=202202`,
  ],
];

const CPLUSPLUS: Record<Standard, number> = {
  'c++98': 199711,
  'c++11': 201103,
  'c++14': 201402,
  'c++17': 201703,
  'c++20': 202002,
  'c++23': 202302,
};

const DEFINITION = /^([A-Za-z_$][\w$]*(?:\([^)]*\))?)\s*(?::?=(.*))?$/s;

export interface Predefinitions {
  std: Standard;
  defines: string[];
  undefines: string[];
}

type Definition = { id: number; macro: Macro };

const builtInByStandard = new Map<Standard, Definition[]>();

/** Fills the table as a compiler does before the first line. `weak` definitions are those that headers may replace. */
export function predefine(macros: MacroTable, { std, defines, undefines }: Predefinitions, weak: string[]): void {
  for (const { id, macro } of builtIn(std)) macros.set(id, macro, MacroState.ConditionOnly);
  for (const { id, macro } of parse([`__cplusplus=${CPLUSPLUS[std]}L`, ...weak])) macros.set(id, macro);
  for (const name of undefines) macros.set(intern(name), undefined);
  const own = parse(defines);
  for (const { id, macro } of own) macros.set(id, macro);
  for (const { id } of own) macros.lock(id);
}

function builtIn(std: Standard): Definition[] {
  let definitions = builtInByStandard.get(std);
  if (!definitions) {
    const features = FEATURES.filter(([year]) => year <= YEARS[std]).flatMap(([, names]) => words(names));
    const texts = [...words(PLATFORM), ...features.map((feature) => `__cpp_${feature}L`)];
    if (std !== 'c++98') texts.push('__GXX_EXPERIMENTAL_CXX0X__');
    builtInByStandard.set(std, (definitions = definitionsIn(texts.map(asDirective).join('\n'))));
  }
  return definitions;
}

/** Each by itself, so that an open comment or quote in one does not swallow the next. */
function parse(texts: string[]): Definition[] {
  return texts.flatMap((text) => definitionsIn(asDirective(text)));
}

function asDirective(text: string): string {
  const [, head, body = '1'] = DEFINITION.exec(text.trim()) ?? [];
  if (!head) throw new InputError(`"${text}" is not a macro definition; write NAME, NAME=value or F(x)=value`);
  return `#define ${head} ${body}`.replaceAll('\n', ' ');
}

function definitionsIn(text: string): Definition[] {
  const source = new Source(text);
  return source.directives.map((_, index) => ({
    id: source.macroName(index),
    macro: new Macro(source, index, 'given'),
  }));
}
