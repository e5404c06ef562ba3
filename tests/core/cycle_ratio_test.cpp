#include "tropical/algebra/cycle_ratio.hpp"

#include <algorithm>
#include <optional>

#include "support.hpp"

using namespace tropical;

namespace {

struct Graph {
  ArcsByNode arcs;
  Indices from;
  Numbers times;
};

// Only an arc to a later node may lack a token, so there is no deadlock.
template <class Time>
Graph random_graph(std::mt19937& random, Time time) {
  Graph graph;
  const std::uint32_t order = 1 + random() % 7;
  for (std::uint32_t from = 0; from < order; ++from) {
    for (std::size_t count = random() % 4; count > 0; --count) {
      const std::uint32_t to = random() % order;
      graph.from.push_back(from);
      graph.arcs.to.push_back(to);
      graph.arcs.tokens.push_back(random() % 3 + (to > from ? 0 : 1));
      graph.times.push_back(time());
    }
    graph.arcs.first.push_back(graph.arcs.to.size());
  }
  return graph;
}

// Tries every cycle whose least node is `start`.
void try_cycles(const Graph& graph, Indices path, const Number& time, std::int64_t tokens,
                std::optional<Number>& best) {
  const std::size_t node = path.back();
  for (std::size_t arc = graph.arcs.first[node]; arc < graph.arcs.first[node + 1]; ++arc) {
    const std::size_t to = graph.arcs.to[arc];
    if (to == path.front()) {
      const Number ratio = (time + graph.times[arc]) / (tokens + graph.arcs.tokens[arc]);
      best = std::max(best.value_or(ratio), ratio);
    } else if (to > path.front() && std::find(path.begin(), path.end(), to) == path.end()) {
      path.push_back(to);
      try_cycles(graph, path, time + graph.times[arc], tokens + graph.arcs.tokens[arc], best);
      path.pop_back();
    }
  }
}

Number weight(const Graph& graph, std::size_t arc, const Number& ratio) {
  return graph.times[arc] - ratio * std::int64_t{graph.arcs.tokens[arc]};
}

// Checks the answer against the definitions, and returns the tight arcs.
Indices check_answer(const Graph& graph, const CycleRatio& found) {
  std::optional<Number> best;
  for (std::size_t start = 0; start < graph.arcs.order(); ++start) {
    try_cycles(graph, {start}, 0, 0, best);
  }
  REQUIRE(found.cycle.empty() == !best);
  REQUIRE(show(found.ratio) == show(best.value_or(0)));

  Numbers least(graph.arcs.order());
  for (std::size_t pass = 0; pass < least.size(); ++pass) {
    for (std::size_t arc = 0; arc < graph.from.size(); ++arc) {
      Number& x = least[graph.arcs.to[arc]];
      x = std::max(x, least[graph.from[arc]] + weight(graph, arc, found.ratio));
    }
  }
  for (std::size_t node = 0; node < least.size(); ++node) {
    REQUIRE(show(found.potential(node)) == show(least[node]));
  }

  Indices tight;
  for (std::size_t arc = 0; arc < graph.from.size(); ++arc) {
    if (least[graph.arcs.to[arc]] == least[graph.from[arc]] + weight(graph, arc, found.ratio)) {
      tight.push_back(arc);
    }
  }
  for (std::size_t k = 0; k < found.cycle.size(); ++k) {
    REQUIRE(graph.arcs.to[found.cycle[k]] == graph.from[found.cycle[(k + 1) % found.cycle.size()]]);
    REQUIRE(std::binary_search(tight.begin(), tight.end(), found.cycle[k]));
  }
  return tight;
}

}  // namespace

TEST_CASE("the greatest cycle ratio of whole times is that of brute force, with ties and near overflow") {
  std::mt19937 random(1);
  for (const std::int64_t unit : {1LL, 1LL << 52, 1LL << 60}) {
    for (int round = 0; round < 400; ++round) {
      std::vector<std::int64_t> times;
      const Graph graph = random_graph(
          random, [&] { return times.emplace_back((static_cast<std::int64_t>(random() % 9) - 4) * unit); });
      const CycleRatio found = greatest_cycle_ratio(graph.arcs, times);
      REQUIRE(tight_arcs(graph.arcs, times, found) == check_answer(graph, found));
    }
  }
}

TEST_CASE("the greatest cycle ratio of fractions is exact, with or without a small common denominator") {
  std::mt19937 random(2);
  for (const std::uint32_t denominators : {6U, 4'000'000'000U}) {
    for (int round = 0; round < 150; ++round) {
      const Graph graph = random_graph(random, [&] {
        const auto numerator = static_cast<std::int64_t>(random() % 200) - 50;
        return Number::fraction(numerator, 1 + static_cast<std::int64_t>(random() % denominators));
      });
      check_answer(graph, greatest_cycle_ratio(graph.arcs, graph.times));
    }
  }
}

TEST_CASE("the greatest cycle ratio of long decimals is exact, where doubles see only ties") {
  std::mt19937 random(3);
  for (const std::uint64_t places : {20U, 35U}) {
    const Number last_place = power(10, places).reciprocal();
    for (int round = 0; round < 150; ++round) {
      const auto digit = [&] { return static_cast<std::int64_t>(random() % 5) - 2; };
      const Graph graph = random_graph(random, [&] { return last_place * digit() + digit(); });
      check_answer(graph, greatest_cycle_ratio(graph.arcs, graph.times));
    }
  }
}

TEST_CASE("a ring of 50,000 nodes that runs against their order is one cycle") {
  constexpr std::uint32_t order = 50'000;
  ArcsByNode ring;
  std::vector<std::int64_t> times;
  for (std::uint32_t node = 0; node < order; ++node) {
    ring.to.push_back((node + order - 1) % order);
    ring.first.push_back(node + 1);
    times.push_back(node);
  }
  const CycleRatio found = greatest_cycle_ratio(ring, times);
  CHECK(found.cycle.size() == order);
  CHECK(show(found.ratio) == "24999.5");
}

TEST_CASE("a cycle with no token has no ratio") {
  const ArcsByNode loop{{0, 1}, {0}, {0}};
  CHECK_THROWS_AS(greatest_cycle_ratio(loop, Numbers{1}), std::invalid_argument);
}
