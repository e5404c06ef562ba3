// The paper's problems: general, finish-spread, start-spread and inequality.
#include <emscripten/bind.h>

#include <variant>

#include "dense/rounding.hpp"
#include "input.hpp"
#include "output.hpp"
#include "problems/solve.hpp"

namespace tropical::bindings {
namespace {

val with_repairs(val result, const std::vector<Repair>& repairs) {
  result.set("repairs", array_of(repairs, [](const Repair& repair) {
               return object({{"field", text(repair.field)},
                              {"row", index(repair.row)},
                              {"column", index(repair.column)},
                              {"value", to_js(repair.value)}});
             }));
  return result;
}

val result_of(const Maximized& maximum) {
  const val families = array_of(maximum.families, [](const Family& family) {
    return object({{"k", index(family.k)},
                   {"s", index(family.s)},
                   {"bounds", to_js(family.bounds)},
                   {"x", to_js(family.x)},
                   {"y", to_js(family.y)}});
  });
  return answer(
      "optimal",
      {{"delta", to_js(maximum.delta)}, {"familyCount", val(maximum.family_count)}, {"families", families}});
}

val result_of(const Minimized& minimum) {
  return answer("optimal",
                {{"delta", to_js(minimum.delta)}, {"x", to_js(minimum.x)}, {"y", to_js(minimum.y)}});
}

val result_of(const Generated& solutions) { return answer("solved", {{"star", to_js(solutions.star)}}); }

val result_of(const Infeasible& infeasible) { return with_repairs(to_js(infeasible), infeasible.repairs); }

val result_of(const Unbounded& ray) {
  return with_repairs(
      answer("unbounded", {{"ray", object({{"x", to_js(ray.x)}, {"grow", to_js(ray.grow)}})}}), ray.repairs);
}

val solve_scheduling(const val& request, const val& settings) {
  return guarded([&] {
    const Rounding rounding;
    const Problem problem = read_problem(request);
    const Options options = read_options(settings);
    Derivation steps = options.derivation_for(problem);
    const Answer found = solve(problem, options, steps);
    return with_derivation(std::visit([](const auto& kind) { return result_of(kind); }, found), steps,
                           problem);
  });
}

val check_scheduling(const val& request, const val& x) {
  return guarded([&] {
    const Rounding rounding;
    const Problem problem = read_problem(request);
    const Verdict verdict = check(problem, read_table(x, EntryReader(problem.semifield)));
    const val violations = array_of(verdict.violations, [](const Violation& violation) {
      return object({{"row", index(violation.row)},
                     {"column", index(violation.column)},
                     {"required", to_js(violation.required)}});
    });
    const val families = array_of(verdict.families, [](const FamilyKey& key) {
      return object({{"k", index(key.k)}, {"s", index(key.s)}});
    });
    return object({{"feasible", val(verdict.feasible())},
                   {"exact", val(!Rounding::occurred())},
                   {"value", to_js(verdict.value)},
                   {"optimal", val(verdict.optimal())},
                   {"delta", to_js(verdict.delta)},
                   {"y", to_js(verdict.y)},
                   {"violations", violations},
                   {"families", families}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(scheduling) {
  emscripten::function("solveScheduling", solve_scheduling);
  emscripten::function("checkScheduling", check_scheduling);
}

}  // namespace tropical::bindings
