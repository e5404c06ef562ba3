#pragma once

#include <optional>
#include <variant>

#include "tropical/algebra/residual.hpp"
#include "tropical/kinds/paper/member.hpp"
#include "tropical/kinds/paper/theorem1.hpp"

namespace tropical::paper {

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
  return Minimized{delta.number(), x.entries(), y.entries()};
}

}  // namespace tropical::paper
