/// \file
/// Algorithms that search a variadic list or make a new one from it.
#pragma once

#include <cstddef>
#include <type_traits>
#include <typelist/concepts.hpp>
#include <typelist/list.hpp>

namespace typelist {

namespace detail {

template <class List, class T>
inline constexpr std::size_t occurrences = 0;

template <class... Ts, class T>
inline constexpr std::size_t occurrences<list<Ts...>, T> = (std::size_t{0} + ... + std::is_same_v<Ts, T>);

template <class List, class T>
using push_back_if_new = std::conditional_t<occurrences<List, T> == 0, push_back_t<List, T>, List>;

template <class T, class... Us>
using pairs_with = list<list<T, Us>...>;

}  // namespace detail

/// \defgroup algorithms Algorithms
/// Searching a `list`, and making new lists from it.
///
/// None of these changes its argument: a type cannot be changed. Each gives a new type or a constant.
/// \{

/// How many elements of `List` are `T`.
/// \tparam List The list to search.
/// \tparam T The type to count. `const int` and `int` are different types.
template <type_list List, class T>
inline constexpr std::size_t count_v = detail::occurrences<typename List::template apply<list>, T>;

/// Whether `T` is an element of `List`.
/// \tparam List The list to search.
/// \tparam T The type to look for.
template <type_list List, class T>
inline constexpr bool contains_v = count_v<List, T> != 0;

/// The first element of `List`.
/// \tparam List A list with at least one element.
template <nonempty_list List>
using front_t = at_t<typename List::template apply<list>, 0>;

/// Applies a template to each element. The result is the member `type`.
/// \tparam List A `list`.
/// \tparam F A template that takes one type, such as `std::add_pointer_t`.
template <class List, template <class...> class F>
struct map;

/// Expands the pack once, with no recursion.
template <class... Ts, template <class...> class F>
struct map<list<Ts...>, F> {
  using type = list<F<Ts>...>;  ///< The results, in order.
};

/// The list of `F<T>` for each element `T` of `List`.
/// \tparam List A `list`.
/// \tparam F A template that takes one type.
template <class List, template <class...> class F>
using map_t = typename map<List, F>::type;

/// Keeps the elements that pass a test. The result is the member `type`.
/// \tparam List A `list`.
/// \tparam Predicate A template whose `Predicate<T>::value` says whether to keep `T`, such as `std::is_integral`.
template <class List, template <class...> class Predicate>
struct filter;

/// Turns each element into a list of one element or of none, and joins those.
template <class... Ts, template <class...> class Predicate>
struct filter<list<Ts...>, Predicate> : concat<std::conditional_t<Predicate<Ts>::value, list<Ts>, list<>>...> {};

/// The elements of `List` that pass `Predicate`, in order.
///
/// \code
/// // tparam: compile
/// #include <typelist/algorithm.hpp>
///
/// using whole = typelist::filter_t<typelist::list<int, float, char>, std::is_integral>;
/// //    ^?
/// \endcode
///
/// \tparam List A `list`.
/// \tparam Predicate A template whose `Predicate<T>::value` says whether to keep `T`.
template <class List, template <class...> class Predicate>
using filter_t = typename filter<List, Predicate>::type;

/// Combines the elements into one type, from the left. The result is the member `type`.
/// \tparam List A `list`.
/// \tparam State The result so far.
/// \tparam Step A template whose `Step<State, T>` is the state after the element `T`.
template <class List, class State, template <class...> class Step>
struct fold;

/// With no elements left, the state is the result.
template <class State, template <class...> class Step>
struct fold<list<>, State, Step> {
  using type = State;  ///< The last state.
};

/// Takes one step with the first element, and goes on with the others.
template <class First, class... Rest, class State, template <class...> class Step>
struct fold<list<First, Rest...>, State, Step> : fold<list<Rest...>, Step<State, First>, Step> {};

/// `Step<Step<State, T0>, T1>` and so on, over the elements of `List`.
/// \tparam List A `list`.
/// \tparam State The first state.
/// \tparam Step A template whose `Step<State, T>` is the state after the element `T`.
template <class List, class State, template <class...> class Step>
using fold_t = typename fold<List, State, Step>::type;

/// `List` with only the first of each repeated element.
/// \tparam List A `list`.
/// \note It compares each element with all that were kept, so the work grows with the square of the size.
template <class List>
using unique_t = fold_t<List, list<>, detail::push_back_if_new>;

/// Pairs each element of one list with each element of another. The result is the member `type`.
/// \tparam Left The `list` of first halves.
/// \tparam Right The `list` of second halves.
template <class Left, class Right>
struct product;

/// Makes a row of pairs for each left element, and joins the rows.
template <class... Ts, class... Us>
struct product<list<Ts...>, list<Us...>> : concat<detail::pairs_with<Ts, Us...>...> {};

/// The list of every `list<T, U>` with `T` from `Left` and `U` from `Right`.
/// \tparam Left The `list` of first halves.
/// \tparam Right The `list` of second halves.
template <class Left, class Right>
using product_t = typename product<Left, Right>::type;

/// \}

}  // namespace typelist
