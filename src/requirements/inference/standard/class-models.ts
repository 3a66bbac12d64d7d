const SEQUENCE = 'vector deque list';
const SIZED = `${SEQUENCE} array span set multiset map multimap unordered_set unordered_map queue stack string string_view basic_string basic_string_view initializer_list`;
const operator = (sign: string, result: string): string[] => [
  `(const A& a, const A& b) { ${result} r = a ${sign} b; return r; }`,
];

/** Keyed by classes, a colon, and members. A constructor is `new`. An iterator of a standard container is a pointer. */
export const METHODS: Record<string, string[]> = {
  [`${SIZED}: size capacity max_size length count`]: ['(auto&&... x) { return std::size_t(); }'],
  [`${SIZED} optional unique_ptr shared_ptr: empty has_value`]: ['() { return true; }'],
  [`${SIZED} optional: clear pop_back pop_front pop reset swap`]: ['(auto&&... x) {}'],
  [`${SEQUENCE} array span set initializer_list: begin end cbegin cend data`]: [
    '() { return std::declval<A*>() + 0; }',
  ],
  [`${SEQUENCE} array span queue stack: front back top`]: ['() { return std::declval<A&>(); }'],
  [`${SEQUENCE} array span: at operator[]`]: ['(std::size_t i) { return std::declval<A&>(); }'],
  [`${SEQUENCE} queue stack: push_back push_front push`]: ['(A x) { A y = std::move(x); }'],
  [`${SEQUENCE} queue stack optional: emplace_back emplace_front`]: [
    '(auto&&... x) { A y(std::forward<decltype(x)>(x)...); A z = std::move(y); return y; }',
  ],
  'optional queue stack: emplace': ['(auto&&... x) { A y(std::forward<decltype(x)>(x)...); return y; }'],
  'vector: reserve shrink_to_fit': ['(auto... n) { A y = std::declval<A&&>(); }'],
  [`${SEQUENCE}: resize`]: [
    '(std::size_t n) { A x = A(); A y = std::move(x); }',
    '(std::size_t n, const A& x) { A y = x; y = x; }',
  ],
  [`${SEQUENCE}: erase`]: ['(auto... p) { std::declval<A&>() = std::declval<A&&>(); return std::declval<A*>() + 0; }'],
  'set multiset: insert': ['(A x) { const A& c = x; if (c < c); return __unknown; }'],
  'set multiset map multimap: find contains erase': ['(const A& x) { if (x < x); return __unknown; }'],
  'map: operator[]': ['(const A& k) { A x = k; if (k < k) B(); return std::declval<B&>(); }'],
  'unordered_map: operator[]': [
    '(const A& k) { A x = k; std::hash<A>()(k); if (k == k) B(); return std::declval<B&>(); }',
  ],
  'unordered_map: at': ['(const A& k) { std::hash<A>()(k); if (k == k); return std::declval<B&>(); }'],
  'unordered_set: insert': ['(A x) { const A& k = x; std::hash<A>()(k); if (k == k); return __unknown; }'],
  'map: at': ['(const A& k) { if (k < k); return std::declval<B&>(); }'],
  'optional unique_ptr shared_ptr: operator* value': ['() { return std::declval<A&>(); }'],
  'optional unique_ptr shared_ptr: operator-> get release': ['() { return std::declval<A*>() + 0; }'],
  'unique_ptr shared_ptr: reset new': ['(auto&&... p) {}'],
  'optional: new': ['() {}', '(auto&& x) { A y(std::forward<decltype(x)>(x)); }'],
  'pair: new': [
    '() { A(); B(); }',
    '(auto&& a, auto&& b) { A x(std::forward<decltype(a)>(a)); B y(std::forward<decltype(b)>(b)); }',
  ],
  'array: new': ['() { A(); }'],
  'array: fill': ['(const A& x) { std::declval<A&>() = x; }'],
  'string: new operator+= append': ['(std::string x) { return x; }'],
  'string string_view: data c_str': ['() { return ""; }'],
  'string string_view: at front back operator[]': ["(auto... i) { return ' '; }"],
  'lock_guard unique_lock scoped_lock: new': ['(auto& m) { m.lock(); m.unlock(); }'],
  'shared_lock: new': ['(auto& m) { m.lock_shared(); m.unlock_shared(); }'],
  'allocator_traits: allocate': ['(A& a, std::size_t n) { typename A::value_type* p = a.allocate(n); return p; }'],
  'allocator_traits: deallocate': ['(A& a, auto p, std::size_t n) { a.deallocate(p, n); }'],
  'allocator_traits: construct': [
    '(A& a, auto p, auto&&... x) { std::construct_at(p, std::forward<decltype(x)>(x)...); }',
  ],
  'allocator_traits: destroy': ['(auto&&... x) {}'],
  'numeric_limits: max min lowest epsilon infinity quiet_NaN': ['() { return A(); }'],
  'less: operator()': operator('<', 'bool'),
  'greater: operator()': operator('>', 'bool'),
  'less_equal: operator()': operator('<=', 'bool'),
  'greater_equal: operator()': operator('>=', 'bool'),
  'equal_to: operator()': operator('==', 'bool'),
  'not_equal_to: operator()': operator('!=', 'bool'),
  'plus: operator()': operator('+', 'A'),
  'minus: operator()': operator('-', 'A'),
  'multiplies: operator()': operator('*', 'A'),
};
