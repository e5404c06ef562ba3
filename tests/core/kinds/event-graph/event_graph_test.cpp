#include "support.hpp"
#include "tropical/kinds/event-graph/steps.hpp"

using namespace tropical;
using namespace tropical::event_graph;

namespace {

// Load, drill, paint and unload, with two pallets. The loops are the two machines.
Graph line() { return {4, {{0, 1, 2, 0}, {1, 2, 5, 0}, {2, 3, 7, 0}, {3, 0, 4, 2}, {1, 1, 5}, {2, 2, 7}}}; }

Timetable timetable_of(const Graph& graph) { return std::get<Timetable>(solve(graph)); }

}  // namespace

TEST_CASE("a line's period is its pallets' time each, until a machine sets the pace") {
  const Timetable found = timetable_of(line());
  CHECK(show(found.period) == "9");
  CHECK(found.bottleneck.arcs == Indices{0, 1, 2, 3});
  CHECK(show(found.times) == "0 2 7 14");
  CHECK(show(found.slack) == "0 0 0 0 4 2");
  CHECK(show(*periods_with_one_more_token(line(), found)) == "7 7 7 7");
}

TEST_CASE("min-plus takes the least ratio, and its slack is not negative either") {
  Graph graph = line();
  graph.semifield = "min-plus";
  const Timetable found = timetable_of(graph);
  CHECK(show(found.period) == "5");
  CHECK(show(found.times) == "-6 -4 0 0");
  CHECK(show(found.slack) == "0 1 7 0 0 2");
}

TEST_CASE("a cycle with no token is a deadlock, whatever its time") {
  const Graph graph{3, {{0, 1, 1, 0}, {2, 1, -4, 0}, {1, 2, 1, 0}, {1, 0, 1, 1}}};
  CHECK(std::get<Deadlock>(solve(graph)).cycle.arcs == Indices{2, 1});
  CHECK_FALSE(check(graph, {0, 1, 2}).feasible());
}

TEST_CASE("arcs in series share one search for one more token, and other searches are counted") {
  const Graph ring{3, {{0, 1, 4}, {1, 2, 4}, {2, 0, 4}}};
  CHECK(show(*periods_with_one_more_token(ring, timetable_of(ring), 3)) == "3 3 3");
  CHECK(periods_with_one_more_token(line(), timetable_of(line()), 18).has_value());
  CHECK_FALSE(periods_with_one_more_token(line(), timetable_of(line()), 17).has_value());
}

TEST_CASE("a check names the arcs that a timetable breaks, and the period that it could keep") {
  CHECK(check(line(), {1, 3, 8, 15}).feasible());
  const Verdict late = check(line(), {0, 2, 7, 16});
  REQUIRE(late.violations.size() == 1);
  CHECK(late.violations[0].arc == 3);
  CHECK(show(*late.own_period) == "10");
  CHECK_FALSE(check(line(), {0, 1, 7, 14}).own_period.has_value());
  CHECK_THROWS_WITH(check(line(), {0, 1}), "x: it needs a time for each event, so 4 and not 2.");
}

TEST_CASE("bad arcs are refused at their row") {
  CHECK_THROWS_WITH(solve({1, {{0, 0, 1}, {0, 0, 1, -1}}}),
                    "tokens, entry 2: -1 is not a whole number from 0 to 1,000,000,000.");
  CHECK_THROWS_WITH(solve({1, {{0, 1, 1}}}), "arcs, entry 1: it has an end that is no event.");
  CHECK_THROWS_WITH(solve({1, {{0, 0, Number::infinity()}}}), "time, entry 1: it must be a finite number.");
}

TEST_CASE("the matrix form remembers an earlier round for the second pallet") {
  Derivation steps(6);
  derive(line(), solve(line()), std::nullopt, steps);
  const std::vector<Step>& recorded = steps.steps();
  CHECK(std::get<Grid>(recorded[recorded.size() - 2].value) ==
        matrix(". . . . 4; . 5 . . 6; . 10 7 . 11; . 17 14 . 18; . . . 0 .").grid());
  CHECK(show(std::get<Number>(recorded.back().value)) == "9");
}
