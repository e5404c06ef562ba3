// WASM flags: -O2 -sINLINING_LIMIT=0 -mbulk-memory
#include "tropical/kinds/project/reduction.hpp"

#include <utility>

#include "tropical/base/error.hpp"

namespace tropical::project {
namespace {

using Kind = Origin::Kind;

void require_finite(const Number& value, const char* field, std::size_t index) {
  if (!value.is_finite()) {
    throw error_at({field, index + 1}, "not-a-number", "it must be a finite number.");
  }
}

void require_well_posed(const Project& project) {
  for (std::size_t i = 0; i < project.activities.size(); ++i) {
    const Activity& activity = project.activities[i];
    require_finite(activity.duration, "duration", i);
    require_finite(activity.release, "release", i);
    if (activity.duration.sign() < 0) {
      throw error_at({"duration", i + 1}, "negative-duration",
                     activity.duration.to_string() + " is negative. A duration is 0 or more.");
    }
  }
  for (std::size_t i = 0; i < project.links.size(); ++i) {
    require_finite(project.links[i].lag, "lag", i);
  }
}

// How long after an activity's start its event comes.
Number offset(const Activity& activity, Event event) {
  return event == Event::finish ? activity.duration : 0;
}

struct Constraints {
  std::vector<Arc> arcs;
  std::vector<Origin> origins;

  void add(Origin origin, std::size_t from, std::size_t to, Number weight) {
    arcs.push_back({from, to, std::move(weight)});
    origins.push_back(origin);
  }
};

[[gnu::flatten]] Constraints constraints_of(const Project& project) {
  Constraints all;
  std::size_t count = 0;
  for (const Link& link : project.links) {
    count += link.max_lag.is_finite() ? 2 : 1;
  }
  for (const Activity& activity : project.activities) {
    count += 1 + (activity.deadline.is_finite() ? 1 : 0) + (project.horizon.is_finite() ? 1 : 0);
  }
  all.arcs.reserve(count);
  all.origins.reserve(all.arcs.capacity());
  for (std::size_t i = 0; i < project.links.size(); ++i) {
    const Link& link = project.links[i];
    const Number shift = offset(project.activities[link.from], link.from_event) -
                         offset(project.activities[link.to], link.to_event);
    all.add({Kind::lag, i}, link.from, link.to, link.lag + shift);
    if (link.max_lag.is_finite()) {
      all.add({Kind::max_lag, i}, link.to, link.from, -(link.max_lag + shift));
    }
  }
  for (std::size_t i = 0; i < project.activities.size(); ++i) {
    const Activity& activity = project.activities[i];
    all.add({Kind::release, i}, project.time_zero(), i, activity.release);
    if (activity.deadline.is_finite()) {
      all.add({Kind::deadline, i}, i, project.time_zero(), activity.duration - activity.deadline);
    }
    if (project.horizon.is_finite()) {
      all.add({Kind::horizon, i}, i, project.time_zero(), activity.duration - project.horizon);
    }
  }
  return all;
}

}  // namespace

Reduction reduce(const Project& project) {
  require_well_posed(project);
  const std::size_t order = project.activities.size() + 1;
  Constraints constraints = constraints_of(project);
  Reduction reduction{SparseMatrix(order, std::move(constraints.arcs)), std::move(constraints.origins),
                      Numbers(order, MaxPlus::zero()), Indices{}};
  for (std::size_t i = 0; i < project.activities.size(); ++i) {
    if (!project.activities[i].dummy || project.goal == Goal::least_makespan) {
      reduction.a[i] = offset(project.activities[i], project.measured);
      reduction.counted.push_back(i);
    }
  }
  if (reduction.counted.empty()) {
    throw error_at({"activities"}, "zero-matrix",
                   "every activity is a dummy, so there is no spread to measure.");
  }
  return reduction;
}

Number eased(const Project& project, Origin origin, const Number& excess) {
  switch (origin.kind) {
    case Kind::lag:
      return project.links[origin.index].lag - excess;
    case Kind::max_lag:
      return project.links[origin.index].max_lag + excess;
    case Kind::release:
      return project.activities[origin.index].release - excess;
    case Kind::deadline:
      return project.activities[origin.index].deadline + excess;
    default:
      return project.horizon + excess;
  }
}

}  // namespace tropical::project
