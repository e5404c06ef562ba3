// The sparse path of a project against the dense theorems on the same matrices.
#include <algorithm>
#include <array>
#include <variant>

#include "support.hpp"
#include "tropical/algebra/longest_paths.hpp"
#include "tropical/algebra/paths.hpp"
#include "tropical/algebra/sparse_star.hpp"
#include "tropical/algebra/star.hpp"
#include "tropical/kinds/paper/solve.hpp"
#include "tropical/kinds/project/derivation.hpp"
#include "tropical/kinds/project/solve.hpp"

namespace tropical {
namespace {

using namespace paper;

using project::Event;
using project::Goal;
using project::Project;

Event any_event(Random& random) { return random.between(0, 1) == 0 ? Event::start : Event::finish; }

bool chance(Random& random, int percent) { return random.between(1, 100) <= percent; }

// Few distinct times, so that ties are common. Some plans are held together by maximum lags alone.
Project random_project(Random& random, Goal goal) {
  Project plan{goal, any_event(random), std::vector<project::Activity>(random.size(10))};
  const int percent_tied = chance(random, 50) ? 95 : 15;
  for (std::size_t i = 0; i < plan.activities.size(); ++i) {
    plan.activities[i] = {Number::fraction(random.between(0, 2), chance(random, 10) ? 3 : 1),
                          chance(random, 15) ? random.between(-1, 3) : 0,
                          chance(random, 10) ? Number(random.between(5, 15)) : Number::infinity(),
                          i > 0 && chance(random, 20)};
    for (int count = i > 0 ? random.between(0, 2) + percent_tied / 90 : 0; count > 0; --count) {
      const int lag = random.between(-1, 1);
      plan.links.push_back({random.size(static_cast<int>(i)) - 1, i, any_event(random), any_event(random),
                            lag,
                            chance(random, percent_tied) ? lag + random.between(0, 9) : Number::infinity()});
    }
  }
  plan.horizon = chance(random, 50) ? Number(random.between(5, 20)) : Number::infinity();
  return plan;
}

Answer solve_dense(const Problem& matrices) {
  Derivation unwanted;
  return solve(matrices, {false, {0, 1000}}, unwanted);
}

Numbers from_time_zero(Numbers x) {
  const Number zero = x.back();
  x.pop_back();
  for (Number& start : x) {
    start = start - zero;
  }
  return x;
}

std::string show_keys(const std::vector<FamilyKey>& keys, const Indices& rows = {}) {
  return joined(keys, [&](const FamilyKey& key) {
    return show(Indices{key.k, rows.empty() ? key.s : rows[key.s]});
  });
}

void require_same_families(const Project& given, const project::Reduction& plan, const Maximized& dense) {
  for (std::size_t position = 0; position < dense.family_count; ++position) {
    const Family& expected = dense.families.at(position);
    const auto sparse = std::get<project::Spread>(project::solve(given, plan, position));
    REQUIRE(show(sparse.delta) == show(dense.delta));
    REQUIRE(sparse.family->count == dense.family_count);
    REQUIRE(show_keys({sparse.family->key}) == show_keys({{expected.k, expected.s}}, plan.counted));
    REQUIRE(show(sparse.schedule.starts) == show(from_time_zero(expected.x)));
  }
  const Numbers& x = dense.families.back().x;
  const auto holding = check(project::as_matrices(given, plan), Grid(x)).families;
  if (holding.size() <= project::Verdict::max_families) {
    REQUIRE(show_keys(project::check(given, Grid(from_time_zero(x))).families) ==
            show_keys(holding, plan.counted));
  }
}

TEST_CASE("a project has the families of Lemma 4 for its matrices, in the same order") {
  Random random(1);
  std::array<int, std::variant_size_v<project::Answer>> seen{};
  for (int round = 0; round < 600; ++round) {
    CAPTURE(round);
    const Project given = random_project(random, Goal::greatest_spread);
    const project::Reduction plan = project::reduce(given);
    const Answer dense = solve_dense(project::as_matrices(given, plan));
    const project::Answer sparse = project::solve(given, plan);
    ++seen.at(sparse.index());
    REQUIRE(std::holds_alternative<project::Impossible>(sparse) == std::holds_alternative<Infeasible>(dense));
    REQUIRE(std::holds_alternative<project::Drifting>(sparse) == std::holds_alternative<Unbounded>(dense));
    if (const auto* maximum = std::get_if<Maximized>(&dense)) {
      require_same_families(given, plan, *maximum);
    }
  }
  CHECK(*std::min_element(seen.begin() + 1, seen.end()) > 50);
}

TEST_CASE("a project has the least spread of its matrices, at the same schedule") {
  Random random(2);
  int compared = 0;
  for (int round = 0; round < 300; ++round) {
    const Project given = random_project(random, Goal::least_spread);
    const project::Reduction plan = project::reduce(given);
    const Answer dense = solve_dense(project::as_matrices(given, plan));
    if (const auto* minimum = std::get_if<Minimized>(&dense)) {
      const auto sparse = std::get<project::Spread>(project::solve(given, plan));
      REQUIRE(show(sparse.delta) == show(minimum->delta));
      REQUIRE(show(sparse.schedule.starts) == show(from_time_zero(minimum->x)));
      ++compared;
    } else {
      REQUIRE(std::holds_alternative<project::Impossible>(project::solve(given, plan)));
    }
  }
  CHECK(compared > 30);
}

SparseMatrix random_rooted_graph(Random& random) {
  const int order = random.between(1, 12);
  std::vector<Arc> arcs;
  for (int node = 1; node < order; ++node) {
    arcs.push_back({0, static_cast<std::size_t>(node), random.between(-9, 0)});
  }
  for (int count = random.between(0, 3 * order); count > 0; --count) {
    arcs.push_back(
        {random.size(order) - 1, random.size(order) - 1, Number::fraction(random.between(-12, 4), 2)});
  }
  return {static_cast<std::size_t>(order), arcs};
}

TEST_CASE("longest paths give the products with the dense star, or a cycle that makes it diverge") {
  Random random(3);
  int diverged = 0;
  for (int round = 0; round < 500; ++round) {
    const SparseMatrix c = random_rooted_graph(random);
    const auto paths = longest_paths(c, 0);
    if (const auto* cycle = std::get_if<HeavyCycle>(&paths)) {
      Indices nodes;
      for (const std::size_t arc : cycle->arcs) {
        nodes.push_back(c.arc(arc).from);
      }
      REQUIRE(cycle->weight.sign() > 0);
      REQUIRE(show(cycle_weight(c.dense(), nodes).number()) == show(cycle->weight));
      ++diverged;
      continue;
    }
    const auto dense = std::get<Matrix<MaxPlus>>(kleene_star(c.dense()));
    SparseStar star(c, std::get<PathTree>(paths).weights);
    const auto u = random.matrix<MaxPlus>(c.order(), 1, 50);
    REQUIRE(show(star.solution()) == show(dense.grid().column(0)));
    REQUIRE(show(star.times(u.entries())) == show((dense * u).entries()));
    REQUIRE(show(star.left_times(u.entries())) == show((transpose(u) * dense).entries()));
  }
  CHECK(diverged > 30);
  CHECK(diverged < 470);
}

}  // namespace
}  // namespace tropical
