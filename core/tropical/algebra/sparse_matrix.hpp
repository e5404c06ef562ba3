#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tropical/algebra/arcs.hpp"
#include "tropical/algebra/graph.hpp"
#include "tropical/algebra/matrix.hpp"

namespace tropical {

// A square max-plus matrix as the list of its arcs. Of parallel arcs, the heaviest is the entry.
class SparseMatrix {
 public:
  SparseMatrix(std::size_t order, std::vector<Arc> arcs);

  std::size_t order() const { return order_; }
  const std::vector<Arc>& arcs() const { return arcs_; }
  const Arc& arc(std::size_t index) const { return arcs_[index]; }

  // Indices into arcs(), ascending.
  std::span<const std::size_t> leaving(std::size_t node) const { return leaving_.at(node); }
  std::span<const std::size_t> entering(std::size_t node) const { return entering_.at(node); }

  Matrix<MaxPlus> dense() const;

 private:
  // The arcs, grouped by one of their ends.
  class Adjacency {
   public:
    Adjacency(std::size_t order, const std::vector<Arc>& arcs, std::size_t Arc::*end);

    std::span<const std::size_t> at(std::size_t node) const {
      return {members_.data() + starts_[node], starts_[node + 1] - starts_[node]};
    }

   private:
    Indices starts_;
    Indices members_;
  };

  std::size_t order_;
  std::vector<Arc> arcs_;
  Adjacency leaving_;
  Adjacency entering_;
};

}  // namespace tropical
