#pragma once

#include "problems/eigen.hpp"

namespace tropical {

// Derives the answer as a course does. Only `in_full` shows the powers of A and the stars of λ⁻¹A.
void record_eigen(Derivation& steps, const AnySemifield& field, const Grid& a, const Spectrum& spectrum,
                  const Eigen& eigen, bool in_full);

}  // namespace tropical
