/// \file
/// What the library asks of lists, and of the things that it applies to them.
#pragma once

#include <concepts>
#include <cstddef>
#include <type_traits>
#include <typelist/cons.hpp>
#include <typelist/list.hpp>

namespace typelist {

/// \defgroup requirements Requirements on types
/// The concepts that the algorithms check their arguments against.
/// \{

/// A type that says how many elements it has.
/// \tparam T The type to test.
template <class T>
concept sized = requires {
  { T::size } -> std::convertible_to<std::size_t>;  // The number of elements.
};

/// A `sized` type that can hand its elements to a template.
/// \tparam T The type to test.
template <class T>
concept type_list = sized<T> && requires {
  typename T::template apply<list>;  // The elements, as a `list`.
};

/// A `type_list` that has a first element.
/// \tparam T The type to test.
template <class T>
concept nonempty_list = type_list<T> && (T::size > 0);

/// One link of a chain: a first element and a rest.
/// \tparam T The type to test.
template <class T>
concept cell = requires {
  typename T::head;  // The first element.
  typename T::tail;  // The list of the other elements.
};

/// A list in cons form: either `empty` or a `cell`.
/// \tparam T The type to test.
template <class T>
concept chain = std::same_as<T, empty> || cell<T>;

/// Something that text can be written to.
/// \tparam T The type to test.
template <class T>
concept text_sink = requires(T& sink, const char* text, std::size_t count) {
  sink.write(text, count);  // Takes `count` characters, which need not end in a null.
};

/// A `text_sink` that holds text back until it is flushed.
/// \tparam T The type to test.
template <class T>
concept buffered_sink = text_sink<T> && requires(T& sink) {
  sink.flush();                                              // Passes on all that was written.
  { sink.pending() } noexcept -> std::same_as<std::size_t>;  // How many characters wait.
};

/// A sink that counts its characters and keeps none. Use it to measure a text before making room for it.
struct counting_sink {
  std::size_t count = 0;  ///< How many characters were written.

  /// Counts a piece of text.
  /// \param text Not read.
  /// \param size The number of characters.
  constexpr void write([[maybe_unused]] const char* text, std::size_t size) noexcept { count += size; }
};

/// \}

static_assert(sized<list<>>);
static_assert(type_list<list<>>);
static_assert(nonempty_list<list<int, char>>);
static_assert(!nonempty_list<list<>>);
static_assert(cell<cons<int>>);
static_assert(chain<empty>);
static_assert(chain<cons<int, cons<char>>>);
static_assert(text_sink<counting_sink>);

}  // namespace typelist
