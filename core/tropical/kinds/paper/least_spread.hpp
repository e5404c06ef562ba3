#pragma once

#include <optional>
#include <variant>

#include "tropical/algebra/residual.hpp"
#include "tropical/derivation/recorder.hpp"
#include "tropical/kinds/paper/member.hpp"
#include "tropical/kinds/paper/theorem1.hpp"

namespace tropical::paper {

// Beyond this, writing out the generators would take far longer than finding the least spread.
inline constexpr std::size_t max_order_with_generators = 1000;

// The spread of x is at most Δ when Δ⁻¹11ᵀx ≤ x, so by Theorem 1 the optimal x are Gu with G = (Δ⁻¹11ᵀ ⊕ C)*.
// No path gains by a second arc of Δ⁻¹11ᵀ, so G = C* ⊕ Δ⁻¹C*11ᵀC*.
template <Semifield S>
Grid tightest_starts(const Matrix<S>& c, const Matrix<S>& star, const Scalar<S>& delta, Derivation& steps) {
  const std::size_t n = c.rows();
  const Matrix<S> from_any = product(star, Matrix<S>(n, 1, delta.inverse()), steps.computation);
  const Matrix<S> to_any = product(Matrix<S>(1, n, Scalar<S>::one()), star, steps.computation);
  const Matrix<S> generators = star + product(from_any, to_any, steps.computation);
  if (steps.shows_matrices()) {
    record(steps, "within", operations::within, {"C", "delta"},
           (Matrix<S>(n, n, delta.inverse()) + c).grid());
  }
  record(steps, "generators", operations::star, {"within"}, generators.grid());
  return generators.grid();
}

// The least spread of y = Ax subject to Cx ≤ x; an absent A is the identity, and an absent C no constraint.
// With D = AC*, the greatest u with Du ≤ 1 pushes every y_i as near to 𝟙 as it can go, so Δ = ‖(Du)⁻‖.
template <Semifield S>
std::variant<Minimized, Infeasible> minimize_spread(const std::optional<Named<S>>& a,
                                                    const std::optional<Named<S>>& c, Derivation& steps) {
  std::optional<Named<S>> star;
  if (c) {
    const auto solutions = solve_inequality(*c, steps);
    if (const auto* infeasible = std::get_if<Infeasible>(&solutions)) {
      return *infeasible;
    }
    star = std::get<Named<S>>(solutions);
  }
  const Named<S> d = a && star ? steps.define_product("D", *a, *star) : (a ? *a : star.value());

  const Bounds bounds = greatest_subsolution<S>(d, Matrix<S>::ones(d.rows()));
  const Matrix<S> u = tight_vector<S>(bounds);
  const Matrix<S> x = star ? product<S>(*star, u, steps.computation) : u;
  const Matrix<S> y = product<S>(d, u, steps.computation);
  const Scalar<S> delta = norm(conjugate(y));

  steps.record({"bounds", operations::residual, {d.name}, bounds});
  record_member(steps, bounds, u, x.entries(), star.has_value());
  if (a) {
    steps.record({"y", operations::product, {a->name, "x"}, y.entries()});
  }
  steps.record({"delta", operations::spread, {a ? "y" : "x"}, delta.number()});
  Minimized answer{delta.number(), x.entries(), y.entries()};
  if (!a && x.rows() <= max_order_with_generators) {
    answer.generators = tightest_starts<S>(*c, *star, delta, steps);
  }
  return answer;
}

}  // namespace tropical::paper
