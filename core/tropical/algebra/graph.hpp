#pragma once

#include <cstddef>
#include <limits>
#include <vector>

#include "tropical/algebra/matrix.hpp"

namespace tropical {

inline constexpr std::size_t no_node = std::numeric_limits<std::size_t>::max();

// For each node, the nodes that its arcs lead to.
using Successors = std::vector<Indices>;

// The graph of a square matrix: a nonzero c_ij is an arc from j to i.
template <Semifield S>
Successors successors_of(const Matrix<S>& c) {
  Successors successors(c.cols());
  for (std::size_t i = 0; i < c.rows(); ++i) {
    for (std::size_t j = 0; j < c.cols(); ++j) {
      if (!c(i, j).is_zero()) {
        successors[j].push_back(i);
      }
    }
  }
  return successors;
}

// The strongly connected components, each in ascending order. Arcs never lead to an earlier component.
std::vector<Indices> strong_components(const Successors& successors);

template <Semifield S>
bool is_irreducible(const Matrix<S>& c) {
  return strong_components(successors_of(c)).size() == 1;
}

}  // namespace tropical
