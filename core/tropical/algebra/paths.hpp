#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "tropical/algebra/arcs.hpp"
#include "tropical/algebra/graph.hpp"
#include "tropical/algebra/matrix.hpp"

namespace tropical {

namespace detail {

// One Bellman–Ford pass of x ← x ⊕ Cx, noting whence each gain came. Says whether anything gained.
template <Semifield S>
bool relax(const Matrix<S>& c, Matrix<S>& x, Indices& parent) {
  bool gained = false;
  for (std::size_t i = 0; i < c.rows(); ++i) {
    for (std::size_t j = 0; j < c.cols(); ++j) {
      if (const Scalar<S> offer = c(i, j) * x[j]; offer > x[i]) {
        x.set(i, 0, offer);
        parent[i] = j;
        gained = true;
      }
    }
  }
  return gained;
}

// A cycle among the parent links, starting at its least node; empty if there is none.
inline Indices parent_cycle(const Indices& parent) {
  Indices seen_from(parent.size(), no_node);
  for (std::size_t start = 0; start < parent.size(); ++start) {
    std::size_t node = start;
    for (; node != no_node && seen_from[node] == no_node; node = parent[node]) {
      seen_from[node] = start;
    }
    if (node != no_node && seen_from[node] == start) {
      Indices cycle{node};
      while (parent[cycle.back()] != node) {
        cycle.push_back(parent[cycle.back()]);
      }
      std::reverse(cycle.begin(), cycle.end());
      std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
      return cycle;
    }
  }
  return {};
}

}  // namespace detail

template <Semifield S>
Scalar<S> cycle_weight(const Matrix<S>& c, const Indices& nodes) {
  Scalar<S> weight = Scalar<S>::one();
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    weight = weight * c(nodes[(i + 1) % nodes.size()], nodes[i]);
  }
  return weight;
}

// A cycle heavier than 𝟙, or one with no nodes if Tr C ≤ 𝟙. Any cycle of parent links is such a cycle.
template <Semifield S>
Cycle heavy_cycle(const Matrix<S>& c) {
  Matrix<S> x = Matrix<S>::ones(c.rows());
  Indices parent(c.rows(), no_node);
  Indices nodes;
  while (nodes.empty() && detail::relax(c, x, parent)) {
    nodes = detail::parent_cycle(parent);
  }
  return {nodes, cycle_weight(c, nodes).number()};
}

// The nodes of a heaviest path, which weighs entry (to, from) of C*; empty if no path joins them.
// Needs Tr C ≤ 𝟙.
template <Semifield S>
Indices heaviest_path(const Matrix<S>& c, std::size_t from, std::size_t to) {
  Matrix<S> x(c.rows(), 1);
  x.set(from, 0, Scalar<S>::one());
  Indices parent(c.rows(), no_node);
  for (std::size_t pass = 0; pass < c.rows() && detail::relax(c, x, parent); ++pass) {
  }
  Indices path;
  for (std::size_t node = to; !x[to].is_zero() && node != no_node && path.size() < c.rows();
       node = parent[node]) {
    path.push_back(node);
  }
  std::reverse(path.begin(), path.end());
  return path;
}

}  // namespace tropical
