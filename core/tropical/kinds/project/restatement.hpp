#pragma once

#include "tropical/kinds/project/expansion.hpp"
#include "tropical/kinds/project/forward_pass.hpp"
#include "tropical/kinds/project/solve.hpp"

// From the answer for a Plan's expansion back to the Plan's own tasks and links.
namespace tropical::project {

// Rewrites the answer, so that its nodes are the tasks and after them time zero. Returns the dates of its
// schedule, if it has one. Throws an InputError if they leave the years 1 to 9999.
Timings restate(const Plan& plan, const Expansion& expansion, Answer& answer);

// Judges a user's own starts, one for each task. Those of summaries are not read.
Verdict check(const Plan& plan, const Grid& starts);

}  // namespace tropical::project
