#pragma once

#include <algorithm>
#include <optional>
#include <string>

#include "tropical/derivation/derivation.hpp"
#include "tropical/kinds/paper/operations.hpp"

namespace tropical::paper {

// The steps from the step "bounds" to x. A u of its own appears only where a bound is missing.
template <Semifield S>
void record_member(Derivation& steps, const Bounds& bounds, const Matrix<S>& u, const Numbers& x,
                   bool constrained) {
  const bool has_free = std::find(bounds.begin(), bounds.end(), std::nullopt) != bounds.end();
  if (has_free) {
    steps.record({"u", operations::fill, {"bounds"}, u.entries()});
  }
  const std::string source = has_free ? "u" : "bounds";
  steps.record(constrained ? Step{"x", operations::product, {"star", source}, x}
                           : Step{"x", operations::copy, {source}, x});
}

}  // namespace tropical::paper
