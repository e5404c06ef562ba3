// WASM flags: -O2 -sINLINING_LIMIT=0 -mbulk-memory
#include "tropical/algebra/sparse_matrix.hpp"

#include <numeric>
#include <utility>

namespace tropical {

SparseMatrix::Adjacency::Adjacency(std::size_t order, const std::vector<Arc>& arcs, std::size_t Arc::*end,
                                   std::size_t Arc::*other_end)
    : starts_(order + 1), members_(arcs.size()) {
  for (const Arc& arc : arcs) {
    ++starts_[arc.*end];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  for (std::size_t index = arcs.size(); index-- > 0;) {
    const Arc& arc = arcs[index];
    const auto weight = static_cast<std::int32_t>(arc.weight.inline_numerator());
    const bool is_short = arc.weight.is_inline_integer() && weight == arc.weight.inline_numerator();
    members_[--starts_[arc.*end]] = {index, arc.*other_end, is_short ? weight : Neighbor::too_long};
  }
}

SparseMatrix::SparseMatrix(std::size_t order, std::vector<Arc> arcs)
    : order_(order),
      arcs_(std::move(arcs)),
      leaving_(order, arcs_, &Arc::from, &Arc::to),
      entering_(order, arcs_, &Arc::to, &Arc::from) {}

Matrix<MaxPlus> SparseMatrix::dense() const {
  Matrix<MaxPlus> c(order_, order_);
  for (const Arc& arc : arcs_) {
    c.set(arc.to, arc.from, c(arc.to, arc.from) + Scalar<MaxPlus>(arc.weight));
  }
  return c;
}

}  // namespace tropical
