#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "tropical/dense/grid.hpp"

namespace tropical {

// A graph whose arcs are numbered by the node that they leave. Parallel arcs and loops are allowed.
struct ArcsByNode {
  std::vector<std::uint32_t> first = {0};  // Node j is left by the arcs first[j] … first[j + 1] − 1.
  std::vector<std::uint32_t> to = {};
  std::vector<std::uint32_t> tokens = {};  // Empty if each arc has one.

  std::size_t order() const { return first.size() - 1; }
  std::uint32_t tokens_on(std::size_t arc) const { return tokens.empty() ? 1 : tokens[arc]; }
};

// The greatest time per token over all cycles, with its proof: no arc from j to i has
// x_i < x_j + time − ratio × tokens, and the arcs of `cycle` have equality.
struct CycleRatio {
  Indices cycle;  // Its arcs, in order. Empty if the graph has no cycle, and then the ratio is 0.
  Number ratio;
  // The least such x ≥ 0, times `scale`. Fractions would cost more than the search.
  Numbers scaled_potentials;
  Number scale;

  Number potential(std::size_t node) const { return scaled_potentials[node] / scale; }
};

// The arcs, in order, of some cycle. Empty if there is none.
Indices find_cycle(const ArcsByNode& arcs);

// Exact for any finite times, one for each arc, and linear in memory. Each cycle must hold a token.
CycleRatio greatest_cycle_ratio(const ArcsByNode& arcs, std::span<const std::int64_t> times);
CycleRatio greatest_cycle_ratio(const ArcsByNode& arcs, std::span<const Number> times);

// The arcs that have equality, ascending. Their cycles are just those that have the ratio.
Indices tight_arcs(const ArcsByNode& arcs, std::span<const std::int64_t> times, const CycleRatio& proof);

// Times as whole multiples of 1/denominator. `times` is empty if 64 bits do not hold them.
struct WholeTimes {
  std::vector<std::int64_t> times;
  std::int64_t denominator = 1;
};
WholeTimes whole_times(std::span<const Number> times);

}  // namespace tropical
