#pragma once

#include "problems/constrained.hpp"
#include "problems/lemma2.hpp"

namespace tropical {

// Lemma 4: with x = C*u, the spread of y = Ax is Lemma 2 for D = AC*.
template <Semifield S>
Outcome<S> maximize_finish_spread(const Named<S>& a, const Named<S>& c, Derivation& steps) {
  return under_constraint(c, steps, [&](const Named<S>& star) {
    return maximize_finish_spread(steps.define("D", "product", {a.name, star.name}, a * star), steps);
  });
}

}  // namespace tropical
