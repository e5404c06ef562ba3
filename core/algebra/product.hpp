#pragma once

#include <cstddef>
#include <cstdint>

#include "algebra/matrix.hpp"
#include "algebra/progress.hpp"

namespace tropical {

template <Semifield S>
Matrix<S> operator*(const Matrix<S>& a, const Matrix<S>& b) {
  return Matrix<S>::generate(a.rows(), b.cols(), [&](std::size_t i, std::size_t j) {
    if (j == 0 && b.cols() > 1) {
      report_progress(i, a.rows());
    }
    Scalar<S> sum;
    for (std::size_t k = 0; k < a.cols(); ++k) {
      sum += a(i, k) * b(k, j);
    }
    return sum;
  });
}

// By squaring; A⁰ is the identity.
template <Semifield S>
Matrix<S> power(Matrix<S> base, std::uint64_t exponent) {
  Matrix<S> result = Matrix<S>::identity(base.rows());
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) {
      result = result * base;
    }
    if (exponent > 1) {
      base = base * base;
    }
  }
  return result;
}

// Tr A = tr A ⊕ … ⊕ tr Aⁿ, as the trace of A(I ⊕ A)ⁿ⁻¹.
template <Semifield S>
Scalar<S> total_trace(const Matrix<S>& a) {
  return trace(a * power(Matrix<S>::identity(a.rows()) + a, a.rows() - 1));
}

}  // namespace tropical
