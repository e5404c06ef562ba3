#pragma once

#include "tropical/kinds/paper/theorem2.hpp"

namespace tropical::paper {

// The objective ‖Bx‖‖(Ax)⁻‖ of problem (10).
template <Semifield S>
Objective<S> norm_objective(const Named<S>& a, const Named<S>& b) {
  return {a, b, Matrix<S>::ones(a.rows()), Matrix<S>::ones(b.rows()), false};
}

// Corollary 1: Theorem 2 with p = q = 1, so Δ = ‖BA⁻‖.
template <Semifield S>
Outcome<S> maximize_norms(const Named<S>& a, const Named<S>& b, Derivation& steps) {
  return maximize(norm_objective(a, b), steps);
}

}  // namespace tropical::paper
