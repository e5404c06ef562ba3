#pragma once

#include <vector>

#include "tropical/algebra/spectrum.hpp"

namespace tropical::powers {

// A strongly connected part of the critical graph, which holds the cycles with the greatest mean.
struct CriticalPart {
  Indices nodes;
  Successors arcs = {};       // For each of its nodes, where the critical arcs lead.
  std::size_t cyclicity = 0;  // The greatest common divisor of the lengths of its cycles.
};

// λ is the greatest mean of a cycle of A, and not 𝟘.
std::vector<CriticalPart> critical_graph(const Spectrum& spectrum, const Root& lambda);

}  // namespace tropical::powers
