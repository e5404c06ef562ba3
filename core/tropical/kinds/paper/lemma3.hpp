#pragma once

#include "tropical/kinds/paper/constrained.hpp"
#include "tropical/kinds/paper/lemma2.hpp"

namespace tropical::paper {

// Lemma 3: with x = C*u, the spread of x is Lemma 2 for A = C*.
// The paper does not say that C must be irreducible. If it is not, C* has a 𝟘 and there is no maximum.
template <Semifield S>
Outcome<S> maximize_start_spread(const Named<S>& c, Derivation& steps) {
  return under_constraint(c, steps, [&](const Named<S>& star) {
    Outcome<S> outcome = maximize_finish_spread(star, steps);
    if (auto* ray = std::get_if<Unbounded>(&outcome)) {
      // The heaviest arc from k to s that closes no cycle above 𝟙.
      const Scalar<S> back = star(ray->k, ray->s);
      ray->repairs = {{c.name, ray->s, ray->k, back.is_zero() ? S::one() : back.inverse().number()}};
    }
    return outcome;
  });
}

}  // namespace tropical::paper
