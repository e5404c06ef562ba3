#pragma once

#include <cstddef>

#include "tropical/dense/grid.hpp"

namespace tropical {

// The entry of a max-plus matrix in row `to` and column `from`: x_to ≥ x_from + weight.
struct Arc {
  std::size_t from;
  std::size_t to;
  Number weight;
};

// Each node once, following the arcs: [a, b, c] weighs c_ba c_cb c_ac.
struct Cycle {
  Indices nodes;
  Number weight;
};

}  // namespace tropical
