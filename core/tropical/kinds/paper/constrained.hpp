#pragma once

#include <cstddef>
#include <variant>

#include "tropical/kinds/paper/theorem1.hpp"
#include "tropical/kinds/paper/theorem2.hpp"

namespace tropical::paper {

// Section 4.3: substitute x = C*u, let `solve_for_u` solve the unconstrained problem, and map back.
template <Semifield S, class SolveForU>
Outcome<S> under_constraint(const Named<S>& c, Derivation& steps, SolveForU solve_for_u) {
  const auto solutions = solve_inequality(c, steps);
  if (const auto* infeasible = std::get_if<Infeasible>(&solutions)) {
    return *infeasible;
  }
  const auto& star = std::get<Named<S>>(solutions);
  Outcome<S> outcome = solve_for_u(star);
  if (auto* maximum = std::get_if<Maximum<S>>(&outcome)) {
    maximum->star = star;
  }
  if (auto* ray = std::get_if<Unbounded>(&outcome)) {
    ray->x = product<S>(star, Matrix<S>(Grid(ray->x)), steps.computation).entries();
    ray->grow.clear();
    for (std::size_t i = 0; i < star.rows(); ++i) {
      if (!star(i, ray->k).is_zero()) {
        ray->grow.push_back(i);
      }
    }
  }
  return outcome;
}

// Problem (11): Theorem 2 for D = AC* and E = BC*.
template <Semifield S>
Outcome<S> maximize(const Objective<S>& f, const Named<S>& c, Derivation& steps) {
  return under_constraint(c, steps, [&](const Named<S>& star) {
    const Named<S> d = steps.define_product("D", f.a, star);
    const Named<S> e = steps.define_product("E", f.b, star);
    return maximize(Objective<S>{d, e, f.p, f.q, f.weighted}, steps);
  });
}

}  // namespace tropical::paper
