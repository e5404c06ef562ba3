#pragma once

#include <optional>
#include <vector>

#include "tropical/derivation/inputs.hpp"
#include "tropical/kinds/equation/covers.hpp"

namespace tropical::equation {

// The greatest x that brings Ax as near to d as it can come, by the distance (Ax)⁻d ⊕ d⁻Ax.
struct Nearest {
  Root distance;
  std::vector<std::optional<Root>> x = {};  // Empty where a component has no bound.
  Roots y = {};                             // Ax.
  Roots misses = {};                        // Each y_i d_i⁻¹, and 𝟙 where both are 𝟘.
};

// Ax = d, of which Lemma 1 is the case of one row. It is solvable when the greatest subsolution x solves it.
// Each minimal cover is then a family: its components are held at x, and the others are at most x.
struct Answer {
  Bounds x;
  Numbers y;                     // Ax.
  Indices unmet;                 // The rows where y falls short of d.
  std::vector<Indices> rows_of;  // For each column j, the rows with a_ij x_j = d_i ≠ 𝟘.
  bool unique = false;
  Covers families = {};
  std::optional<Nearest> nearest = {};  // With unmet rows, unless one of them is stuck at 𝟘.
};

// The inputs are A and d.
Answer solve(const Inputs& inputs, const Options& options, Derivation& steps);
Answer solve(const Inputs& inputs, FamilyRange families = {});

struct Verdict {
  Numbers y;
  Indices unmet;  // The rows where Ax and d differ.
  Indices tight;  // The components that equal the greatest subsolution's.
};

// Judges a user's own x, which may hold 𝟘.
Verdict check(const Inputs& inputs, const Grid& x);

}  // namespace tropical::equation
