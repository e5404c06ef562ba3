#pragma once

#include <cstddef>
#include <vector>

#include "tropical/algebra/sparse_matrix.hpp"
#include "tropical/kinds/project/project.hpp"

namespace tropical::project {

// A project as the paper's problem: y = Ax subject to Cx ≤ x, where x holds the starts and time zero.
struct Reduction {
  SparseMatrix c;
  std::vector<Origin> origins;  // One for each arc of C.

  // A has a row for each activity that counts, with one entry: y_i = a_i + x_i. Elsewhere a_i is 𝟘.
  Numbers a;
  Indices counted;

  std::size_t time_zero() const { return c.order() - 1; }
};

// Throws an InputError, at the activity's or link's row, unless the project is well posed.
Reduction reduce(const Project& project);

// The value that the lag, release, deadline or horizon must take for its arc to be lighter by `excess`.
Number eased(const Project& project, Origin origin, const Number& excess);

}  // namespace tropical::project
