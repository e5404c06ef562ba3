#pragma once

#include <cstddef>
#include <variant>

#include "tropical/algebra/sparse_matrix.hpp"

namespace tropical {

// A column of C*, with a heaviest path to each node.
struct PathTree {
  Numbers weights;
  Indices last_arc;  // no_node at the root.
};

// The arcs, in order, of a cycle of positive weight.
struct HeavyCycle {
  Indices arcs;
  Number weight;
};

// Column `root` of C*, or the proof that Tr C > 0. The root must reach every node. If all positive
// cycles pass through the root, the proof is the heaviest of them, and begins there.
std::variant<PathTree, HeavyCycle> longest_paths(const SparseMatrix& c, std::size_t root);

// The arcs that lead down the tree from one node to another.
Indices tree_path(const SparseMatrix& c, const PathTree& tree, std::size_t from, std::size_t to);

}  // namespace tropical
