/**
 * What the standard library needs of its arguments, written as C++ that the analysis follows like any other.
 * A key lists the names that share a model. `A` and `B` are template arguments, and `As` all from the second on.
 */
const WALK = 'if (f != l) ++f;';
const TRAITS = 'using V = typename std::iterator_traits<decltype(f)>::value_type; decltype(f) copy = f;';
const COUNT = 'typename std::iterator_traits<decltype(f)>::difference_type';
const SORT =
  'using V = typename std::iterator_traits<decltype(f)>::value_type; __same(f, l); __sortable(f); V& v = std::declval<V&>();';
const BEST = `${WALK} auto r = f; r = f; if (f == l)`;

/** Each is the parameters and the body of a lambda. The first that takes the number of arguments applies. */
export const FUNCTIONS: Record<string, string[]> = {
  __sortable: [
    `(auto& f) { ${TRAITS} --f; f += 1; f -= 1; auto g = f + 1; g = f - 1; g = f; std::ptrdiff_t n = f - g; if (f < g || f == g || f != g) ++f; V v = std::move(*f); *f = std::move(v); std::iter_swap(f, f); }`,
  ],
  'begin cbegin': ['(auto& c) { return c.begin(); }'],
  'end cend': ['(auto& c) { return c.end(); }'],
  'rbegin crbegin': ['(auto& c) { return c.rbegin(); }'],
  'rend crend': ['(auto& c) { return c.rend(); }'],
  'size ssize': ['(const auto& c) { return c.size(); }'],
  empty: ['(const auto& c) { return c.empty(); }'],
  data: ['(auto& c) { return c.data(); }'],
  addressof: ['(auto& x) { return &x; }'],
  'launder to_address': ['(auto& x) { return x; }'],
  as_const: ['(const auto& x) { return x; }'],
  invoke: ['(auto&& f, auto&&... x) { return std::forward<decltype(f)>(f)(std::forward<decltype(x)>(x)...); }'],
  swap: ['(auto& a, auto& b) { auto t = std::move(a); a = std::move(t); }'],
  iter_swap: ['(auto a, auto b) { std::swap(*a, *b); }'],
  exchange: [
    '(auto& a, auto&& b) { auto t = std::move(a); a = std::forward<decltype(b)>(b); return std::decay_t<decltype(t)>(std::move(t)); }',
  ],
  'min max': [
    '(const auto& a, const auto& b) { if (a < b); __same(a, b); return a; }',
    '(const auto& a, const auto& b, auto c) { if (c(a, b)); return a; }',
  ],
  clamp: ['(const auto& a, const auto& b, const auto& c) { if (a < b); return a; }'],
  make_pair: ['(auto a, auto b) { return std::pair<decltype(a), decltype(b)>(std::move(a), std::move(b)); }'],
  make_tuple: ['(auto... x) { return std::tuple<decltype(x)...>(std::move(x)...); }'],
  make_optional: ['(auto x) { return std::optional<decltype(x)>(std::move(x)); }'],
  make_unique: ['(auto&&... x) { new A(std::forward<decltype(x)>(x)...); return std::unique_ptr<A>(); }'],
  make_shared: ['(auto&&... x) { new A(std::forward<decltype(x)>(x)...); return std::shared_ptr<A>(); }'],
  construct_at: [
    '(auto p, auto&&... x) { using T = std::decay_t<decltype(*p)>; return new T(std::forward<decltype(x)>(x)...); }',
  ],
  'destroy_at terminate abort': ['(auto&&... x) {}'],
  to_string: ['(int x) { return std::string(); }'],
  'sqrt cbrt exp log log2 log10 sin cos tan asin acos atan floor ceil round fabs': ['(double x) { return x; }'],
  'pow atan2 hypot fmod': ['(double x, double y) { return x; }'],
  'isnan isinf isfinite': ['(double x) { return true; }'],
  distance: [`(auto f, auto l) { ${WALK} __same(f, l); return ${COUNT}(); }`],
  advance: ['(auto& f, auto n) { using D = typename std::iterator_traits<decltype(f)>::difference_type; ++f; }'],
  next: [`(auto f, auto... n) { ${TRAITS} ++f; return decltype(f)(std::move(f)); }`],
  prev: [`(auto f, auto... n) { ${TRAITS} --f; return decltype(f)(std::move(f)); }`],
  back_inserter: [
    '(auto& c) { using V = typename std::decay_t<decltype(c)>::value_type; c.push_back(std::declval<const V&>()); return std::declval<V*>(); }',
  ],
  for_each: [`(auto f, auto l, auto g) { ${WALK} g(*f); return decltype(g)(std::move(g)); }`],
  'all_of any_of none_of': [`(auto f, auto l, auto p) { ${TRAITS} ${WALK} if (f == l || p(*f)); return true; }`],
  'find_if find_if_not': [`(auto f, auto l, auto p) { ${TRAITS} ${WALK} if (p(*f)); return decltype(f)(f); }`],
  find: [`(auto f, auto l, const auto& v) { ${TRAITS} ${WALK} if (*f == v); return decltype(f)(f); }`],
  count_if: [`(auto f, auto l, auto p) { ${WALK} if (p(*f)); return ${COUNT}(); }`],
  count: [`(auto f, auto l, const auto& v) { ${WALK} if (*f == v); return ${COUNT}(); }`],
  equal: [`(auto f, auto l, auto g) { ${TRAITS} ${WALK} ++g; if (*f == *g); return true; }`],
  mismatch: [
    `(auto f, auto l, auto g) { ${WALK} ++g; if (*f == *g); return std::make_pair(f, g); }`,
    `(auto f, auto l, auto g, auto p) { ${WALK} ++g; if (p(*f, *g)); return std::make_pair(f, g); }`,
  ],
  copy: [`(auto f, auto l, auto o) { ${TRAITS} ${WALK} *o = *f; ++o; return decltype(o)(o); }`],
  copy_if: [`(auto f, auto l, auto o, auto p) { ${WALK} if (p(*f)) *o = *f; ++o; return decltype(o)(o); }`],
  move: [`(auto f, auto l, auto o) { ${TRAITS} ${WALK} *o = std::move(*f); ++o; return decltype(o)(o); }`],
  fill: [`(auto f, auto l, const auto& v) { ${WALK} *f = v; }`],
  fill_n: ['(auto f, std::size_t n, const auto& v) { ++f; *f = v; return decltype(f)(f); }'],
  generate: [`(auto f, auto l, auto g) { ${WALK} *f = g(); }`],
  transform: [`(auto f, auto l, auto o, auto g) { ${WALK} *o = g(*f); ++o; return decltype(o)(std::move(o)); }`],
  accumulate: [
    `(auto f, auto l, auto v) { ${WALK} v = std::move(v) + *f; return decltype(v)(std::move(v)); }`,
    `(auto f, auto l, auto v, auto g) { ${WALK} v = g(std::move(v), *f); return decltype(v)(std::move(v)); }`,
  ],
  'min_element max_element': [
    `(auto f, auto l) { ${BEST} if (*f < *l); return decltype(f)(f); }`,
    `(auto f, auto l, auto c) { ${BEST} if (c(*f, *l)); return decltype(f)(f); }`,
  ],
  reverse: [`(auto f, auto l) { ${TRAITS} if (f == l) ++f; --l; std::iter_swap(f, l); }`],
  'sort stable_sort': [
    `(auto f, auto l) { ${SORT} if (v < v); }`,
    `(auto f, auto l, auto c) { ${SORT} if (c(v, v)); }`,
  ],
};
