/// \file
/// Describing a list of types in text and in numbers.
#pragma once

#include <cstddef>
#include <string_view>
#include <typelist/concepts.hpp>
#include <typelist/list.hpp>
#include <typelist/type_name.hpp>

namespace typelist {

/// \defgroup reports Reports
/// Describing a list to a reader.
///
/// `write_line` states what it needs with a concept. The others leave it unsaid, as most older templates do, and their
/// pages show what their bodies need.
/// \{

/// Writes a line of text, with its line end.
/// \tparam Sink Where text goes, such as `std::ostream`.
/// \param sink Gets the text.
/// \param text The line, without a line end.
template <text_sink Sink>
constexpr void write_line(Sink& sink, std::string_view text) {
  sink.write(text.data(), text.size());
  sink.write("\n", 1);
}

/// Writes one row of a table, unless the table is full.
/// \tparam Table Where rows go.
/// \param table Gets the row.
/// \param name What the row is about.
/// \param bytes Its size.
/// \return Whether the row was written.
template <class Table>
bool add_row(Table& table, std::string_view name, std::size_t bytes) {
  if (table.full()) return false;
  table.add(name, bytes);
  return true;
}

/// Writes a row with the name and the size of each type of a list.
/// \tparam Table Where rows go.
/// \tparam Ts The elements, which must be complete types.
/// \param table Gets the rows.
/// \param types The list; only its type is used.
/// \return Whether all rows were written.
template <class Table, class... Ts>
bool tabulate(Table& table, [[maybe_unused]] list<Ts...> types) {
  table.start(sizeof...(Ts));
  return (typelist::add_row(table, type_name<Ts>(), sizeof(Ts)) && ...);
}

/// Adds up how much room values take in a pool that rounds their sizes.
/// \tparam Pool Says how a size is rounded and how much room there is.
template <class Pool>
class budget {
 public:
  /// Starts with nothing used.
  /// \param pool The pool, which is copied.
  explicit budget(const Pool& pool) : pool_(pool) {}

  /// Counts one value.
  /// \param bytes Its size before rounding.
  void add(std::size_t bytes) { used_ += rounded(bytes); }

  /// Tells whether all that was counted has room.
  /// \return `true` when the pool is large enough.
  bool fits() const {
    const std::size_t capacity = pool_.capacity();
    return used_ <= capacity;
  }

 private:
  static std::size_t rounded(std::size_t bytes) { return Pool::round_up(bytes); }

  Pool pool_;
  std::size_t used_ = 0;
};

/// \}

}  // namespace typelist
