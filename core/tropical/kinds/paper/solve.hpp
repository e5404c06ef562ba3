#pragma once

#include <cstddef>
#include <optional>
#include <variant>
#include <vector>

#include "tropical/kinds/paper/answers.hpp"
#include "tropical/kinds/paper/problem.hpp"

namespace tropical::paper {

using Answer = std::variant<Maximized, Minimized, Generated, Infeasible, Unbounded>;

Answer solve(const Problem& problem, const Options& options, Derivation& steps);
Answer solve(const Problem& problem, FamilyRange families = {});

// The same for a problem in max-plus. A program that calls only this is spared the other semifields' code.
Answer solve_in_max_plus(const Problem& problem, const Options& options, Derivation& steps);

// A constraint c_ij x_j ≤ x_i that fails.
struct Violation {
  std::size_t row;
  std::size_t column;
  Number required;  // c_ij x_j
};

struct Verdict {
  std::vector<Violation> violations;
  std::optional<Number> value = {};  // The objective at x, feasible or not.
  std::optional<Number> delta = {};  // The optimum, if there is one.
  Numbers y = {};
  std::vector<FamilyKey> families = {};
  bool exact = true;

  bool feasible() const { return violations.empty(); }
  bool optimal() const { return feasible() && delta && value == delta; }
};

// Judges a user's own regular x by evaluating the problem at it.
Verdict check(const Problem& problem, const Grid& x, const Computation& computation = {});

}  // namespace tropical::paper
