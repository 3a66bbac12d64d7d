/// \file
/// The name of a type, as text.
#pragma once

#include <string_view>

namespace typelist {

/// The name of `T` as the compiler spells it, with its `const` and its reference.
///
/// It cuts the name out of this function's own signature, so it needs no run-time type information.
///
/// \tparam T Any type.
/// \return A view that stays valid for the whole program.
/// \warning Spellings differ: g++ says `long int` where Clang says `long`. Show the text; do not compare it.
/// \ingroup generation
template <class T>
constexpr auto type_name() noexcept {
  const std::string_view signature = __PRETTY_FUNCTION__;
  const auto start = signature.find("T = ") + 4;
  return signature.substr(start, signature.size() - start - 1);
}

}  // namespace typelist
