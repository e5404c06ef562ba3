#pragma once

#include <vector>

#include "tropical/algebra/any_semifield.hpp"
#include "tropical/algebra/graph.hpp"

namespace tropical::powers {

// A strongly connected part of the critical graph, which holds the cycles with the greatest mean.
struct CriticalPart {
  Indices nodes;
  Successors arcs = {};       // For each of its nodes, where the critical arcs lead.
  std::size_t cyclicity = 0;  // The greatest common divisor of the lengths of its cycles.
};

// λ is the greatest mean of a cycle of A, and not 𝟘.
std::vector<CriticalPart> critical_graph(const AnySemifield& field, const Grid& a, const Root& lambda);

}  // namespace tropical::powers
