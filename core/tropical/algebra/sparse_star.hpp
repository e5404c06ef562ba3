#pragma once

#include <cstddef>

#include "tropical/algebra/node_queue.hpp"
#include "tropical/algebra/sparse_matrix.hpp"

namespace tropical {

// C* as an operator on max-plus vectors, never as a matrix. One regular solution of Cx ≤ x reweights
// every arc to at most 0, as in Johnson's algorithm, so each product is one run of Dijkstra's.
class SparseStar {
 public:
  // Both must outlive the operator.
  SparseStar(const SparseMatrix& c, const Numbers& solution)
      : c_(c), solution_(solution), queue_(c.order()) {}

  const SparseMatrix& matrix() const { return c_; }
  const Numbers& solution() const { return solution_; }

  Numbers times(Numbers u);       // C*u
  Numbers left_times(Numbers v);  // vᵀC*
  Numbers column(std::size_t j) { return times(unit(j)); }
  Numbers row(std::size_t i) { return left_times(unit(i)); }

  struct Rise {
    std::size_t node;
    Number before;
  };

  // vᵀ ← vᵀ ⊕ factor ⊗ (row i of C*), where vᵀC* = vᵀ. It visits only the entries that rise, and logs each.
  void add_row(Numbers& v, std::size_t i, const Number& factor, std::vector<Rise>& log);

 private:
  enum class Direction { along_arcs, against_arcs };

  Numbers unit(std::size_t node) const;
  void propagate(Numbers& x, const Indices& sources, Direction direction, std::vector<Rise>* log = nullptr);

  const SparseMatrix& c_;
  const Numbers& solution_;
  NodeQueue queue_;  // Empty between products, and kept so that a small one costs little.
};

// The nodes with a finite key, the greatest first.
Indices ranked(const Numbers& keys);

}  // namespace tropical
