#include "tropical/kinds/project/calendar.hpp"

#include <algorithm>

#include "tropical/base/error.hpp"

namespace tropical::project {
namespace {

[[noreturn]] void refuse(const char* code, std::string_view text, const char* cause) {
  throw InputError(code, "“" + std::string(text.substr(0, 40)) + "” " + cause);
}

// Takes one of the `marks` off the front of the text.
bool skip(std::string_view& text, std::string_view marks) {
  const bool found = !text.empty() && marks.find(text.front()) != std::string_view::npos;
  text.remove_prefix(found ? 1 : 0);
  return found;
}

// Takes up to `most` digits off the front of the text. Without any, it gives −1.
Instant take_digits(std::string_view& text, int most) {
  Instant value = -1;
  for (; most > 0 && !text.empty() && text.front() >= '0' && text.front() <= '9'; --most) {
    value = std::max<Instant>(value, 0) * 10 + (text.front() - '0');
    text.remove_prefix(1);
  }
  return value;
}

// "8", "08:00" or "08:00:30", up to 24:00, as seconds. Anything else gives −1.
Instant take_time(std::string_view& text) {
  Instant seconds = take_digits(text, 2) * 3600;
  for (Instant size = 60; seconds >= 0 && size > 0 && skip(text, ":"); size /= 60) {
    const Instant part = take_digits(text, 2);
    seconds = part < 0 || part > 59 ? -1 : seconds + part * size;
  }
  return seconds < 0 || seconds > day_seconds ? -1 : seconds;
}

// The days before a month, which may be the 13th.
Instant days_before(Instant year, Instant month) {
  const Instant years = month > 2 ? year : year - 1;  // Those whose February is over.
  return 365 * (year - 1) + years / 4 - years / 100 + years / 400 + (367 * month - 362) / 12 -
         (month > 2 ? 2 : 0);
}

Instant length_of(const Hours& hours, Instant until = day_seconds) {
  Instant seconds = 0;
  for (const Shift& shift : hours) {
    seconds += std::clamp(until, shift.from, shift.to) - shift.from;
  }
  return seconds;
}

Number seconds_in(std::string_view unit, const Number& day, Instant week) {
  const std::array<std::pair<std::string_view, Number>, 5> units{
      {{"minutes", 60}, {"hours", 3600}, {"days", day}, {"weeks", week}, {"months", 4 * week}}};
  for (const auto& [name, seconds] : units) {
    if (unit == name || unit == name.substr(0, name.size() - 1) || unit == name.substr(0, 1)) {
      return seconds;
    }
  }
  refuse("unknown-value", unit,
         "is no unit for dates. Set the unit to minutes, hours, days, weeks or months.");
}

}  // namespace

std::optional<Date> read_date(std::string_view text) {
  std::string_view rest = text;
  const Instant year = take_digits(rest, 4);
  if (text.size() != rest.size() + 4 || !skip(rest, "-")) {
    return std::nullopt;
  }
  const Instant month = take_digits(rest, 2);
  const Instant day = skip(rest, "-") ? take_digits(rest, 2) : -1;
  const bool has_time = skip(rest, "T ");
  const Instant time = has_time ? take_time(rest) : 0;
  if (year < 1 || month < 1 || month > 12 || day < 1 ||
      day > days_before(year, month + 1) - days_before(year, month) || time < 0 || !rest.empty()) {
    refuse("bad-date", text, "is no date. Write it like 2026-03-02 or 2026-03-02T08:00, with no time zone.");
  }
  return Date{(days_before(year, month) + day - 1) * day_seconds + time, has_time};
}

std::string date_text(Instant instant) {
  instant = std::clamp<Instant>(instant, 0, end_of_time - 60);
  const Instant day = instant / day_seconds;
  Instant year = day / 366 + 1;
  while (days_before(year + 1, 1) <= day) {
    ++year;
  }
  Instant month = 1;
  while (days_before(year, month + 1) <= day) {
    ++month;
  }
  const std::array<Instant, 7> pairs{
      year / 100,          year % 100,        month,       day - days_before(year, month) + 1,
      instant / 3600 % 24, instant / 60 % 60, instant % 60};
  std::string text = "0000-00-00T00:00:00";
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const std::size_t at = i == 0 ? 0 : 3 * i - 1;
    text[at] = static_cast<char>('0' + pairs[i] / 10);
    text[at + 1] = static_cast<char>('0' + pairs[i] % 10);
  }
  text.resize(pairs.back() == 0 ? 16 : 19);
  return text;
}

Hours read_hours(std::string_view text) {
  Hours hours;
  for (std::string_view rest = text; !rest.empty();) {
    if (skip(rest, " ,")) {
      continue;
    }
    const Instant from = take_time(rest);
    const Instant to = skip(rest, "-") ? take_time(rest) : -1;
    const Shift shift{from, to == 0 ? day_seconds : to};
    if (shift.from < (hours.empty() ? 0 : hours.back().to) || shift.to <= shift.from) {
      refuse("bad-hours", text,
             "are no working hours. Write them in order, like 08:00-12:00 13:00-17:00, and end a night "
             "shift at 24:00.");
    }
    hours.push_back(shift);
  }
  return hours;
}

Instant whole_seconds(const Number& seconds) {
  return std::clamp(seconds, Number(-end_of_time), Number(end_of_time)).floor().inline_numerator();
}

Calendar::Calendar(Date start, const std::array<Hours, 7>& week, const std::vector<Exception>& exceptions,
                   std::string_view unit, const std::optional<Number>& hours_per_day)
    : start_(start.at) {
  Instant longest = 0;
  for (std::size_t day = 0; day < week.size(); ++day) {
    patterns_.push_back(week[day]);
    week_work_[day + 1] = week_work_[day] + length_of(week[day]);
    longest = std::max(longest, length_of(week[day]));
  }
  if (longest == 0) {
    throw InputError("bad-hours", "the week needs a working day.");
  }
  if (hours_per_day && (*hours_per_day <= 0 || *hours_per_day > 24)) {
    throw InputError("bad-hours", "hoursPerDay must be more than 0 and at most 24.");
  }
  unit_seconds_ = seconds_in(unit, hours_per_day ? *hours_per_day * 3600 : longest, week_work_.back());
  add_exceptions(exceptions);
  origin_ = work_until(start.at);
  if (!start.has_time) {
    start_ = opening(0);
  }
}

void Calendar::add_exceptions(const std::vector<Exception>& exceptions) {
  first_day_ = end_of_time / day_seconds;
  Instant total = 0;
  for (const Exception& exception : exceptions) {
    if (exception.last.at < exception.first.at) {
      refuse("bad-date", date_text(exception.last.at).substr(0, 10), "ends an exception before it begins.");
    }
    first_day_ = std::min(first_day_, exception.first.at / day_seconds);
    total += exception.last.at - exception.first.at;
    if (total > end_of_time) {
      throw InputError("too-large", "the exceptions cover more than 10,000 years.");
    }
  }
  for (const Exception& exception : exceptions) {
    const auto end = static_cast<std::size_t>(exception.last.at / day_seconds - first_day_ + 1);
    while (day_patterns_.size() < end) {
      day_patterns_.push_back((static_cast<std::size_t>(first_day_) + day_patterns_.size()) % 7);
    }
    for (auto day = static_cast<std::size_t>(exception.first.at / day_seconds - first_day_); day < end;
         ++day) {
      day_patterns_[day] = patterns_.size();
    }
    patterns_.push_back(exception.hours);
  }
  for (std::size_t day = 0; day < day_patterns_.size(); ++day) {
    const Hours& usual = patterns_[(static_cast<std::size_t>(first_day_) + day) % 7];
    gained_.push_back(gained_.back() + length_of(patterns_[day_patterns_[day]]) - length_of(usual));
  }
}

const Hours& Calendar::hours_on(Instant day) const {
  const bool is_listed = day >= first_day_ && day - first_day_ < static_cast<Instant>(day_patterns_.size());
  return patterns_[is_listed ? day_patterns_[static_cast<std::size_t>(day - first_day_)]
                             : static_cast<std::size_t>(day % 7)];
}

Instant Calendar::work_before(Instant day) const {
  const Instant listed = std::clamp<Instant>(day - first_day_, 0, static_cast<Instant>(day_patterns_.size()));
  return day / 7 * week_work_.back() + week_work_[static_cast<std::size_t>(day % 7)] +
         gained_[static_cast<std::size_t>(listed)];
}

Instant Calendar::work_until(Instant instant) const {
  const Instant day = instant / day_seconds;
  return work_before(day) + length_of(hours_on(day), instant % day_seconds);
}

Number Calendar::time_at(Instant instant) const {
  return Number(work_until(std::clamp<Instant>(instant, 0, end_of_time)) - origin_) / unit_seconds_;
}

// The second of work that follows so many since the start.
Instant Calendar::instant_after(const Number& seconds) const {
  const Instant work = origin_ + whole_seconds(seconds);
  Instant day = 0;
  for (Instant step = Instant{1} << 22; step > 0; step /= 2) {
    day += work_before(day + step) <= work ? step : 0;
  }
  Instant left = work - work_before(day);
  for (const Shift& shift : hours_on(day)) {
    if (left < shift.to - shift.from) {
      return work < 0 ? 0 : std::min(end_of_time, day * day_seconds + shift.from + left);
    }
    left -= shift.to - shift.from;
  }
  return work < 0 ? 0 : end_of_time;
}

Instant Calendar::opening(const Number& time) const { return instant_after(time * unit_seconds_); }

Instant Calendar::closing(const Number& time) const {
  const Number seconds = time * unit_seconds_;
  return seconds == seconds.floor() ? std::min(end_of_time, instant_after(seconds - 1) + 1)
                                    : instant_after(seconds);
}

}  // namespace tropical::project
