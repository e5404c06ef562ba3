#pragma once

#include <cstdint>
#include <variant>

#include "tropical/kinds/minimize/solve.hpp"
#include "tropical/kinds/minimize/theorem.hpp"

namespace tropical::minimize {

// The steps up to Δ, or up to the cycle at fault.
void record_minimum(Derivation& steps, const Inputs& inputs, const Homogeneous& problem,
                    const std::variant<Minimum, Cycle>& found);

// The way from Δ to x, with every entry to the power k, which is 1 unless Δ is irrational.
struct Working {
  std::int64_t k;
  Number level;  // Δ to the power k.
  Solutions all;
  Grid u;
  Grid x;
};

void record_solutions(Derivation& steps, const Inputs& inputs, const Minimum& minimum, const Working& working,
                      const Optimal& answer);

}  // namespace tropical::minimize
