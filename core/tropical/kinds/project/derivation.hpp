#pragma once

#include "tropical/kinds/paper/problem.hpp"
#include "tropical/kinds/project/answers.hpp"
#include "tropical/kinds/project/reduction.hpp"

namespace tropical::project {

// The plan with A and C written out, as the paper's finish-spread problem. For small plans only.
// A makespan also has u, the unit vector at time zero.
paper::Problem as_matrices(const Project& project, const Reduction& plan);

// Records how the answer follows, and returns the matrices that the steps refer to. A small plan gets the
// derivation of the paper's problems, from the same code; a large one gets Δ and a list of what is left out.
paper::Problem derive(const Project& project, const Reduction& plan, const Answer& answer, Derivation& steps);

}  // namespace tropical::project
