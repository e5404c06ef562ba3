#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include "algebra/matrix.hpp"
#include "algebra/progress.hpp"
#include "algebra/squaring.hpp"
#include "dense/operations.hpp"

namespace tropical {

// AB by its definition, in rationals.
template <Semifield S>
Matrix<S> rational_product(const Matrix<S>& a, const Matrix<S>& b) {
  const Numbers& left = a.entries();
  const Numbers& right = b.entries();
  return Matrix<S>::generate(a.rows(), b.cols(), [&](std::size_t i, std::size_t j) {
    if (j == 0 && b.cols() > 1) {
      report_progress(i, a.rows());
    }
    Scalar<S> sum;
    for (std::size_t k = 0; k < a.cols(); ++k) {
      sum += Scalar<S>(left[i * a.cols() + k]) * Scalar<S>(right[k * b.cols() + j]);
    }
    return sum;
  });
}

// AB, by a kernel where the data allows one.
template <Semifield S>
Matrix<S> operator*(const Matrix<S>& a, const Matrix<S>& b) {
  auto fast = dense::product(a.grid(), b.grid(), dense::flavor_of<S>);
  return fast ? Matrix<S>(std::move(*fast)) : rational_product(a, b);
}

// By squaring; A⁰ is the identity.
template <Semifield S>
Matrix<S> power(Matrix<S> base, std::uint64_t exponent) {
  Matrix<S> identity = Matrix<S>::identity(base.rows());
  return times_power(std::move(identity), std::move(base), exponent);
}

// Tr A = tr A ⊕ … ⊕ tr Aⁿ, as the trace of A(I ⊕ A)ⁿ⁻¹.
template <Semifield S>
Scalar<S> total_trace(const Matrix<S>& a) {
  return trace(a * power(Matrix<S>::identity(a.rows()) + a, a.rows() - 1));
}

}  // namespace tropical
