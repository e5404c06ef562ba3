#pragma once

#include "tropical/algebra/any_semifield.hpp"

namespace tropical {

// The permutation π with the greatest a_1π(1) ⊗ … ⊗ a_nπ(n), which is the determinant, and the proof.
struct Assignment {
  Number value;
  Indices permutation = {};  // The column for each row. If the value is 𝟘, any permutation has it.

  // Unless the value is 𝟘: u and v with a_ij ≤ u_i v_j, equal along π.
  Numbers row_potentials = {};
  Numbers column_potentials = {};

  // If the value is 𝟘: some rows whose nonzero entries all lie in fewer columns.
  Indices crowded_rows = {};
  Indices scarce_columns = {};

  Indices another = {};  // A second permutation with the same value, if there is one.
};

// For a square matrix.
Assignment best_assignment(const AnySemifield& field, const Grid& a);

}  // namespace tropical
