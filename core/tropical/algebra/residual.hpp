#pragma once

#include <cstddef>

#include "tropical/algebra/column_sums.hpp"
#include "tropical/algebra/matrix.hpp"

namespace tropical {

// The greatest x with Ax ≤ d, which is (d⁻A)⁻ where that is defined. A zero column leaves x_j unbounded.
template <Semifield S>
Bounds greatest_subsolution(const Matrix<S>& a, const Matrix<S>& d) {
  Bounds x(a.cols());
  const auto sums = column_sums(a, conjugate(d), Entries::plain);
  for (std::size_t j = 0; j < a.cols(); ++j) {
    if (S::contains(sums[j].value)) {
      x[j] = S::inverse(sums[j].value);
    }
  }
  // A row with d_i = 𝟘 counts for nothing in d⁻A, but holds each x_j that it uses at 𝟘.
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols() && d[i].is_zero(); ++j) {
      if (!a(i, j).is_zero()) {
        x[j] = S::zero();
      }
    }
  }
  return x;
}

// The vector with every bound tight, and 𝟙 where there is none.
template <Semifield S>
Matrix<S> tight_vector(const Bounds& bounds) {
  return Matrix<S>::generate(bounds.size(), 1, [&](std::size_t j, std::size_t /*column*/) {
    return Scalar<S>(bounds[j].value_or(S::one()));
  });
}

}  // namespace tropical
