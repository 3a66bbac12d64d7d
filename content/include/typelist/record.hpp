/// \file
/// An object with one value for each type of a chain.
#pragma once

#include <cstddef>
#include <type_traits>
#include <typelist/concepts.hpp>
#include <typelist/cons.hpp>
#include <utility>

namespace typelist {

/// \defgroup storage Storage
/// From a list of types to an object that holds their values.
/// \{

/// Holds one value for each element of a chain, like a `std::tuple` that grows and shrinks at its front.
///
/// \code
/// // tparam: run
/// #include <cstdio>
/// #include <typelist/record.hpp>
///
/// int main() {
///   auto stack = typelist::record<>{} << 2.5 << 'x';
///   //   ^?
///   char letter;
///   auto rest = stack >> letter;
///   std::printf("%c %g\n", letter, rest.head);
/// }
/// \endcode
///
/// \tparam List The types of the values, front first.
template <chain List = empty>
struct record;

/// The record with no values. It takes no room as the base of another.
template <>
struct record<empty> {
  static constexpr std::size_t size = 0;  ///< The number of values.
};

/// Holds the front value, and inherits the others.
template <class Head, class Tail>
struct record<cons<Head, Tail>> : private record<Tail> {
  static constexpr std::size_t size = 1 + record<Tail>::size;  ///< The number of values.

  Head head;  ///< The front value.

  /// Puts a value in front of other values.
  /// \param first The front value.
  /// \param rest The values behind it.
  constexpr record(Head first, record<Tail> rest) : record<Tail>(std::move(rest)), head(std::move(first)) {}

  /// The values behind the front one.
  /// \return A reference into this record.
  constexpr const record<Tail>& tail() const noexcept { return *this; }
};

/// Pushes a value onto the front of a record.
/// \tparam List The types that the record holds.
/// \tparam T The type of the new value.
/// \param values The record, which is copied or moved.
/// \param value The new front value.
/// \return A record of another type, one value longer.
/// \relates record
template <class List, class T>
[[nodiscard]] constexpr record<cons<T, List>> operator<<(record<List> values, T value) {
  return {std::move(value), std::move(values)};
}

/// Pops the front value of a record into a variable.
/// \tparam Head The type of the front value.
/// \tparam Tail The types of the other values.
/// \param values The record, which stays as it is.
/// \param[out] target Gets a copy of the front value.
/// \return A record of the other values.
/// \relates record
template <class Head, class Tail>
constexpr record<Tail> operator>>(const record<cons<Head, Tail>>& values, Head& target) {
  target = values.head;
  return values.tail();
}

/// Reads the value at a position.
/// \tparam Index The position, from 0 at the front.
/// \tparam List The types that the record holds.
/// \param values The record.
/// \return A reference into `values`.
/// \relates record
template <std::size_t Index, class List>
  requires(Index < length_v<List>)
constexpr const auto& get(const record<List>& values) noexcept {
  if constexpr (Index == 0) {
    return values.head;
  } else {
    return typelist::get<Index - 1>(values.tail());
  }
}

/// \}

static_assert(sized<record<>>);

}  // namespace typelist
