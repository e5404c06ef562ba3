#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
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

  // An arc as seen from one of its ends. A search need not look it up, which would miss the cache.
  struct Neighbor {
    static constexpr std::int32_t too_long = std::numeric_limits<std::int32_t>::min();

    std::size_t index;  // Into arcs().
    std::size_t node;
    std::int32_t short_weight;
  };

  // By ascending index.
  std::span<const Neighbor> leaving(std::size_t node) const { return leaving_.at(node); }
  std::span<const Neighbor> entering(std::size_t node) const { return entering_.at(node); }

  Number weight(const Neighbor& next) const {
    return next.short_weight == Neighbor::too_long ? arcs_[next.index].weight : next.short_weight;
  }

  Matrix<MaxPlus> dense() const;

 private:
  // The arcs, grouped by one of their ends.
  class Adjacency {
   public:
    Adjacency(std::size_t order, const std::vector<Arc>& arcs, std::size_t Arc::*end,
              std::size_t Arc::*other_end);

    std::span<const Neighbor> at(std::size_t node) const {
      return {members_.data() + starts_[node], starts_[node + 1] - starts_[node]};
    }

   private:
    Indices starts_;
    std::vector<Neighbor> members_;
  };

  std::size_t order_;
  std::vector<Arc> arcs_;
  Adjacency leaving_;
  Adjacency entering_;
};

}  // namespace tropical
