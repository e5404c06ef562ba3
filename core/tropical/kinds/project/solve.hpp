#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "tropical/base/computation.hpp"
#include "tropical/kinds/project/answers.hpp"

namespace tropical::project {

struct Reduction;

// When maximizing, the schedule is of the family at this position, or of the last if there are fewer.
Answer solve(const Project& project, std::uint64_t family = 0);
Answer solve(const Project& project, const Reduction& plan, std::uint64_t family = 0,
             const Computation& computation = {});

struct Violation {
  Constraint constraint;
  Number required;  // Of the node that the arc leads to.
};

struct Verdict {
  static constexpr std::size_t max_families = 100;

  std::vector<Violation> violations;
  Numbers y;
  Number value;
  std::optional<Number> delta = {};
  std::vector<paper::FamilyKey> families = {};

  bool feasible() const { return violations.empty(); }
  bool optimal() const { return feasible() && value == delta; }
};

// Judges a user's own starts.
Verdict check(const Project& project, const Grid& starts);

}  // namespace tropical::project
