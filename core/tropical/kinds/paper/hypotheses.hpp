#pragma once

#include <string>

#include "tropical/kinds/paper/problem.hpp"

namespace tropical::paper {

// Throws an InputError unless the paper's problem is well posed: the shapes agree, and the objective
// is defined for every regular x.
void require_well_posed(const Problem& problem);

// The number of unknowns.
std::size_t unknown_count(const Problem& problem);

}  // namespace tropical::paper
