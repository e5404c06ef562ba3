#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

#include "tropical/kinds/paper/answers.hpp"
#include "tropical/kinds/project/project.hpp"

// Indices here are nodes: activities, and after them time zero.
namespace tropical::project {

// Counted from time zero.
struct Schedule {
  Numbers starts;
  Numbers finishes;
};

struct Makespan {
  Number delta;
  Schedule earliest;
  Numbers slack;
  Indices critical_path;
};

// The family to which a schedule belongs as its latest member.
struct ShownFamily {
  std::uint64_t position;
  std::uint64_t count;
  paper::FamilyKey key;
  Indices fixed;  // The activities that keep their distance from s in every member.
};

struct Spread {
  Number delta;
  Schedule schedule;
  std::size_t first;  // The activities at the two ends of the spread.
  std::size_t last;
  std::optional<ShownFamily> family = {};  // When maximizing.
};

struct Constraint {
  Origin origin;
  Arc arc;
  Number eased;  // The value at which it would just cease to be at fault.
};

// A loop of constraints that asks for `excess` more time than it allows.
struct Impossible {
  std::vector<Constraint> loop;
  Number excess;
};

// No greatest spread: the activities `grow` can be put off together without limit.
struct Drifting {
  Numbers starts;
  Indices grow;
  Indices unlimited;  // All that have no latest start.
  Number least_horizon;
};

using Answer = std::variant<Makespan, Spread, Impossible, Drifting>;

}  // namespace tropical::project
