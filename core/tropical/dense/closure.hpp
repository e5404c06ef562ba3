#pragma once

#include <cstddef>

#include "tropical/base/computation.hpp"
#include "tropical/dense/grid.hpp"
#include "tropical/dense/packed.hpp"

namespace tropical::dense {

// kernels::close, in whichever lanes these are.
std::size_t close(Packed& c, const Computation& computation);

// A positive cycle, from its least node on, given the node at which `close` stopped in lanes of that coding.
// It takes at most one more star, where Bellman–Ford could take n passes over the matrix.
Indices positive_cycle(const Packed& c, std::size_t last, Coding coding);

}  // namespace tropical::dense
