// The formulas of Theorem 1, Theorem 2 and the least spread, with C* applied as an operator.
#include "tropical/kinds/project/solve.hpp"

#include <algorithm>
#include <utility>

#include "tropical/algebra/longest_paths.hpp"
#include "tropical/derivation/inputs.hpp"
#include "tropical/kinds/project/greatest_spread.hpp"

namespace tropical::project {
namespace {

// x, shifted so that time zero is at 0.
Schedule schedule_at(const Project& project, const Numbers& x) {
  Schedule schedule;
  for (std::size_t i = 0; i < project.activities.size(); ++i) {
    schedule.starts.push_back(x[i] - x[project.time_zero()]);
    schedule.finishes.push_back(schedule.starts[i] + project.activities[i].duration);
  }
  return schedule;
}

// ‖y‖‖y⁻‖ for y = Ax.
Spread spread_at(const Project& project, const Reduction& plan, const Numbers& x) {
  const auto y = [&](std::size_t i) { return plan.a[i] + x[i]; };
  const auto [first, last] = std::minmax_element(plan.counted.begin(), plan.counted.end(),
                                                 [&](std::size_t i, std::size_t j) { return y(i) < y(j); });
  return {y(*last) - y(*first), schedule_at(project, x), *first, *last};
}

// x = C*u for the greatest u with vᵀu ≤ 𝟙, and 𝟙 where that leaves u_j free. Here vᵀC* = vᵀ,
// so x = u if none is free.
Numbers latest_member(SparseStar& star, Numbers v) {
  bool has_free = false;
  for (Number& entry : v) {
    has_free = has_free || !entry.is_finite();
    entry = entry.is_finite() ? -entry : MaxPlus::one();
  }
  return has_free ? star.times(std::move(v)) : v;
}

Numbers row_of_d(const Reduction& plan, SparseStar& star, std::size_t s) {
  Numbers row(plan.c.order(), MaxPlus::zero());
  row[s] = plan.a[s];
  return star.left_times(std::move(row));
}

Constraint constraint_at(const Project& project, const Reduction& plan, std::size_t arc,
                         const Number& excess) {
  return {plan.origins[arc], plan.c.arc(arc), eased(project, plan.origins[arc], excess)};
}

Impossible impossible(const Project& project, const Reduction& plan, const HeavyCycle& cycle) {
  Impossible answer{{}, cycle.weight};
  for (const std::size_t arc : cycle.arcs) {
    answer.loop.push_back(constraint_at(project, plan, arc, cycle.weight));
  }
  return answer;
}

Makespan least_makespan(const Project& project, const Reduction& plan, SparseStar& star,
                        const PathTree& earliest) {
  Spread ends = spread_at(project, plan, earliest.weights);
  Makespan answer{ends.schedule.finishes[ends.last], std::move(ends.schedule), {}, {}};
  // With the makespan for a horizon, the row of C* at time zero holds the latest starts, negated.
  Numbers limits = plan.a;
  limits[plan.time_zero()] = answer.delta;
  const Numbers to_end = star.left_times(std::move(limits));
  for (const std::size_t i : plan.counted) {
    answer.slack.push_back(answer.delta - to_end[i] - earliest.weights[i]);
  }
  for (const std::size_t arc : tree_path(plan.c, earliest, plan.time_zero(), ends.last)) {
    answer.critical_path.push_back(plan.c.arc(arc).to);
  }
  return answer;
}

Drifting drifting(const Project& project, SparseStar& star, std::size_t k) {
  Schedule earliest = schedule_at(project, star.solution());
  Drifting answer{std::move(earliest.starts),
                  {},
                  {},
                  *std::max_element(earliest.finishes.begin(), earliest.finishes.end())};
  const Numbers from_k = star.column(k);
  const Numbers to_zero = star.row(project.time_zero());
  for (std::size_t i = 0; i < project.activities.size(); ++i) {
    if (from_k[i].is_finite()) {
      answer.grow.push_back(i);
    }
    if (!to_zero[i].is_finite()) {
      answer.unlimited.push_back(i);
    }
  }
  return answer;
}

Spread family_member(const Project& project, const Reduction& plan, SparseStar& star, std::uint64_t position,
                     const Computation& computation) {
  const GreatestSpread spread = greatest_spread(plan, star, computation);
  const std::uint64_t count = spread.family_count();
  position = std::min(position, count - 1);
  const auto [key, from_k] = family_at(plan, star, spread, position);
  const auto [k, s] = key;
  const Numbers row = row_of_d(plan, star, s);
  const Numbers x = latest_member(star, row);
  Spread answer = spread_at(project, plan, x);
  answer.first = s;
  answer.family = {position, count, key, {}};
  // u_k pushes x_j up to x_k + c*_jk, and its bound holds it down.
  for (std::size_t j = 0; j < project.activities.size(); ++j) {
    if (from_k[j].is_finite() && row[j].is_finite() && x[k] + from_k[j] == x[j]) {
      answer.family->fixed.push_back(j);
      if (plan.a[j].is_finite() && plan.a[j] + x[j] == spread.delta) {
        answer.last = j;
      }
    }
  }
  return answer;
}

// The families of an optimal x. As x = C*x it may stand for u, and then column k must attain row s of Du.
std::vector<paper::FamilyKey> families_containing(const Reduction& plan, const Numbers& x,
                                                  const Spread& ends) {
  SparseStar star(plan.c, x);
  const Numbers beta = star.left_times(plan.a);
  const Number least = plan.a[ends.first] + x[ends.first];
  std::vector<paper::FamilyKey> keys;
  for (const std::size_t s : plan.counted) {
    if (keys.size() == Verdict::max_families || plan.a[s] + x[s] > least) {
      continue;
    }
    const Numbers row = row_of_d(plan, star, s);
    for (std::size_t k = 0; k < row.size() && keys.size() < Verdict::max_families; ++k) {
      if (row[k].is_finite() && beta[k] - row[k] == ends.delta && row[k] + x[k] == least) {
        const auto after = std::partition_point(keys.begin(), keys.end(),
                                                [&](const paper::FamilyKey& key) { return key.k <= k; });
        keys.insert(after, {k, s});
      }
    }
  }
  return keys;
}

std::optional<Number> optimum(const Answer& answer) {
  if (const auto* makespan = std::get_if<Makespan>(&answer)) {
    return makespan->delta;
  }
  const auto* spread = std::get_if<Spread>(&answer);
  return spread != nullptr ? std::optional(spread->delta) : std::nullopt;
}

}  // namespace

Answer solve(const Project& project, const Reduction& plan, std::uint64_t family,
             const Computation& computation) {
  const auto paths = longest_paths(plan.c, plan.time_zero());
  if (const auto* cycle = std::get_if<HeavyCycle>(&paths)) {
    return impossible(project, plan, *cycle);
  }
  const auto& earliest = std::get<PathTree>(paths);
  SparseStar star(plan.c, earliest.weights);
  if (project.goal == Goal::least_makespan) {
    return least_makespan(project, plan, star, earliest);
  }
  if (project.goal == Goal::least_spread) {
    return spread_at(project, plan, latest_member(star, star.left_times(plan.a)));  // u = (1ᵀD)⁻
  }
  // A horizon leads from every activity to time zero, and so on to every other.
  if (const auto k = project.horizon.is_finite() ? std::nullopt : column_with_gap(plan, star)) {
    return drifting(project, star, *k);
  }
  return family_member(project, plan, star, family, computation);
}

Answer solve(const Project& project, std::uint64_t family) { return solve(project, reduce(project), family); }

Verdict check(const Project& project, const Grid& starts) {
  const Reduction plan = reduce(project);
  require_length("x", starts, project.activities.size(), "activity");
  require_regular(std::string(MaxPlus::name), "x", starts);
  Numbers x = starts.entries();
  x.emplace_back(0);

  const Spread ends = spread_at(project, plan, x);
  Verdict verdict;
  verdict.y = project.measured == Event::finish ? ends.schedule.finishes : ends.schedule.starts;
  verdict.value = project.goal == Goal::least_makespan ? verdict.y[ends.last] : ends.delta;
  verdict.delta = optimum(solve(project, plan));
  for (std::size_t index = 0; index < plan.c.arcs().size(); ++index) {
    const Arc& arc = plan.c.arc(index);
    if (const Number required = x[arc.from] + arc.weight; required > x[arc.to]) {
      verdict.violations.push_back({constraint_at(project, plan, index, required - x[arc.to]), required});
    }
  }
  if (project.goal == Goal::greatest_spread && verdict.optimal()) {
    verdict.families = families_containing(plan, x, ends);
  }
  return verdict;
}

}  // namespace tropical::project
