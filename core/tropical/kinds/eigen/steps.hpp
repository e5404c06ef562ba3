#pragma once

#include "tropical/algebra/spectrum.hpp"
#include "tropical/kinds/eigen/solve.hpp"

namespace tropical::eigen {

// Derives the answer as a course does. Only `in_full` shows the powers of A and the stars of λ⁻¹A.
void record_steps(Derivation& steps, const AnySemifield& field, const Grid& a, const Spectrum& spectrum,
                  const Answer& answer, bool in_full);

}  // namespace tropical::eigen
