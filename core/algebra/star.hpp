#pragma once

#include <cstddef>
#include <variant>

#include "algebra/matrix.hpp"
#include "algebra/paths.hpp"
#include "algebra/progress.hpp"
#include "dense/operations.hpp"

namespace tropical {

// C* = I ⊕ C ⊕ … ⊕ Cⁿ⁻¹ by Floyd–Warshall if Tr C ≤ 𝟙; otherwise a cycle that makes the series diverge.
template <Semifield S>
std::variant<Matrix<S>, Cycle> rational_star(const Matrix<S>& c) {
  const std::size_t n = c.rows();
  Matrix<S> star = Matrix<S>::identity(n) + c;
  for (std::size_t k = 0; k < n; ++k) {
    // Stop before going round a heavy cycle, after which the entries would grow exponentially.
    if (star(k, k) > Scalar<S>::one()) {
      return heavy_cycle(c);
    }
    report_progress(k, n);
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

// The same, by a kernel where the data allows one.
template <Semifield S>
std::variant<Matrix<S>, Cycle> kleene_star(const Matrix<S>& c) {
  const auto fast = dense::star(c.grid(), dense::flavor_of<S>, [](const Grid& arcs, const Indices& nodes) {
    return cycle_weight(Matrix<S>(arcs), nodes) > Scalar<S>::one();
  });
  if (!fast) {
    return rational_star(c);
  }
  if (const auto* nodes = std::get_if<Indices>(&*fast)) {
    return Cycle{*nodes, cycle_weight(c, *nodes).number()};
  }
  return Matrix<S>(std::get<Grid>(*fast));
}

}  // namespace tropical
