#pragma once

#include <cstddef>
#include <vector>

#include "tropical/number/number.hpp"

namespace tropical::project {

// An upper limit that is absent is +∞.
struct Activity {
  Number duration;
  Number release = 0;
  Number deadline = Number::infinity();
  bool dummy = false;
};

enum class Event { start, finish };

// An event of `to` follows an event of `from` by at least `lag` and at most `max_lag`.
struct Link {
  std::size_t from;
  std::size_t to;
  Event from_event = Event::finish;
  Event to_event = Event::start;
  Number lag = 0;
  Number max_lag = Number::infinity();
};

enum class Goal { greatest_spread, least_spread, least_makespan };

struct Project {
  Goal goal;
  Event measured;  // Whose spread is meant; a makespan measures finishes.
  std::vector<Activity> activities;
  std::vector<Link> links = {};
  Number horizon = Number::infinity();

  // The nodes are the activities, and after them time zero.
  std::size_t time_zero() const { return activities.size(); }
};

// What in the plan an arc stands for.
struct Origin {
  // Those from fixed_start to due, and `summary`, occur only in a Plan (plan.hpp).
  enum class Kind {
    release,
    deadline,
    fixed_start,
    fixed_finish,
    earliest_finish,
    latest_start,
    latest_finish,
    due,
    horizon,
    lag,
    max_lag,
    summary
  };

  Kind kind;
  std::size_t index;  // Of the link for the two lags, else of the activity.
};

}  // namespace tropical::project
