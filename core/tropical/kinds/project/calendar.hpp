#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tropical/number/number.hpp"

// Dates, and their place on the axis of working time. Errors have no place; the caller adds it.
namespace tropical::project {

// Seconds on the wall clock since Monday, 1 January of the year 1. There is no zone: each day has 24 hours.
using Instant = std::int64_t;

inline constexpr Instant day_seconds = 86400;
inline constexpr Instant end_of_time = 3652059 * day_seconds;  // When the year 9999 ends.

struct Date {
  Instant at;
  bool has_time;
};

// Reads "2026-03-02", "2026-03-02T08:00" and "2026-03-02T08:00:30". Nothing, unless it begins with "yyyy-".
std::optional<Date> read_date(std::string_view text);

// To the minute, or to the second where there are seconds.
std::string date_text(Instant instant);

// Seconds after midnight.
struct Shift {
  Instant from;
  Instant to;
};

using Hours = std::vector<Shift>;

// Reads "08:00-12:00 13:00-17:00". An empty text is a day off.
Hours read_hours(std::string_view text);

// The days from `first` to `last` have these hours in place of their weekday's.
struct Exception {
  Date first;
  Date last;
  Hours hours = {};
};

class Calendar {
 public:
  // The week begins on Monday. Of two exceptions for one day, the later in the list holds. `unit` is
  // "minutes", "hours", "days", "weeks" or "months". By default a day is the week's longest.
  Calendar(Date start, const std::array<Hours, 7>& week, const std::vector<Exception>& exceptions = {},
           std::string_view unit = "days", const std::optional<Number>& hours_per_day = {});

  Instant start() const { return start_; }
  const Number& unit_seconds() const { return unit_seconds_; }

  // The working time since the start, in the plan's unit.
  Number time_at(Instant instant) const;

  // A time on the border of two shifts has two dates: when work resumes, and when it stopped.
  // Both are rounded down to a second, and kept from 0 to end_of_time.
  Instant opening(const Number& time) const;
  Instant closing(const Number& time) const;

 private:
  void add_exceptions(const std::vector<Exception>& exceptions);
  const Hours& hours_on(Instant day) const;
  Instant work_before(Instant day) const;
  Instant work_until(Instant instant) const;
  Instant instant_after(const Number& seconds) const;

  std::vector<Hours> patterns_;  // The seven weekdays, and then the exceptions.
  std::array<Instant, 8> week_work_{};

  // For each day from the first exception to the last: its pattern, and the work gained before it.
  Instant first_day_ = 0;
  std::vector<std::size_t> day_patterns_;
  std::vector<Instant> gained_{0};

  Number unit_seconds_;
  Instant origin_ = 0;  // The work before the start.
  Instant start_;
};

// A whole number of seconds, kept within ±end_of_time.
Instant whole_seconds(const Number& seconds);

}  // namespace tropical::project
