#pragma once

#include <string>

#include "problems/problem.hpp"

namespace tropical {

// Throws an InputError unless the paper's problem is well posed: the shapes agree, and the objective
// is defined for every regular x.
void require_well_posed(const Problem& problem);

// Throws an InputError if the vector has a 𝟘.
void require_regular(const std::string& semifield, const std::string& name, const Grid& vector);

// The number of unknowns.
std::size_t unknown_count(const Problem& problem);

}  // namespace tropical
