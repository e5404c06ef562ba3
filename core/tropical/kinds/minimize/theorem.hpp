#pragma once

#include <cstddef>
#include <variant>

#include "tropical/algebra/product.hpp"
#include "tropical/algebra/residual.hpp"
#include "tropical/algebra/spectrum.hpp"
#include "tropical/algebra/star.hpp"

namespace tropical::minimize {

// Minimize x⁻Ax ⊕ x⁻p ⊕ q⁻x ⊕ r over regular x, subject to Cx ⊕ g ≤ x ≤ h.
// An absent part is 𝟘. A conjugate leaves 𝟘 as it is, so a 𝟘 in q or h is no term and no bound.
template <Semifield S>
struct Problem {
  Matrix<S> a, p, q, r;
  Matrix<S> c, g, h;
};

// [m column; row corner]
template <Semifield S>
Matrix<S> bordered(const Matrix<S>& m, const Matrix<S>& column, const Matrix<S>& row,
                   const Scalar<S>& corner) {
  const std::size_t n = m.rows();
  return Matrix<S>::generate(n + 1, n + 1, [&](std::size_t i, std::size_t j) {
    if (i < n) {
      return j < n ? m(i, j) : column[i];
    }
    return j < n ? row[j] : corner;
  });
}

// With one more unknown, which stands at 𝟙, the problem is to minimize x⁻Āx subject to C̄x ≤ x.
struct Homogeneous {
  Grid a;
  Grid c;
};

template <Semifield S>
Homogeneous homogeneous(const Problem<S>& problem) {
  const auto& [a, p, q, r, c, g, h] = problem;
  return {bordered(a, p, conjugate(q), r[0]).grid(), bordered(c, g, conjugate(h), Scalar<S>::zero()).grid()};
}

struct Minimum {
  Grid star;           // C̄*
  Grid d;              // ĀC̄*
  Root delta;          // 𝟘 if the objective falls without end.
  Indices cycle = {};  // A cycle of ĀC̄* with the mean Δ.
};

// The objective is at most θ at a feasible x when (θ⁻¹Ā ⊕ C̄)x ≤ x, and such an x exists unless a cycle of
// that matrix is heavier than 𝟙. So the constraints can be met when C̄* exists, and the least θ is the
// greatest cycle mean of ĀC̄*: its spectral radius.
template <Semifield S>
std::variant<Minimum, Cycle> minimum(const Matrix<S>& a, const Matrix<S>& c, Computation& computation) {
  const Star<S> closure = kleene_star(c, computation);
  if (const auto* heavy = std::get_if<Cycle>(&closure)) {
    return *heavy;
  }
  const auto& star = std::get<Matrix<S>>(closure);
  Minimum found{star.grid(), product(a, star, computation).grid(), S::zero()};

  const AnySemifield field(S::name);
  for (const Component& component : Spectrum(field, found.d).components()) {
    if (field.less(found.delta, component.mean)) {
      found.delta = component.mean;
      found.cycle = component.cycle;
    }
  }
  return found;
}

struct Solutions {
  Grid b;
  Grid generators;
  Grid lower;
  Grid s;
  Bounds upper;
};

// An x is optimal when it is feasible and each term of the objective is at most Δ, that is, when
// (Δ⁻¹A ⊕ C)x ⊕ Δ⁻¹p ⊕ g ≤ x and (Δ⁻¹q⁻ ⊕ h⁻)x ≤ 𝟙. These are exactly x = Gu for lower ≤ u ≤ upper.
template <Semifield S>
Solutions solutions(const Problem<S>& problem, const Scalar<S>& delta, Computation& computation) {
  const auto& [a, p, q, r, c, g, h] = problem;
  const Matrix<S> b = delta.inverse() * a + c;
  const Matrix<S> generators = std::get<Matrix<S>>(kleene_star(b, computation));
  const Matrix<S> lower = delta.inverse() * p + g;
  const Matrix<S> s = delta.inverse() * conjugate(q) + conjugate(h);
  const Bounds upper = greatest_subsolution(s * generators, Matrix<S>::ones(1));  // (sG)⁻
  return {b.grid(), generators.grid(), lower.grid(), s.grid(), upper};
}

}  // namespace tropical::minimize
