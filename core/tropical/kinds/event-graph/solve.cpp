// WASM flags: -sINLINING_LIMIT=0
#include "tropical/kinds/event-graph/solve.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "tropical/algebra/cycle_ratio.hpp"
#include "tropical/number/semifield.hpp"

namespace tropical::event_graph {
namespace {

// How many times longer a search takes in rationals than in machine integers.
constexpr std::size_t cost_of_rationals = 64;

bool is_max(const Graph& graph) { return graph.semifield == MaxPlus::name; }

// Min-plus is max-plus with every sign turned.
Number oriented(bool is_max_plus, const Number& value) { return is_max_plus ? value : -value; }

void require_valid(const Graph& graph) {
  if (!is_max(graph) && graph.semifield != MinPlus::name) {
    throw error_at({"semifield"}, "unknown-value", "an event graph is in max-plus or min-plus.");
  }
  for (std::size_t row = 1; row <= graph.arcs.size(); ++row) {
    const auto& [from, to, time, tokens] = graph.arcs[row - 1];
    if (std::max(from, to) >= graph.events) {
      throw error_at({"arcs", row}, "unknown-id", "it has an end that is no event.");
    }
    if (!time.is_finite()) {
      throw error_at({"time", row}, "not-a-number", "it must be a finite number.");
    }
    if (!tokens.is_inline_integer() || tokens.sign() < 0 || tokens > max_tokens) {
      throw error_at({"tokens", row}, "not-a-count",
                     tokens.to_string() + " is not a whole number from 0 to 1,000,000,000.");
    }
  }
}

// Some of a graph's arcs in max-plus, by the event that they leave.
struct Network {
  ArcsByNode arcs;
  Numbers times;
  Indices rows;  // Each arc's place in the graph.

  [[gnu::flatten, gnu::noinline]] Network(const Graph& graph, bool keeps_tokens) {
    const auto is_kept = [&](const TimedArc& arc) { return keeps_tokens || arc.tokens.sign() == 0; };
    arcs.first.resize(graph.events + 1);
    for (const TimedArc& arc : graph.arcs) {
      arcs.first[arc.from] += is_kept(arc) ? 1 : 0;
    }
    std::partial_sum(arcs.first.begin(), arcs.first.end(), arcs.first.begin());
    const std::size_t count = arcs.first.back();
    arcs.to.resize(count);
    arcs.tokens.resize(count);
    times.resize(count);
    rows.resize(count);
    const bool is_max_plus = is_max(graph);
    for (std::size_t row = graph.arcs.size(); row-- > 0;) {
      if (const TimedArc& arc = graph.arcs[row]; is_kept(arc)) {
        const std::size_t place = --arcs.first[arc.from];
        arcs.to[place] = static_cast<std::uint32_t>(arc.to);
        arcs.tokens[place] = static_cast<std::uint32_t>(arc.tokens.inline_numerator());
        times[place] = oriented(is_max_plus, arc.time);
        rows[place] = row;
      }
    }
  }
};

Circuit circuit_of(const Graph& graph, const Network& network, Indices cycle) {
  Circuit circuit;
  std::size_t first = 0;
  for (std::size_t k = 0; k < cycle.size(); ++k) {
    cycle[k] = network.rows[cycle[k]];
    const TimedArc& arc = graph.arcs[cycle[k]];
    circuit.time = circuit.time + arc.time;
    circuit.tokens = circuit.tokens + arc.tokens;
    first = arc.from < graph.arcs[cycle[first]].from ? k : first;
  }
  std::rotate(cycle.begin(), cycle.begin() + static_cast<std::ptrdiff_t>(first), cycle.end());
  circuit.arcs = std::move(cycle);
  return circuit;
}

[[gnu::flatten]] Timetable timetable_of(const Graph& graph) {
  const Network network(graph, true);
  const CycleRatio found = greatest_cycle_ratio(network.arcs, network.times);
  const bool is_max_plus = is_max(graph);
  Timetable timetable{oriented(is_max_plus, found.cycle.empty() ? MaxPlus::zero() : found.ratio),
                      circuit_of(graph, network, found.cycle), Numbers(graph.events),
                      Numbers(graph.arcs.size())};
  const Numbers& x = found.scaled_potentials;
  const Number unit = found.scale.reciprocal();
  for (std::size_t event = 0; event < graph.events; ++event) {
    timetable.times[event] = oriented(is_max_plus, x[event] * unit);
  }
  const Number per_token = found.ratio * found.scale;
  const Number per_time = oriented(is_max_plus, found.scale);
  for (std::size_t row = 0; row < graph.arcs.size(); ++row) {
    const auto& [from, to, time, tokens] = graph.arcs[row];
    timetable.slack[row] = (x[to] - x[from] + per_token * tokens - per_time * time) * unit;
  }
  return timetable;
}

// For each arc of a cycle, whether just the same cycles pass it as pass the arc before it.
std::vector<char> in_series(const Graph& graph, const Indices& cycle) {
  Indices ends(graph.events);
  for (const TimedArc& arc : graph.arcs) {
    ++ends[arc.from];
    ++ends[arc.to];
  }
  std::vector<char> follows(cycle.size());
  for (std::size_t k = 1; k < cycle.size(); ++k) {
    follows[k] = ends[graph.arcs[cycle[k]].from] == 2 ? 1 : 0;
  }
  return follows;
}

}  // namespace

Answer solve(const Graph& graph) {
  require_valid(graph);
  const Network without_tokens(graph, false);
  if (Indices cycle = find_cycle(without_tokens.arcs); !cycle.empty()) {
    return Deadlock{circuit_of(graph, without_tokens, std::move(cycle))};
  }
  return timetable_of(graph);
}

std::optional<Numbers> periods_with_one_more_token(const Graph& graph, const Timetable& timetable,
                                                   std::size_t most_arcs) {
  const Indices& cycle = timetable.bottleneck.arcs;
  if (cycle.empty()) {
    return Numbers{};
  }
  const std::vector<char> follows = in_series(graph, cycle);
  const auto searches = static_cast<std::size_t>(std::count(follows.begin(), follows.end(), 0));
  const std::size_t affordable = most_arcs / graph.arcs.size();
  if (searches > affordable) {
    return std::nullopt;
  }
  Network network(graph, true);
  if (searches > affordable / cost_of_rationals && whole_times(network.times).times.empty()) {
    return std::nullopt;
  }
  Numbers periods(cycle.size());
  for (std::size_t k = 0; k < cycle.size(); ++k) {
    if (follows[k] != 0) {
      periods[k] = periods[k - 1];
      continue;
    }
    const auto place = std::find(network.rows.begin(), network.rows.end(), cycle[k]) - network.rows.begin();
    std::uint32_t& tokens = network.arcs.tokens[static_cast<std::size_t>(place)];
    ++tokens;
    periods[k] = oriented(is_max(graph), greatest_cycle_ratio(network.arcs, network.times).ratio);
    --tokens;
  }
  return periods;
}

Verdict check(const Graph& graph, const Numbers& x) {
  const Answer answer = solve(graph);
  if (x.size() != graph.events) {
    throw error_at({"x"}, "shape-mismatch",
                   "it needs a time for each event, so " + std::to_string(graph.events) + " and not " +
                       std::to_string(x.size()) + ".");
  }
  for (std::size_t event = 0; event < x.size(); ++event) {
    if (!x[event].is_finite()) {
      throw error_at({"x", event + 1}, "not-a-number", "it must be a finite number.");
    }
  }
  Verdict verdict;
  if (const auto* timetable = std::get_if<Timetable>(&answer)) {
    verdict.period = timetable->period;
  }
  const Number period = verdict.period && verdict.period->is_finite() ? *verdict.period : 0;
  const bool is_max_plus = is_max(graph);
  Number needed = MaxPlus::zero();
  bool can_repeat = true;
  for (std::size_t row = 0; row < graph.arcs.size(); ++row) {
    const auto& [from, to, time, tokens] = graph.arcs[row];
    const Number required = x[from] + time - period * tokens;
    const bool is_broken = verdict.slack.emplace_back(oriented(is_max_plus, x[to] - required)).sign() < 0;
    // A deadlock has no period, so only arcs with no token can be judged there.
    if (is_broken && (verdict.period || tokens == 0)) {
      verdict.violations.push_back({row, required});
    }
    if (tokens == 0) {
      can_repeat = can_repeat && !is_broken;
    } else {
      needed = std::max(needed, oriented(is_max_plus, (x[from] + time - x[to]) / tokens));
    }
  }
  if (can_repeat && verdict.period) {
    verdict.own_period = oriented(is_max_plus, needed);
  }
  return verdict;
}

}  // namespace tropical::event_graph
