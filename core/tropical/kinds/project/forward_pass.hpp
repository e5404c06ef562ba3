#pragma once

#include <cstddef>
#include <vector>

#include "tropical/kinds/project/answers.hpp"
#include "tropical/kinds/project/plan.hpp"

// One pass along the links, as a planning tool makes it. It follows the rules that max-plus cannot state:
// the minimum at a summary's start, limits that overrule links, clock time, and which date a time has.
// It knows no maximum lag, and in a loop of links it passes over those that lead back.
namespace tropical::project {

// What a tool that starts every task as soon as it can must be told, to arrive at a given schedule.
enum class Hold { nothing, start, dates };

struct Timing {
  Moment start{Number::infinity()};
  Moment finish{-Number::infinity()};
  Moment gate{-Number::infinity()};  // Of a summary: the bound that it puts on its subtasks' starts.

  // The ordinary tasks within it that start first and finish last.
  std::size_t first = no_node;
  std::size_t last = no_node;

  std::optional<Field> fixed_by = {};  // The limit that places it, whatever its links ask.
  Hold hold = Hold::nothing;

  const Moment& at(Event event) const { return event == Event::start ? start : finish; }
};

using Timings = std::vector<Timing>;

// The earliest schedule or, if one is `given`, that one. Its entries for summaries are not read.
Timings forward_pass(const Plan& plan, const Outline& outline, const Schedule* given = nullptr);

// Where a lag leads from the link's predecessor.
Moment after_lag(const Plan& plan, const Timings& timings, const Dependency& link, const Length& lag);

}  // namespace tropical::project
