#pragma once

#include <vector>

#include "algebra/covers.hpp"
#include "problems/problem.hpp"

namespace tropical {

// Ax = d, of which Lemma 1 is the case of one row. It is solvable when the greatest subsolution x solves it.
// Each minimal cover is then a family: its components are held at x, and the others are at most x.
struct Equation {
  Bounds x;
  Numbers y;                     // Ax.
  Indices unmet;                 // The rows where y falls short of d.
  std::vector<Indices> rows_of;  // For each column j, the rows with a_ij x_j = d_i ≠ 𝟘.
  bool unique = false;
  Covers families = {};
};

Equation solve_equation(const Problem& problem, const Options& options, Derivation& steps);

struct EquationVerdict {
  Numbers y;
  Indices unmet;  // The rows where Ax and d differ.
  Indices tight;  // The components that equal the greatest subsolution's.
};

// Judges a user's own x, which may hold 𝟘.
EquationVerdict check_equation(const Problem& problem, const Grid& x);

}  // namespace tropical
