/// \file
/// Includes the whole library.
#pragma once

#include <typelist/algorithm.hpp>
#include <typelist/concepts.hpp>
#include <typelist/cons.hpp>
#include <typelist/dot.hpp>
#include <typelist/for_each.hpp>
#include <typelist/list.hpp>
#include <typelist/record.hpp>
#include <typelist/report.hpp>
#include <typelist/type_name.hpp>

/// Lists of types, the algorithms that work on them, and the values and code that can be made from them.
///
/// There are two kinds of list. A chain of `cons` cells shows how a metaprogram recurses, and a variadic `list` is
/// the one to use in new code. A `record` turns a chain into an object with one value of each type.
namespace typelist {}
