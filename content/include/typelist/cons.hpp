/// \file
/// Lists made of cells, each with one type and the rest of the list.
#pragma once

#include <cstddef>
#include <type_traits>

namespace typelist {

/// \defgroup cells Cons cells
/// Lists that are taken apart one cell at a time.
///
/// Each algorithm here has two cases: one for `empty`, and one for a `cons` that hands its tail to the same algorithm.
/// \{

/// The list with no elements, which ends every chain of cells.
///
/// It is a list and not a special element, so `cons<empty>` is a list of length one.
struct empty {};

/// A list with `Head` in front of the list `Tail`.
///
/// \code
/// // tparam: compile
/// #include <typelist/cons.hpp>
///
/// using pair = typelist::cons<int, typelist::cons<char>>;
/// using second = pair::tail::head;
/// //    ^?
/// \endcode
///
/// \tparam Head The first element: any type, even `void` or an incomplete one.
/// \tparam Tail The other elements: `empty` or another `cons`.
/// \see make_list, which writes the nesting for you.
template <class Head, class Tail = empty>
struct cons {
  using head = Head;  ///< The first element.
  using tail = Tail;  ///< The list of the other elements.
};

/// Builds a chain of cells from its elements. The result is the member `type`.
/// \tparam Ts The elements, in order.
template <class... Ts>
struct make_list {
  using type = empty;  ///< With no elements, the list is empty.
};

/// Puts the first element in a cell, in front of the list of the others.
template <class First, class... Rest>
struct make_list<First, Rest...> {
  using type = cons<First, typename make_list<Rest...>::type>;  ///< The chain.
};

/// The chain of cells that holds `Ts`.
/// \tparam Ts The elements, in order.
template <class... Ts>
using make_list_t = typename make_list<Ts...>::type;

/// Counts the cells of a chain. The result is the member `value`.
/// \tparam List `empty` or a `cons`.
template <class List>
struct length;

/// The empty list has no cells.
template <>
struct length<empty> : std::integral_constant<std::size_t, 0> {};

/// A list is one longer than its tail.
template <class Head, class Tail>
struct length<cons<Head, Tail>> : std::integral_constant<std::size_t, 1 + length<Tail>::value> {};

/// The number of cells in `List`.
/// \tparam List `empty` or a `cons`.
template <class List>
inline constexpr std::size_t length_v = length<List>::value;

/// Adds an element at the end of a chain. The result is the member `type`.
///
/// Every cell is built anew, so this takes one instantiation for each element.
///
/// \tparam List `empty` or a `cons`.
/// \tparam T The new last element.
template <class List, class T>
struct append;

/// At the end of the chain, `T` gets a cell.
template <class T>
struct append<empty, T> {
  using type = cons<T, empty>;  ///< The list of `T` alone.
};

/// Keeps the head, and appends to the tail.
template <class Head, class Tail, class T>
struct append<cons<Head, Tail>, T> {
  using type = cons<Head, typename append<Tail, T>::type>;  ///< The longer list.
};

/// `List` with `T` at its end.
/// \tparam List `empty` or a `cons`.
/// \tparam T The new last element.
template <class List, class T>
using append_t = typename append<List, T>::type;

/// \}

}  // namespace typelist
