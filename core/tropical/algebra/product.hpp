#pragma once

#include <cstdint>
#include <utility>

#include "tropical/algebra/matrix.hpp"
#include "tropical/base/computation.hpp"
#include "tropical/number/squaring.hpp"

namespace tropical {

// AB by its definition, in rationals.
template <Semifield S>
Matrix<S> rational_product(const Matrix<S>& a, const Matrix<S>& b, const Computation& computation = {});

// AB, by a kernel where the data allows one.
template <Semifield S>
Matrix<S> product(const Matrix<S>& a, const Matrix<S>& b, Computation& computation);

// The same, and always exact.
template <Semifield S>
Matrix<S> operator*(const Matrix<S>& a, const Matrix<S>& b) {
  Computation exact;
  return product(a, b, exact);
}

// By squaring; A⁰ is the identity.
template <Semifield S>
Matrix<S> power(Matrix<S> base, std::uint64_t exponent) {
  require_square("The matrix", base.grid());
  Matrix<S> identity = Matrix<S>::identity(base.rows());
  return times_power(std::move(identity), std::move(base), exponent);
}

}  // namespace tropical
