#pragma once

#include <cstddef>
#include <variant>

#include "tropical/base/computation.hpp"
#include "tropical/dense/grid.hpp"
#include "tropical/dense/packed.hpp"

// Exact for any entries in any semifield. Floating point makes every choice that its error bounds prove, so
// rationals are needed only for near ties, and once for each entry of the result.
namespace tropical::dense {

Grid screened_product(const Grid& a, const Grid& b, Flavor flavor, const Computation& computation);

// C*, or the first node that closes a heavy cycle with the nodes before it.
std::variant<Grid, std::size_t> screened_star(const Grid& c, Flavor flavor, const Computation& computation);

}  // namespace tropical::dense
