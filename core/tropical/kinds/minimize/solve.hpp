#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "tropical/algebra/arcs.hpp"
#include "tropical/derivation/inputs.hpp"

namespace tropical::minimize {

// The components of one optimal x, greatest first.
struct Ranking {
  Indices order;
  Indices undecided = {};  // Those that another optimal x puts behind the next in the order.
};

// The optimal vectors are exactly x = Gu for regular u with lower ≤ u ≤ upper.
struct Optimal {
  Root delta;
  std::vector<Roots> generators = {};  // G, row by row.
  Roots lower = {};
  std::vector<std::optional<Root>> upper =
      {};              // Also how far each x_i can rise. Empty where it has no bound.
  Roots least = {};    // How far each x_i can fall: G times `lower`.
  Indices basis = {};  // The columns of G that are no multiple of an earlier one.
  Roots x = {};
  Roots y = {};  // Ax.
  Ranking ranking = {};
};

// A value for one entry of C, g or h that brings the cycle's weight to 𝟙. Another cycle may remain.
struct Repair {
  std::string field;
  std::size_t row;
  std::size_t column;
  Number value;
};

// A cycle of [C g; h⁻ 𝟘] that is heavier than 𝟙. With n unknowns, node n stands for the bounds.
struct Infeasible {
  Cycle cycle;
  std::vector<Repair> repairs = {};
};

// As t grows from 𝟙, the vector of x_i t^rate_i stays feasible, and the objective falls to 𝟘.
struct Unbounded {
  Numbers x;
  std::vector<std::int64_t> rates;
};

using Answer = std::variant<Optimal, Infeasible, Unbounded>;

// Minimizes x⁻Ax ⊕ x⁻p ⊕ q⁻x ⊕ r subject to Cx ⊕ g ≤ x ≤ h. Every input but A is optional, and r is 1 × 1.
Answer solve(const Inputs& inputs, Derivation& steps);
Answer solve(const Inputs& inputs);

// A constraint c_ij x_j ≤ x_i that fails.
struct Violation {
  std::size_t row;
  std::size_t column;
  Root required;  // c_ij x_j
};

struct Verdict {
  Root value;  // The objective at x, feasible or not.
  Roots y;     // Ax.
  std::vector<Violation> violations = {};
  Indices short_of_g = {};
  Indices past_h = {};
  std::optional<Root> delta = {};  // The minimum, if there is one.

  bool feasible() const { return violations.empty() && short_of_g.empty() && past_h.empty(); }
  bool optimal() const { return feasible() && delta == value; }
};

// Judges a user's own regular x by evaluating the problem at it.
Verdict check(const Inputs& inputs, const Roots& x);

}  // namespace tropical::minimize
