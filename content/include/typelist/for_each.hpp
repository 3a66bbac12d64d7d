/// \file
/// Running code once for each type of a list.
#pragma once

#include <type_traits>
#include <typelist/cons.hpp>
#include <typelist/list.hpp>

namespace typelist {

namespace detail {

struct for_each_fn {
  /// Visits a variadic list.
  /// \tparam Ts The elements.
  /// \tparam Visitor A function object that takes each `std::type_identity<T>`.
  /// \param types The list; only its type is used.
  /// \param visitor Called once for each element, in order.
  template <class... Ts, class Visitor>
  constexpr void operator()([[maybe_unused]] list<Ts...> types, Visitor&& visitor) const {
    (static_cast<void>(visitor(std::type_identity<Ts>{})), ...);
  }

  /// Visits a chain of cells.
  /// \tparam Head The first element.
  /// \tparam Tail The other elements.
  /// \tparam Visitor A function object that takes each `std::type_identity<T>`.
  /// \param types The chain; only its type is used.
  /// \param visitor Called once for each element, in order.
  template <class Head, class Tail, class Visitor>
  constexpr void operator()([[maybe_unused]] cons<Head, Tail> types, Visitor&& visitor) const {
    visitor(std::type_identity<Head>{});
    (*this)(Tail{}, visitor);
  }

  /// Does nothing, as the empty chain has no elements.
  /// \tparam Visitor Any type.
  template <class Visitor>
  constexpr void operator()(empty, Visitor&&) const noexcept {}
};

}  // namespace detail

/// \defgroup generation Generating code
/// Code that the compiler writes once for each type of a list.
/// \{

/// Calls a function object once for each type of a list.
///
/// The visitor gets a `std::type_identity<T>` and never a `T`, so the list may hold `void`, references and types
/// that cannot be constructed.
///
/// \code
/// // tparam: run
/// #include <cstdio>
/// #include <typelist/for_each.hpp>
///
/// int main() {
///   typelist::for_each(typelist::list<char, char[3]>{}, []<class T>(std::type_identity<T>) {
///     std::printf("%zu\n", sizeof(T));
///   });
/// }
/// \endcode
inline constexpr detail::for_each_fn for_each{};

/// \}

}  // namespace typelist
