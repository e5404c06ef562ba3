#pragma once

#include "tropical/kinds/paper/corollary1.hpp"

namespace tropical::paper {

// Lemma 2: the spread ‖y‖‖y⁻‖ of y = Ax is Corollary 1 with B = A, so Δ = ‖AA⁻‖.
template <Semifield S>
Outcome<S> maximize_finish_spread(const Named<S>& a, Derivation& steps) {
  return maximize_norms(a, a, steps);
}

}  // namespace tropical::paper
