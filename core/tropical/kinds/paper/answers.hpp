#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "tropical/algebra/arcs.hpp"
#include "tropical/dense/grid.hpp"

namespace tropical::paper {

// A value for one entry that removes this proof of failure. Another proof may remain.
struct Repair {
  std::string field;
  std::size_t row;
  std::size_t column;
  Number value;
};

// No regular x satisfies Cx ≤ x, because of a cycle heavier than 𝟙.
struct Infeasible {
  Cycle cycle;
  std::vector<Repair> repairs = {};
};

// No maximum: column k counts in the objective, but row s does not depend on it. Multiplying the
// components `grow` of the feasible x by t keeps it feasible, and raises the objective without limit.
struct Unbounded {
  std::size_t k;
  std::size_t s;
  Numbers x;
  Indices grow;
  std::vector<Repair> repairs = {};
};

// x = C*u, with u_k = α bounds_k and u_j ≤ α bounds_j. Here x and y = Ax are its latest member at α = 𝟙.
struct Family {
  std::size_t k;
  std::size_t s;
  Bounds bounds;
  Numbers x;
  Numbers y;
};

struct FamilyKey {
  std::size_t k;
  std::size_t s;
};

struct Maximized {
  Number delta;
  std::size_t family_count;
  std::vector<Family> families;
};

// One optimal solution. For the spread of starts, all of them are x = generators ⊗ u with u regular.
struct Minimized {
  Number delta;
  Numbers x;
  Numbers y;
  std::optional<Grid> generators = {};  // For up to `max_order_with_generators` unknowns.
};

// The regular solutions of Cx ≤ x are x = star ⊗ u.
struct Generated {
  Grid star;
};

}  // namespace tropical::paper
