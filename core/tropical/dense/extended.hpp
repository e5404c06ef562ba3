#pragma once

#include <cstddef>
#include <optional>
#include <variant>

#include "tropical/base/computation.hpp"
#include "tropical/dense/packing.hpp"

// The plus semifields in 128-bit integers over a common denominator. Each gives nothing if those are too
// short.
namespace tropical::dense {

Shared pack_extended(const Grid& grid, double sign);

std::optional<Grid> extended_product(const Grid& a, const Grid& b, double sign,
                                     const Computation& computation);

// C*, or the first node that closes a heavy cycle with the nodes before it.
std::optional<std::variant<Grid, std::size_t>> extended_star(const Grid& c, double sign,
                                                             const Computation& computation);

}  // namespace tropical::dense
