#pragma once

#include <cstddef>

#include "algebra/matrix.hpp"

namespace tropical {

// The greatest x with Ax ≤ d, which is (d⁻A)⁻ where that is defined. A zero column leaves x_j unbounded.
template <Semifield S>
Bounds greatest_subsolution(const Matrix<S>& a, const Matrix<S>& d) {
  Bounds x(a.cols());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      const Scalar<S> limit = a(i, j).inverse() * d[i];
      if (!a(i, j).is_zero() && (!x[j] || limit < Scalar<S>(*x[j]))) {
        x[j] = limit.number();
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
