#include "tropical/algebra/product.hpp"

#include "tropical/dense/operations.hpp"

namespace tropical {

template <Semifield S>
Matrix<S> rational_product(const Matrix<S>& a, const Matrix<S>& b, const Computation& computation) {
  require_product_shapes(a.grid(), b.grid());
  const Numbers left = a.entries();
  const Numbers right = b.entries();
  return Matrix<S>::generate(a.rows(), b.cols(), [&](std::size_t i, std::size_t j) {
    if (j == 0 && b.cols() > 1) {
      computation.report_progress(i, a.rows());
    }
    Scalar<S> sum;
    for (std::size_t k = 0; k < a.cols(); ++k) {
      sum += Scalar<S>(left[i * a.cols() + k]) * Scalar<S>(right[k * b.cols() + j]);
    }
    return sum;
  });
}

template <Semifield S>
Matrix<S> product(const Matrix<S>& a, const Matrix<S>& b, Computation& computation) {
  require_product_shapes(a.grid(), b.grid());
  return Matrix<S>(dense::product(a.grid(), b.grid(), dense::flavor_of<S>, computation));
}

template Matrix<MaxPlus> rational_product(const Matrix<MaxPlus>&, const Matrix<MaxPlus>&, const Computation&);
template Matrix<MinPlus> rational_product(const Matrix<MinPlus>&, const Matrix<MinPlus>&, const Computation&);
template Matrix<MaxTimes> rational_product(const Matrix<MaxTimes>&, const Matrix<MaxTimes>&,
                                           const Computation&);
template Matrix<MinTimes> rational_product(const Matrix<MinTimes>&, const Matrix<MinTimes>&,
                                           const Computation&);
template Matrix<MaxPlus> product(const Matrix<MaxPlus>&, const Matrix<MaxPlus>&, Computation&);
template Matrix<MinPlus> product(const Matrix<MinPlus>&, const Matrix<MinPlus>&, Computation&);
template Matrix<MaxTimes> product(const Matrix<MaxTimes>&, const Matrix<MaxTimes>&, Computation&);
template Matrix<MinTimes> product(const Matrix<MinTimes>&, const Matrix<MinTimes>&, Computation&);

}  // namespace tropical
