// Dates against a count of days, and a plan's way through the solver and back.
#include <array>
#include <variant>

#include "support.hpp"
#include "tropical/kinds/project/restatement.hpp"

namespace tropical::project {
namespace {

Date date(const std::string& text) { return read_date(text).value_or(Date{-1, false}); }

std::string two(int number) { return (number < 10 ? "0" : "") + std::to_string(number); }

Calendar office(const std::vector<Exception>& exceptions = {}) {
  const Hours day = read_hours("08:00-12:00 13:00-17:00");
  return {date("2026-03-02"), {day, day, day, day, day, {}, {}}, exceptions};
}

TEST_CASE("each month follows the last, through four centuries of leap years") {
  Instant expected = date("1900-01-01").at;
  CHECK(expected / day_seconds % 7 == 0);  // A Monday.
  for (int year = 1900; year <= 2300; ++year) {
    const bool is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    int month = 0;
    for (const int days : {31, is_leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}) {
      const std::string last = std::to_string(year) + "-" + two(++month) + "-" + two(days) + "T23:59:59";
      expected += days * day_seconds;
      REQUIRE(date(last).at == expected - 1);
      REQUIRE(date_text(expected - 1) == last);
    }
  }
}

TEST_CASE("a time between two shifts has two dates, before time zero too") {
  const Calendar calendar = office({{date("2026-03-09"), date("2026-03-10")}});
  CHECK(date_text(calendar.closing(5)) == "2026-03-06T17:00");
  CHECK(date_text(calendar.opening(5)) == "2026-03-11T08:00");
  CHECK(date_text(calendar.opening(Number::fraction(-1, 2))) == "2026-02-27T13:00");
  CHECK(calendar.time_at(date("2026-03-10T15:00").at) == 5);
  CHECK(calendar.opening(Number(1) * 1'000'000'000'000) == end_of_time);
  CHECK(calendar.opening(Number(-1) * 1'000'000'000'000) == 0);
}

TEST_CASE("a link into a summary binds its subtasks, and one out of it waits for the last") {
  Plan plan{Goal::least_makespan, Event::finish, {{{2}}, {}, {{3}, 1}, {{1}, 1}, {}}, {{0, 1}, {1, 4}}};
  plan.calendar = office();
  const Expansion expansion = expand(plan);
  CHECK(expansion.project.activities.size() == 6);
  Answer answer = solve(expansion.project);
  const Timings timings = restate(plan, expansion, answer);
  const Makespan& makespan = std::get<Makespan>(answer);
  CHECK(show(makespan.earliest.starts) == "0 2 2 2 5");
  CHECK(show(makespan.slack) == "0 0 0 2 0");
  CHECK(date_text(timings[4].start.clock) == "2026-03-06T17:00");
  CHECK(check(plan, Grid(makespan.earliest.starts)).optimal());
}

}  // namespace
}  // namespace tropical::project
