#pragma once

#include <variant>

#include "tropical/algebra/arcs.hpp"
#include "tropical/algebra/matrix.hpp"
#include "tropical/base/computation.hpp"

namespace tropical {

// C* = I ⊕ C ⊕ … ⊕ Cⁿ⁻¹ if Tr C ≤ 𝟙; otherwise a cycle that makes the series diverge.
template <Semifield S>
using Star = std::variant<Matrix<S>, Cycle>;

// By Floyd–Warshall, in rationals.
template <Semifield S>
Star<S> rational_star(const Matrix<S>& c, const Computation& computation = {});

// By a kernel where the data allows one.
template <Semifield S>
Star<S> kleene_star(const Matrix<S>& c, Computation& computation);

// The same, and always exact.
template <Semifield S>
Star<S> kleene_star(const Matrix<S>& c) {
  Computation exact;
  return kleene_star(c, exact);
}

}  // namespace tropical
