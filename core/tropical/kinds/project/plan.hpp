#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "tropical/algebra/graph.hpp"
#include "tropical/kinds/project/calendar.hpp"
#include "tropical/kinds/project/project.hpp"

// A project as a planner writes it: with summary tasks, dates, and the limits that planning tools offer.
// expansion.hpp turns it into a Project, and restatement.hpp brings the answer back.
namespace tropical::project {

using Field = Origin::Kind;

// A point of working time, and which of its dates is meant. Without a calendar the clock stays at 0.
struct Moment {
  Number time;
  Instant clock = 0;

  friend bool operator<(const Moment& a, const Moment& b) {
    return a.time == b.time ? a.clock < b.clock : a.time < b.time;
  }
};

struct Length {
  // Working time in the plan's unit, seconds on the clock, or a fraction of the predecessor's duration.
  enum class Kind { working, elapsed, share };

  Number amount = 0;
  Kind kind = Kind::working;
};

// The fields from `release` to `due`.
inline constexpr std::size_t limit_count = static_cast<std::size_t>(Field::horizon);

struct Task {
  Length duration = {};  // A summary's is not read.
  std::size_t parent = no_node;
  bool dummy = false;
  std::array<std::optional<Moment>, limit_count> limits = {};

  const std::optional<Moment>& limit(Field field) const { return limits[static_cast<std::size_t>(field)]; }
};

struct Dependency {
  std::size_t from;
  std::size_t to;
  Event from_event = Event::finish;
  Event to_event = Event::start;
  Length lag = {};
  std::optional<Length> max_lag = {};
};

struct Plan {
  Goal goal;
  Event measured;
  std::vector<Task> tasks;
  std::vector<Dependency> links = {};
  std::optional<Moment> horizon = {};
  std::optional<Calendar> calendar = {};
  bool allows_early_start = false;  // Time zero then holds back only the tasks that nothing else does.

  // A time as the date at which such an event would fall.
  Moment moment(const Number& time, Event event) const;

  // Read "3", "2026-03-02T08:00", and "3", "2ed" (or eh, em), "50%". A date with no time of day means that
  // day's first start or last finish. An upper limit may be "inf", which is none. Errors have no place.
  std::optional<Moment> read_limit(std::string_view text, Field field) const;
  Length read_length(std::string_view text) const;
};

// The end of a task that a limit is about.
inline Event event_of(Field field) {
  const bool is_start =
      field == Field::release || field == Field::fixed_start || field == Field::latest_start;
  return is_start ? Event::start : Event::finish;
}

// Which tasks lie within which. Throws an InputError if a task lies within itself.
class Outline {
 public:
  explicit Outline(const std::vector<Task>& tasks);

  // Each summary comes before its subtasks.
  const Indices& order() const { return order_; }
  bool is_summary(std::size_t task) const { return sizes_[task] > 1; }

  // Whether one is a summary that holds the other, or is the other.
  bool are_nested(std::size_t a, std::size_t b) const { return holds(a, b) || holds(b, a); }

 private:
  bool holds(std::size_t summary, std::size_t task) const {
    return is_summary(summary) && places_[summary] <= places_[task] &&
           places_[task] < places_[summary] + sizes_[summary];
  }

  Indices order_;
  Indices places_;
  Indices sizes_;
};

}  // namespace tropical::project
