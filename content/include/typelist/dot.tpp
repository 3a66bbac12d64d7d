/// \file
/// The body of `typelist::dot`, for the files that instantiate it.
#pragma once

#include <typelist/dot.hpp>

namespace typelist {

template <class Left, class Right>
std::common_type_t<Left, Right> dot(const Left* left, const Right* right, std::size_t count) {
  std::common_type_t<Left, Right> sum{};
  for (std::size_t i = 0; i != count; ++i) sum += left[i] * right[i];
  return sum;
}

}  // namespace typelist
