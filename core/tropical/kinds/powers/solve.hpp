#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "tropical/algebra/component.hpp"
#include "tropical/derivation/inputs.hpp"
#include "tropical/kinds/powers/critical.hpp"

namespace tropical::powers {

// The least σ ≥ 1 and T ≥ 0 with A^(k+σ) = λ^σ A^k for all k ≥ T. With no cycle, A^T is the first power that
// is 𝟘.
struct Period {
  std::int64_t cyclicity;
  Number transient;
};

// λ⁻ᵏAᵏ, row by row.
struct ShownPower {
  std::int64_t exponent;
  Roots entries;
  std::vector<bool> settled;  // The entries that have their value in the repeating pattern.
};

struct Answer {
  std::vector<Component> components;
  Root radius = {};
  Indices critical_cycle = {};
  std::vector<CriticalPart> critical = {};
  std::optional<Period> period = {};  // None if the components grow at different rates.
  std::vector<ShownPower> shown =
      {};  // The first few, and those round the transient; only of a small matrix.
};

// The one input is A.
Answer solve(const Inputs& inputs, Derivation& steps);

}  // namespace tropical::powers
