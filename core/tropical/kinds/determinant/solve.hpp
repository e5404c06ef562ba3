#pragma once

#include <vector>

#include "tropical/algebra/assignment.hpp"
#include "tropical/derivation/inputs.hpp"

namespace tropical::determinant {

// det A = ⊕ over permutations π of a_1π(1) ⊗ … ⊗ a_nπ(n).
struct Answer : Assignment {
  bool singular = false;             // The value is 𝟘, or two permutations have it.
  std::vector<Indices> listed = {};  // The permutations that the step "weights" weighs, if there is one.
};

// The one input is A.
Answer solve(const Inputs& inputs, Derivation& steps);

}  // namespace tropical::determinant
