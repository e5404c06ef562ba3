#pragma once

#include "tropical/kinds/paper/constrained.hpp"
#include "tropical/kinds/paper/lemma2.hpp"

namespace tropical::paper {

// Lemma 4: with x = C*u, the spread of y = Ax is Lemma 2 for D = AC*.
template <Semifield S>
Outcome<S> maximize_finish_spread(const Named<S>& a, const Named<S>& c, Derivation& steps) {
  return under_constraint(c, steps, [&](const Named<S>& star) {
    return maximize_finish_spread(steps.define_product("D", a, star), steps);
  });
}

}  // namespace tropical::paper
