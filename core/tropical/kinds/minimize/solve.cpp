#include "tropical/kinds/minimize/solve.hpp"

#include <algorithm>
#include <numeric>

#include "tropical/kinds/minimize/steps.hpp"
#include "tropical/kinds/minimize/theorem.hpp"

namespace tropical::minimize {
namespace {

void require_shapes(const Inputs& inputs) {
  inputs.require_only({"A", "p", "q", "r", "C", "g", "h"});
  const Grid& a = inputs.field("A");
  require_square("A", a);
  for (const auto& [name, part] : inputs.fields) {
    if (name == "r" && part.size() != 1) {
      throw error_at({name}, "shape-mismatch", "it must be a single number.");
    }
    if (name == "C" && (part.rows() != a.rows() || part.cols() != a.cols())) {
      throw error_at({name}, "shape-mismatch",
                     "it is " + part.shape() + ", but must be " + a.shape() + " like A.");
    }
    if (name != "A" && name != "C" && name != "r") {
      require_length(name, part, a.cols(), "column of A");
    }
  }
}

template <Semifield S>
Problem<S> problem_in(const Inputs& inputs) {
  const std::size_t n = inputs.field("A").rows();
  const auto part = [&](const char* name, std::size_t rows, std::size_t cols) {
    return Matrix<S>(inputs.fields.contains(name) ? inputs.field(name) : Grid::filled(rows, cols, S::zero()));
  };
  return {part("A", n, n), part("p", n, 1), part("q", n, 1), part("r", 1, 1),
          part("C", n, n), part("g", n, 1), part("h", n, 1)};
}

Homogeneous homogeneous_of(const Inputs& inputs) {
  return with_semifield(inputs.semifield,
                        [&]<Semifield S>(S /*tag*/) { return homogeneous(problem_in<S>(inputs)); });
}

std::variant<Minimum, Cycle> minimum_of(std::string_view semifield, const Homogeneous& problem,
                                        Computation& computation) {
  return with_semifield(semifield, [&]<Semifield S>(S /*tag*/) {
    return minimum(Matrix<S>(problem.a), Matrix<S>(problem.c), computation);
  });
}

// Taking k-th powers keeps sums, products and order. So a problem that needs k-th roots is worked in
// rationals, on the k-th powers of its entries, and the roots are taken at the end.
class Powers {
 public:
  Powers(const AnySemifield& field, std::int64_t k) : field_(field), k_(k) {}

  Inputs raise(Inputs inputs) const {
    for (auto& [name, part] : inputs.fields) {
      for (std::size_t i = 0; i < part.size() && k_ > 1; ++i) {
        part.set(i / part.cols(), i % part.cols(), field_.power(part[i], k_));
      }
    }
    return inputs;
  }

  Root root(const Number& power) const { return k_ > 1 ? field_.root(power, k_) : power; }

  Roots roots(const Numbers& powers) const {
    Roots result(powers.size());
    std::transform(powers.begin(), powers.end(), result.begin(), [&](const Number& a) { return root(a); });
    return result;
  }

 private:
  const AnySemifield& field_;
  std::int64_t k_;
};

// Each u_j is at its lower bound, or with none at its upper bound, or with neither at 𝟙.
Grid some_u(const AnySemifield& field, const Solutions& all) {
  Numbers u = all.lower.entries();
  for (std::size_t j = 0; j < u.size(); ++j) {
    if (field.is_zero(u[j])) {
      u[j] = all.upper[j].value_or(field.one());
    }
  }
  return Grid(u);
}

// Two columns of a star are multiples of each other when a cycle of weight 𝟙 joins them.
Indices basis_of(const AnySemifield& field, const Grid& star) {
  Indices basis;
  for (std::size_t j = 0; j < star.cols(); ++j) {
    if (std::none_of(basis.begin(), basis.end(),
                     [&](std::size_t i) { return field.times(star(i, j), star(j, i)) == field.one(); })) {
      basis.push_back(j);
    }
  }
  return basis;
}

Ranking ranking_of(const AnySemifield& field, const Solutions& all, const Grid& least, const Grid& x) {
  // x_i ≥ x_j in every solution if G says so, or if their ranges do.
  const auto stays_ahead = [&](std::size_t i, std::size_t j) {
    return !field.less(all.generators(i, j), field.one()) ||
           (all.upper[j] && !field.less(least[i], *all.upper[j]));
  };
  Ranking ranking;
  for (std::size_t i = 0; i < x.rows(); ++i) {
    const auto place = std::find_if(ranking.order.begin(), ranking.order.end(), [&](std::size_t j) {
      return field.less(x[j], x[i]) || (stays_ahead(i, j) && !stays_ahead(j, i));
    });
    ranking.order.insert(place, i);
  }
  for (std::size_t place = 1; place < x.rows(); ++place) {
    if (!stays_ahead(ranking.order[place - 1], ranking.order[place])) {
      ranking.undecided.push_back(ranking.order[place - 1]);
    }
  }
  return ranking;
}

Optimal optimal(const Inputs& given, const Minimum& minimum, Derivation& steps) {
  const AnySemifield field(given.semifield);
  const bool rational = minimum.delta.is_rational();
  const auto k = static_cast<std::int64_t>(rational ? 1 : minimum.cycle.size());
  const Number level = rational ? minimum.delta.coefficient() : field.cycle_weight(minimum.d, minimum.cycle);
  const Powers powers(field, k);
  const Inputs inputs = powers.raise(given);

  const Solutions all = with_semifield(inputs.semifield, [&]<Semifield S>(S /*tag*/) {
    return solutions(problem_in<S>(inputs), Scalar<S>(level), steps.computation);
  });
  const Grid u = some_u(field, all);
  const Grid x = field.product(all.generators, u);
  const Grid least = field.product(all.generators, all.lower);

  Optimal answer{minimum.delta};
  for (std::size_t i = 0; i < x.rows(); ++i) {
    answer.generators.push_back(powers.roots(all.generators.row(i)));
    answer.upper.push_back(all.upper[i] ? std::optional(powers.root(*all.upper[i])) : std::nullopt);
  }
  answer.lower = powers.roots(all.lower.entries());
  answer.least = powers.roots(least.entries());
  answer.basis = basis_of(field, all.generators);
  answer.x = powers.roots(x.entries());
  answer.y = powers.roots(field.product(inputs.field("A"), x).entries());
  answer.ranking = ranking_of(field, all, least, x);
  record_solutions(steps, inputs, minimum, {k, level, all, u, x}, answer);
  return answer;
}

// Dividing any one arc by the cycle's weight brings the cycle down to 𝟙.
Infeasible infeasible(const AnySemifield& field, const Grid& c, const Cycle& cycle) {
  const std::size_t bounds = c.rows() - 1;
  Infeasible answer{cycle};
  for (std::size_t i = 0; i < cycle.nodes.size(); ++i) {
    const std::size_t from = cycle.nodes[i];
    const std::size_t to = cycle.nodes[(i + 1) % cycle.nodes.size()];
    const Number arc = field.times(c(to, from), field.inverse(cycle.weight));
    if (to == bounds) {
      answer.repairs.push_back({"h", from, 0, field.inverse(arc)});
    } else {
      answer.repairs.push_back(from == bounds ? Repair{"g", to, 0, arc} : Repair{"C", to, from, arc});
    }
  }
  return answer;
}

// No cycle has an arc of Ā, so each unknown can rise as fast as the most such arcs on a path to it.
Unbounded unbounded(const AnySemifield& field, const Homogeneous& problem, const Grid& star) {
  const AnySemifield counting(MaxPlus::name);
  const std::size_t n = star.rows() - 1;
  Numbers arcs(star.size(), counting.zero());
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    if (!field.is_zero(problem.a[i]) || !field.is_zero(problem.c[i])) {
      arcs[i] = field.is_zero(problem.a[i]) ? 0 : 1;
    }
  }
  const Grid counts =
      counting.product(std::get<Grid>(counting.star({n + 1, n + 1, arcs})), counting.ones(n + 1));
  const Grid x = field.product(star, field.ones(n + 1));
  Unbounded answer;
  for (std::size_t i = 0; i < n; ++i) {
    answer.x.push_back(field.times(x[i], field.inverse(x[n])));
    answer.rates.push_back((counts[i] - counts[n]).inline_numerator());
  }
  return answer;
}

// The least power that makes every component rational.
std::int64_t common_index(const Roots& x) {
  constexpr std::int64_t greatest = 4096;
  std::int64_t k = 1;
  for (std::size_t i = 0; i < x.size(); ++i) {
    k = std::lcm(k, x[i].index());
    if (k > greatest) {
      throw error_at({"x", i + 1}, "number-too-large",
                     "the roots in x need a common index of at most 4,096.");
    }
  }
  return k;
}

}  // namespace

Answer solve(const Inputs& inputs, Derivation& steps) {
  require_shapes(inputs);
  const AnySemifield field(inputs.semifield);
  const Homogeneous problem = homogeneous_of(inputs);
  const auto found = minimum_of(inputs.semifield, problem, steps.computation);
  record_minimum(steps, inputs, problem, found);
  if (const auto* cycle = std::get_if<Cycle>(&found)) {
    return infeasible(field, problem.c, *cycle);
  }
  const auto& least = std::get<Minimum>(found);
  if (least.cycle.empty()) {
    return unbounded(field, problem, least.star);
  }
  return optimal(inputs, least, steps);
}

Answer solve(const Inputs& inputs) {
  Derivation unwanted;
  return solve(inputs, unwanted);
}

Verdict check(const Inputs& inputs, const Roots& x) {
  require_shapes(inputs);
  const AnySemifield field(inputs.semifield);
  const std::size_t n = inputs.field("A").rows();
  const std::int64_t k = common_index(x);
  Numbers entries;
  for (const Root& component : x) {
    entries.push_back(field.power(component.raised(), k / component.index()));
  }
  const Grid own(entries);
  require_length("x", own, n, "column of A");
  require_regular(inputs.semifield, "x", own);
  entries.push_back(field.one());
  const Grid extended(entries);

  const Powers powers(field, k);
  const Inputs raised = powers.raise(inputs);
  const auto [a, c] = homogeneous_of(raised);
  Verdict verdict{powers.root(field.product(field.conjugate(extended), field.product(a, extended))[0]),
                  powers.roots(field.product(raised.field("A"), own).entries())};
  for (std::size_t index = 0; index < c.size(); ++index) {
    const std::size_t i = index / (n + 1);
    const std::size_t j = index % (n + 1);
    const Number required = field.times(c[index], entries[j]);
    if (!field.less(entries[i], required)) {
      continue;
    }
    if (i == n) {
      verdict.past_h.push_back(j);
    } else if (j == n) {
      verdict.short_of_g.push_back(i);
    } else {
      verdict.violations.push_back({i, j, powers.root(required)});
    }
  }

  Computation exact;
  const auto found = minimum_of(inputs.semifield, homogeneous_of(inputs), exact);
  if (const auto* least = std::get_if<Minimum>(&found); least != nullptr && !least->cycle.empty()) {
    verdict.delta = least->delta;
  }
  return verdict;
}

}  // namespace tropical::minimize
