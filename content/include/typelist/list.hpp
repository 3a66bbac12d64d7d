/// \file
/// The variadic list, and the ways to measure, index and join it.
#pragma once

#include <cstddef>
#include <type_traits>

namespace typelist {

/// \defgroup lists Variadic lists
/// Lists that hold all their elements in one parameter pack.
/// \{

/// A list of types. It has no data, so an object of it costs nothing to pass.
/// \tparam Ts The elements: any types, with repeats allowed.
template <class... Ts>
struct list {
  /// The number of elements.
  static constexpr std::size_t size = sizeof...(Ts);

  /// The template `F` with the elements as its arguments.
  /// \tparam F A template that takes types, such as `std::tuple`.
  template <template <class...> class F>
  using apply = F<Ts...>;
};

/// Finds the element at a position. The result is the member `type`.
/// \tparam List A `list`.
/// \tparam Index The position, from 0.
/// \pre `Index` is less than the size of `List`.
template <class List, std::size_t Index>
struct at;

/// Position 0 is the first element.
template <class First, class... Rest>
struct at<list<First, Rest...>, 0> {
  using type = First;  ///< The element.
};

/// Any other position is one step nearer in the rest of the list.
template <class First, class... Rest, std::size_t Index>
struct at<list<First, Rest...>, Index> : at<list<Rest...>, Index - 1> {};

/// The element of `List` at `Index`.
/// \tparam List A `list`.
/// \tparam Index The position, from 0.
template <class List, std::size_t Index>
using at_t = typename at<List, Index>::type;

/// Joins lists, end to end. The result is the member `type`.
/// \tparam Lists Any number of `list` types.
template <class... Lists>
struct concat;

/// No lists join to the empty list.
template <>
struct concat<> {
  using type = list<>;  ///< The empty list.
};

/// One list is its own result.
template <class... Ts>
struct concat<list<Ts...>> {
  using type = list<Ts...>;  ///< The same list.
};

/// Joins the first two lists, and goes on with one list fewer.
template <class... Ts, class... Us, class... Rest>
struct concat<list<Ts...>, list<Us...>, Rest...> : concat<list<Ts..., Us...>, Rest...> {};

/// The elements of all of `Lists`, in order.
/// \tparam Lists Any number of `list` types.
template <class... Lists>
using concat_t = typename concat<Lists...>::type;

/// `List` with `T` at its end.
/// \tparam List A `list`.
/// \tparam T The new last element.
template <class List, class T>
using push_back_t = concat_t<List, list<T>>;

/// \}

}  // namespace typelist
