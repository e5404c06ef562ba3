#include "tropical/algebra/star.hpp"

#include "tropical/algebra/paths.hpp"
#include "tropical/dense/operations.hpp"

namespace tropical {

template <Semifield S>
Star<S> rational_star(const Matrix<S>& c, const Computation& computation) {
  const std::size_t n = c.rows();
  Matrix<S> star = Matrix<S>::identity(n) + c;
  for (std::size_t k = 0; k < n; ++k) {
    // Stop before going round a heavy cycle, after which the entries would grow exponentially.
    if (star(k, k) > Scalar<S>::one()) {
      return heavy_cycle(c);
    }
    computation.report_progress(k, n);
    for (std::size_t i = 0; i < n; ++i) {
      const Scalar<S> from_k = star(i, k);
      for (std::size_t j = 0; j < n && !from_k.is_zero(); ++j) {
        if (const Scalar<S> through_k = from_k * star(k, j); through_k > star(i, j)) {
          star.set(i, j, through_k);
        }
      }
    }
  }
  return star;
}

template <Semifield S>
Star<S> kleene_star(const Matrix<S>& c, Computation& computation) {
  require_square("C", c.grid());
  const auto closure = dense::star(
      c.grid(), dense::flavor_of<S>,
      [](const Grid& arcs, const Indices& nodes) {
        return cycle_weight(Matrix<S>(arcs), nodes) > Scalar<S>::one();
      },
      computation);
  if (const auto* nodes = std::get_if<Indices>(&closure)) {
    return nodes->empty() ? heavy_cycle(c) : Cycle{*nodes, cycle_weight(c, *nodes).number()};
  }
  return Matrix<S>(std::get<Grid>(closure));
}

template Star<MaxPlus> rational_star(const Matrix<MaxPlus>&, const Computation&);
template Star<MinPlus> rational_star(const Matrix<MinPlus>&, const Computation&);
template Star<MaxTimes> rational_star(const Matrix<MaxTimes>&, const Computation&);
template Star<MinTimes> rational_star(const Matrix<MinTimes>&, const Computation&);
template Star<MaxPlus> kleene_star(const Matrix<MaxPlus>&, Computation&);
template Star<MinPlus> kleene_star(const Matrix<MinPlus>&, Computation&);
template Star<MaxTimes> kleene_star(const Matrix<MaxTimes>&, Computation&);
template Star<MinTimes> kleene_star(const Matrix<MinTimes>&, Computation&);

}  // namespace tropical
