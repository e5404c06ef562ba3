#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "tropical/kinds/project/plan.hpp"

namespace tropical::project {

// Where the Project differs from what the Plan says.
struct Approximation {
  enum class Kind {
    subtask,    // A summary's end is taken to be that of the subtask which sets it in the earliest schedule.
    lag_time,   // A lag is the working time that it spans in the earliest schedule,
    task_time,  // and so is an elapsed duration.
    left_out,   // A summary's finish cannot be held back, nor its start be hurried.
    own_summary,  // A link between a summary and its own subtask is left out.
    overruled,    // A link is left out, as a fixed or latest date does not let it hold.
    missed        // A due date that cannot be met is left out.
  };

  Kind kind;
  Origin origin;
  std::size_t subtask = no_node;
  std::optional<Number> time = {};  // The working time, or by how much the link or the date is missed.
};

// What a node of the Project stands for, and which fields of its task gave it its release and deadline.
struct Source {
  std::size_t task;
  Event event = Event::start;  // Of a summary: whether the node opens it or closes it.
  Field release = Field::release;
  Field deadline = Field::deadline;
};

// A Plan as a Project. The ordinary tasks come first, in order. A summary adds a dummy that its subtasks
// follow and one that follows them, each only if something binds it, so the size stays linear.
struct Expansion {
  Outline outline;
  Project project;
  std::vector<Source> nodes = {};
  std::vector<Origin> links = {};  // A maximum lag is a link of its own, reversed.
  std::vector<Approximation> approximations = {};
};

// Throws an InputError, at the task's row, unless the plan is well posed.
Expansion expand(const Plan& plan);

}  // namespace tropical::project
