#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "tropical/algebra/matrix.hpp"
#include "tropical/base/computation.hpp"
#include "tropical/dense/columns.hpp"

namespace tropical {

using dense::ColumnSum;

enum class Entries { plain, inverted };

// For each column a_j, the sum wᵀa_j or a_j⁻w and how many rows attain it, in one pass.
// Rows where w is 𝟘 are passed over.
template <Semifield S>
std::vector<ColumnSum> column_sums(const Matrix<S>& a, const Matrix<S>& w, Entries entries,
                                   const Computation& computation = {}) {
  const bool inverted = entries == Entries::inverted;
  if (auto sums = dense::column_sums(a.grid(), w.grid(), inverted, dense::flavor_of<S>)) {
    return std::move(*sums);
  }
  const dense::Screen screen(a.grid(), w.grid(), inverted, dense::flavor_of<S>);
  std::vector<ColumnSum> sums(a.cols(), {S::zero()});
  for (std::size_t i = 0; i < a.rows(); ++i) {
    computation.report_progress(i, a.rows());
    const Scalar<S> weight = w[i];
    for (std::size_t j = 0; j < a.cols() && !weight.is_zero(); ++j) {
      if (screen.rules_out(i, j)) {
        continue;
      }
      ColumnSum& sum = sums[j];
      const Scalar<S> term = weight * (inverted ? a(i, j).inverse() : a(i, j));
      if (term.is_zero()) {
        sum.has_zero = true;
      } else if (S::less(sum.value, term.number())) {
        sum.value = term.number();
        sum.winners = 1;
      } else if (sum.value == term.number()) {
        ++sum.winners;
      }
    }
  }
  return sums;
}

}  // namespace tropical
