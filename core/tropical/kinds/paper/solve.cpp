#include "tropical/kinds/paper/solve.hpp"

#include <algorithm>
#include <utility>

#include "tropical/kinds/paper/hypotheses.hpp"
#include "tropical/kinds/paper/least_spread.hpp"
#include "tropical/kinds/paper/lemma3.hpp"
#include "tropical/kinds/paper/lemma4.hpp"
#include "tropical/kinds/paper/member.hpp"

namespace tropical::paper {
namespace {

template <Semifield S>
Objective<S> objective_of(const Problem& problem) {
  const Named<S> a = problem.kind == Kind::start_spread
                         ? Named<S>("I", Matrix<S>::identity(unknown_count(problem)))
                         : problem.get<S>("A");
  Objective<S> f = norm_objective(a, problem.kind == Kind::general ? problem.get<S>("B") : a);
  for (auto [name, weights] : {std::pair{"p", &f.p}, std::pair{"q", &f.q}}) {
    if (const auto given = problem.find<S>(name)) {
      *weights = *given;
      f.weighted = true;
    }
  }
  return f;
}

template <Semifield S>
Outcome<S> apply_theorem(const Problem& problem, Derivation& steps) {
  const auto c = problem.find<S>("C");
  if (problem.kind == Kind::start_spread) {
    return maximize_start_spread(*c, steps);
  }
  if (problem.kind == Kind::finish_spread) {
    const Named<S> a = problem.get<S>("A");
    return c ? maximize_finish_spread(a, *c, steps) : maximize_finish_spread(a, steps);
  }
  const Objective<S> f = objective_of<S>(problem);
  for (auto [name, weights] : {std::pair{"p", &f.p}, std::pair{"q", &f.q}}) {
    if (f.weighted && !problem.find<S>(name)) {
      steps.record({name, operations::ones, {}, weights->entries()});
    }
  }
  return c ? maximize(f, *c, steps) : maximize(f, steps);
}

template <Semifield S>
void record_family(const Problem& problem, const Maximum<S>& maximum, const Family& family,
                   Derivation& steps) {
  std::vector<std::string> operands{maximum.a.name};
  if (problem.find<S>("p") || problem.find<S>("q")) {
    operands.emplace_back("p");
  }
  steps.record({"bounds", operations::bounds, operands, family.bounds, {family.k, family.s}});
  record_member(steps, family.bounds, tight_vector<S>(family.bounds), family.x, maximum.star.has_value());
  if (problem.kind != Kind::start_spread) {
    steps.record({"y", operations::product, {"A", "x"}, family.y});
  }
}

template <Semifield S>
Answer solve_maximum(const Problem& problem, const Options& options, Derivation& steps) {
  Outcome<S> outcome = apply_theorem<S>(problem, steps);
  if (const auto* infeasible = std::get_if<Infeasible>(&outcome)) {
    return *infeasible;
  }
  if (auto* ray = std::get_if<Unbounded>(&outcome)) {
    if (ray->repairs.empty()) {
      ray->repairs = {{"A", ray->s, ray->k, S::one()}};
    }
    return *ray;
  }
  const auto& maximum = std::get<Maximum<S>>(outcome);
  const std::size_t count = maximum.family_count();
  if (steps.wanted()) {
    const FamilyRange derived{std::min(options.derived_family, count - 1), 1};
    record_family(problem, maximum, maximum.families(derived, steps.computation).front(), steps);
  }
  return Maximized{maximum.delta.number(), count, maximum.families(options.families, steps.computation)};
}

template <Semifield S>
Answer solve_in(const Problem& problem, const Options& options, Derivation& steps) {
  if (problem.kind == Kind::inequality) {
    const auto solutions = solve_inequality(problem.get<S>("C"), steps);
    const auto* star = std::get_if<Named<S>>(&solutions);
    return star != nullptr ? Answer(Generated{star->grid()}) : Answer(std::get<Infeasible>(solutions));
  }
  if (problem.minimize) {
    return std::visit([](const auto& answer) { return Answer(answer); },
                      minimize_spread(problem.find<S>("A"), problem.find<S>("C"), steps));
  }
  return solve_maximum<S>(problem, options, steps);
}

template <Semifield S>
std::vector<Violation> violations_of(const Matrix<S>& c, const Matrix<S>& x) {
  std::vector<Violation> violations;
  for (std::size_t i = 0; i < c.rows(); ++i) {
    for (std::size_t j = 0; j < c.cols(); ++j) {
      if (const Scalar<S> required = c(i, j) * x[j]; required > x[i]) {
        violations.push_back({i, j, required.number()});
      }
    }
  }
  return violations;
}

template <Semifield S>
Verdict check_in(const Problem& problem, const Matrix<S>& x, Derivation& unwanted) {
  Verdict verdict;
  if (const auto c = problem.find<S>("C")) {
    verdict.violations = violations_of<S>(*c, x);
  }
  if (problem.kind == Kind::inequality) {
    return verdict;
  }
  const Objective<S> f = objective_of<S>(problem);
  verdict.value = f(x, unwanted.computation).number();
  verdict.y = product<S>(f.a, x, unwanted.computation).entries();

  if (problem.minimize) {
    const Answer answer = solve_in<S>(problem, {}, unwanted);
    if (const auto* minimum = std::get_if<Minimized>(&answer)) {
      verdict.delta = minimum->delta;
    }
    return verdict;
  }
  const Outcome<S> outcome = apply_theorem<S>(problem, unwanted);
  if (const auto* maximum = std::get_if<Maximum<S>>(&outcome)) {
    verdict.delta = maximum->delta.number();
    if (verdict.feasible()) {
      verdict.families = maximum->families_containing(x, unwanted.computation);
    }
  }
  return verdict;
}

}  // namespace

Answer solve(const Problem& problem, const Options& options, Derivation& steps) {
  require_well_posed(problem);
  return with_semifield(problem.semifield,
                        [&]<Semifield S>(S /*tag*/) { return solve_in<S>(problem, options, steps); });
}

Answer solve_in_max_plus(const Problem& problem, const Options& options, Derivation& steps) {
  require_well_posed(problem);
  return solve_in<MaxPlus>(problem, options, steps);
}

Answer solve(const Problem& problem, FamilyRange families) {
  Derivation unwanted;
  return solve(problem, {.families = families}, unwanted);
}

Verdict check(const Problem& problem, const Grid& x, const Computation& computation) {
  require_well_posed(problem);
  require_length("x", x, unknown_count(problem), "unknown");
  require_regular(problem.semifield, "x", x);
  Derivation unwanted;
  unwanted.computation = computation;
  Verdict verdict = with_semifield(
      problem.semifield, [&]<Semifield S>(S /*tag*/) { return check_in(problem, Matrix<S>(x), unwanted); });
  verdict.exact = unwanted.computation.is_exact();
  return verdict;
}

}  // namespace tropical::paper
