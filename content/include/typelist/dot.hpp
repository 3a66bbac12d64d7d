/// \file
/// Declares a dot product of mixed precision. Its body is in `dot.tpp`.
#pragma once

#include <cstddef>
#include <type_traits>

namespace typelist {

/// Multiplies two arrays element by element and adds up the products, in the wider of the two precisions.
///
/// This header only declares it. Include `<typelist/dot.tpp>` where the compiler is to make the code.
///
/// \tparam Left The element type of the first array.
/// \tparam Right The element type of the second array.
/// \param left The first array.
/// \param right The second array.
/// \param count The number of elements in each.
/// \return The sum, which is zero for no elements.
/// \pre Both arrays have at least `count` elements.
/// \ingroup generation
template <class Left, class Right>
std::common_type_t<Left, Right> dot(const Left* left, const Right* right, std::size_t count);

}  // namespace typelist
