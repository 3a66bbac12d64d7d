/**
 * Where cppreference describes each standard name, by folder. `page` is the page of the name `page`, and `page=a,b`
 * also that of `a` and `b`. A page that is no name stands in brackets. Names are given without their `_t` or `_v`.
 */
export const CPPREFERENCE_PAGES: Record<string, string> = {
  algorithm: `(all_any_none_of)=all_of,any_of,none_of for_each for_each_n count=count_if mismatch equal
    find=find_if,find_if_not find_end find_first_of adjacent_find search search_n copy=copy_if copy_n copy_backward
    move_backward fill fill_n transform generate generate_n remove=remove_if remove_copy=remove_copy_if
    replace=replace_if replace_copy=replace_copy_if swap_ranges iter_swap reverse reverse_copy rotate rotate_copy
    random_shuffle=shuffle sample unique unique_copy is_partitioned partition partition_copy stable_partition
    partition_point is_sorted is_sorted_until sort partial_sort partial_sort_copy stable_sort nth_element lower_bound
    upper_bound binary_search equal_range merge inplace_merge includes set_difference set_intersection
    set_symmetric_difference set_union is_heap is_heap_until make_heap push_heap pop_heap sort_heap max max_element min
    min_element minmax minmax_element clamp lexicographical_compare is_permutation next_permutation prev_permutation
    accumulate inner_product adjacent_difference partial_sum iota reduce inclusive_scan exclusive_scan transform_reduce`,
  atomic: 'atomic atomic_flag atomic_ref memory_order',
  concepts: `same_as derived_from convertible_to common_reference_with common_with integral signed_integral
    unsigned_integral floating_point assignable_from swappable=swappable_with destructible constructible_from
    default_initializable move_constructible copy_constructible equality_comparable=equality_comparable_with
    totally_ordered=totally_ordered_with movable copyable semiregular regular invocable=regular_invocable predicate
    relation equivalence_relation strict_weak_order`,
  container: `array vector deque forward_list list set multiset map multimap unordered_set unordered_multiset
    unordered_map unordered_multimap stack queue priority_queue span mdspan flat_map flat_set`,
  'container/span': 'dynamic_extent',
  coroutine: 'coroutine_handle coroutine_traits suspend_always suspend_never generator',
  error: `exception exception_ptr current_exception rethrow_exception nested_exception terminate error_category
    error_condition error_code errc system_error domain_error invalid_argument length_error logic_error out_of_range
    overflow_error range_error runtime_error underflow_error`,
  io: `basic_streambuf=streambuf ios_base basic_ios=ios basic_istream=istream,wistream basic_ostream=ostream,wostream
    basic_iostream=iostream basic_ifstream=ifstream basic_ofstream=ofstream basic_fstream=fstream
    basic_istringstream=istringstream basic_ostringstream=ostringstream basic_stringstream=stringstream cin=wcin
    cout=wcout cerr=wcerr clog streamoff streamsize fpos=streampos print println`,
  'io/c': 'FILE fpos_t fprintf=printf,sprintf,snprintf',
  'io/manip': 'boolalpha hex=dec,oct fixed=scientific flush endl setfill setprecision setw quoted',
  iterator: `iterator_traits reverse_iterator move_iterator move_sentinel back_insert_iterator front_insert_iterator
    (iterator_tags)=input_iterator_tag,output_iterator_tag,forward_iterator_tag,bidirectional_iterator_tag
    (iterator_tags)=random_access_iterator_tag,contiguous_iterator_tag iterator insert_iterator make_reverse_iterator
    make_move_iterator back_inserter front_inserter inserter istream_iterator istreambuf_iterator ostream_iterator
    ostreambuf_iterator advance distance next prev begin=cbegin rbegin=crbegin end=cend rend=crend size=ssize empty data
    indirectly_readable indirectly_writable weakly_incrementable incrementable input_or_output_iterator sentinel_for
    sized_sentinel_for=disable_sized_sentinel_for input_iterator output_iterator forward_iterator bidirectional_iterator
    random_access_iterator contiguous_iterator incrementable_traits indirectly_readable_traits
    (iter_t)=iter_value_t,iter_reference_t,iter_difference_t,iter_rvalue_reference_t,iter_common_reference_t
    indirectly_unary_invocable=indirectly_regular_unary_invocable indirect_unary_predicate indirect_binary_predicate
    indirect_equivalence_relation indirect_strict_weak_order indirectly_movable indirectly_movable_storable
    indirectly_copyable indirectly_copyable_storable indirectly_swappable indirectly_comparable permutable mergeable
    sortable indirect_result_t projected common_iterator counted_iterator default_sentinel_t=default_sentinel
    unreachable_sentinel_t=unreachable_sentinel`,
  locale: 'locale use_facet ctype codecvt numpunct',
  memory: `allocator allocator_traits uses_allocator scoped_allocator_adaptor uninitialized_copy uninitialized_fill
    uninitialized_move destroy destroy_at construct_at unique_ptr shared_ptr weak_ptr auto_ptr enable_shared_from_this
    default_delete pointer_traits addressof to_address align`,
  'memory/c': 'malloc calloc realloc free',
  'memory/new': 'bad_alloc nothrow align_val_t',
  'memory/shared_ptr': 'make_shared allocate_shared (pointer_cast)=static_pointer_cast,dynamic_pointer_cast',
  'memory/unique_ptr': 'make_unique',
  numeric: 'complex valarray gcd lcm midpoint bit_cast',
  'numeric/math': `abs fabs fmod exp expm1 log log10 log1p sqrt cbrt hypot pow sin cos tan asin acos atan atan2 sinh cosh
    tanh ceil floor trunc round frexp ldexp isfinite isinf isnan signbit`,
  'numeric/random': `mersenne_twister_engine=mt19937,mt19937_64 random_device rand seed_seq uniform_int_distribution
    uniform_real_distribution normal_distribution uniform_random_bit_generator`,
  'numeric/ratio': `ratio=nano,micro,milli,kilo,mega ratio_add ratio_subtract ratio_multiply ratio_divide ratio_equal
    ratio_less`,
  regex: `basic_regex=regex match_results=smatch,cmatch sub_match regex_match regex_search regex_iterator
    regex_token_iterator`,
  string: `basic_string=string,wstring,u8string,u16string,u32string basic_string_view=string_view,wstring_view
    char_traits`,
  'string/basic_string': 'getline stol=stoi,stoll stof=stod,stold to_string',
  'string/byte': 'strlen strcmp memcmp memset memcpy memmove',
  thread: `thread jthread mutex recursive_mutex shared_mutex lock_guard scoped_lock unique_lock shared_lock
    condition_variable call_once promise future shared_future packaged_task async stop_token`,
  types: `size_t ptrdiff_t nullptr_t max_align_t byte numeric_limits type_info type_index bad_cast
    (integer)=int8_t,int16_t,int32_t,int64_t,intmax_t,intptr_t,uint8_t,uint16_t,uint32_t,uint64_t,uintmax_t,uintptr_t
    is_void is_null_pointer is_final is_integral is_floating_point is_array is_pointer is_lvalue_reference
    is_rvalue_reference is_member_object_pointer is_member_function_pointer is_enum is_union is_class is_function
    is_reference is_arithmetic is_fundamental is_object is_scalar is_compound is_member_pointer is_const is_volatile
    is_trivial is_trivially_copyable is_standard_layout is_pod is_empty is_polymorphic is_abstract is_aggregate
    is_signed is_unsigned is_bounded_array is_unbounded_array is_scoped_enum is_constant_evaluated
    is_constructible is_default_constructible is_copy_constructible is_move_constructible is_assignable
    is_copy_assignable is_move_assignable is_destructible is_swappable=is_swappable_with has_virtual_destructor
    is_invocable=is_invocable_r alignment_of rank extent is_same is_base_of is_convertible
    remove_cv=remove_const,remove_volatile add_cv=add_const,add_volatile remove_reference remove_cvref
    (add_reference)=add_lvalue_reference,add_rvalue_reference remove_pointer add_pointer make_signed make_unsigned
    remove_extent remove_all_extents aligned_storage aligned_union decay enable_if void_t conditional common_type
    common_reference=basic_common_reference underlying_type result_of=invoke_result type_identity conjunction
    disjunction negation integral_constant=bool_constant,true_type,false_type`,
  'types/numeric_limits': 'float_round_style float_denorm_style',
  utility: `initializer_list bitset any optional variant expected pair tuple apply make_from_tuple move forward swap
    exchange move_if_noexcept declval as_const launder hash to_underlying tuple_size tuple_element source_location
    integer_sequence=index_sequence,make_integer_sequence,make_index_sequence,index_sequence_for piecewise_construct
    in_place=in_place_type,in_place_index to_chars from_chars`,
  'utility/any': 'any_cast make_any',
  'utility/compare': `strong_ordering weak_ordering partial_ordering compare_three_way compare_three_way_result
    three_way_comparable=three_way_comparable_with`,
  'utility/format': 'format format_to formatter formattable',
  'utility/functional': `plus minus multiplies divides modulus negate equal_to not_equal_to greater greater_equal less
    less_equal logical_and logical_or logical_not bit_and bit_or bit_xor bit_not not_fn bind bind_front mem_fn invoke
    function move_only_function identity reference_wrapper ref=cref unary_function binary_function is_placeholder`,
  'utility/optional': 'make_optional bad_optional_access nullopt_t nullopt',
  'utility/pair': 'make_pair',
  'utility/program': 'abort exit',
  'utility/tuple': 'make_tuple tie forward_as_tuple tuple_cat ignore',
  'utility/variant': 'visit holds_alternative get_if bad_variant_access variant_size variant_alternative monostate',
};

/** The same for the namespaces inside `std`. */
export const CPPREFERENCE_SCOPES: Record<string, Record<string, string>> = {
  'chrono::': {
    chrono: `duration=nanoseconds,microseconds,milliseconds,seconds,minutes,hours time_point system_clock steady_clock
      high_resolution_clock`,
    'chrono/duration': 'duration_cast',
  },
  'filesystem::': { filesystem: 'path' },
  'pmr::': { memory: 'polymorphic_allocator memory_resource' },
  'ranges::': {
    ranges: `range borrowed_range=enable_borrowed_range sized_range=disable_sized_range view=enable_view,view_base
      input_range output_range forward_range bidirectional_range random_access_range contiguous_range common_range
      viewable_range begin end cbegin cend size empty data iterator_t=sentinel_t view_interface subrange dangling to
      range_size_t=range_difference_t,range_value_t range_reference_t=range_rvalue_reference_t
      borrowed_iterator_t=borrowed_subrange_t`,
    'iterator/ranges': 'advance distance next prev iter_move iter_swap',
    'algorithm/ranges': 'sort find=find_if copy=copy_if for_each transform count=count_if equal min max',
    'utility/functional/ranges': 'less greater equal_to not_equal_to less_equal greater_equal',
  },
};
