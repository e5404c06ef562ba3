#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "tropical/dense/grid.hpp"

namespace tropical::event_graph {

inline constexpr std::int64_t max_tokens = 1'000'000'000;

// x_to(k) ≥ x_from(k − tokens) + time for the k-th firings. In min-plus, ≤.
struct TimedArc {
  std::size_t from;
  std::size_t to;
  Number time;
  Number tokens = 1;
};

struct Graph {
  std::size_t events;
  std::vector<TimedArc> arcs;
  std::string semifield = "max-plus";  // Or "min-plus".
};

// A cycle as its arcs in order, from its least event on.
struct Circuit {
  Indices arcs;
  Number time = {};
  Number tokens = {};
};

struct Timetable {
  Number period;  // The greatest time per token over all cycles; in min-plus the least. 𝟘 with no cycle.
  Circuit bottleneck;
  // The earliest with none before 0; in min-plus the latest with none after 0. With no cycle, at the period
  // 0.
  Numbers times;
  Numbers slack;  // For each arc. Never negative, in either semifield.
};

// The cycle holds no token.
struct Deadlock {
  Circuit cycle;
};

using Answer = std::variant<Timetable, Deadlock>;

Answer solve(const Graph& graph);

// The period with one more token on an arc, for each arc of the bottleneck in turn. Each takes a search of
// the whole graph, so there is no answer if they would look at more than `most_arcs` arcs between them.
std::optional<Numbers> periods_with_one_more_token(const Graph& graph, const Timetable& timetable,
                                                   std::size_t most_arcs = SIZE_MAX);

struct Violation {
  std::size_t arc;
  Number required;  // The time that the arc allows the event that it leads to.
};

struct Verdict {
  std::optional<Number> period;  // The graph's; none in a deadlock.
  std::optional<Number>
      own_period;  // The best at which x can repeat; none if it breaks an arc with no token.
  Numbers slack;   // At the graph's period, and negative where x breaks the arc.
  std::vector<Violation> violations;

  bool feasible() const { return period && violations.empty(); }
};

// Whether x, a time for each event, is a timetable at the graph's period.
Verdict check(const Graph& graph, const Numbers& x);

}  // namespace tropical::event_graph
