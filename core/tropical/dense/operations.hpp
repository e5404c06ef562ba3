#pragma once

#include <cstddef>
#include <optional>
#include <variant>

#include "tropical/base/computation.hpp"
#include "tropical/dense/grid.hpp"
#include "tropical/dense/packed.hpp"

// Each takes the fastest arithmetic that the data allows.
namespace tropical::dense {

// With fewer ⊕⊗ pairs than this, packing costs more than it saves.
inline constexpr double worth_packing = 2048;

Grid product(const Grid& a, const Grid& b, Flavor flavor, Computation& computation);

// C*, or the nodes of a cycle that is heavier than 𝟙. The cycle is exact even where the search rounded.
// It has no nodes if the star diverges by too little for floating point to show where, or C is small.
using Closure = std::variant<Grid, Indices>;
using CycleTest = bool (*)(const Grid& c, const Indices& nodes);
Closure star(const Grid& c, Flavor flavor, CycleTest is_heavy, Computation& computation);

}  // namespace tropical::dense
