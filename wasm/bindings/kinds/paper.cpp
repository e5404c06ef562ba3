// The paper's problems, and the ways to explore their solutions. The shapes are in wasm/api/kinds/paper.ts.
#include <emscripten/bind.h>

#include <variant>

#include "explanation.hpp"
#include "input.hpp"
#include "output.hpp"
#include "tropical/kinds/paper/operations.hpp"
#include "tropical/kinds/paper/plane.hpp"
#include "tropical/kinds/paper/solve.hpp"

namespace tropical::bindings {
namespace {

using namespace paper;

Problem read_problem(const val& request) {
  return {read_inputs(request), kind_named(request["kind"].as<std::string>()),
          request["minimize"].as<bool>()};
}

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
  val result =
      answer("optimal", {{"delta", to_js(minimum.delta)}, {"x", to_js(minimum.x)}, {"y", to_js(minimum.y)}});
  if (minimum.generators) {
    result.set("generators", to_js(*minimum.generators));
  }
  return result;
}

val result_of(const Generated& solutions) { return answer("solved", {{"star", to_js(solutions.star)}}); }

val result_of(const Infeasible& infeasible) {
  return with_repairs(to_js(infeasible.cycle), infeasible.repairs);
}

val result_of(const Unbounded& ray) {
  return with_repairs(
      answer("unbounded", {{"ray", object({{"x", to_js(ray.x)}, {"grow", to_js(ray.grow)}})}}), ray.repairs);
}

val solve_paper(const val& request, const val& settings) {
  return guarded([&] {
    const Problem problem = read_problem(request);
    const Options options = read_options(settings);
    Derivation steps = options.derivation(problem.order());
    steps.computation.allow_rounding();
    const Answer found = solve(problem, options, steps);
    return with_derivation(std::visit([](const auto& kind) { return result_of(kind); }, found), steps,
                           problem);
  });
}

val check_paper(const val& request, const val& x) {
  return guarded([&] {
    const Problem problem = read_problem(request);
    Computation computation;
    computation.allow_rounding();
    const Verdict verdict = check(problem, read_table(x, EntryReader(problem.semifield)), computation);
    const val violations = array_of(verdict.violations, [](const Violation& violation) {
      return object({{"row", index(violation.row)},
                     {"column", index(violation.column)},
                     {"required", to_js(violation.required)}});
    });
    const val families = array_of(verdict.families, [](const FamilyKey& key) {
      return object({{"k", index(key.k)}, {"s", index(key.s)}});
    });
    return object({{"feasible", val(verdict.feasible())},
                   {"exact", val(verdict.exact)},
                   {"value", to_js(verdict.value)},
                   {"optimal", val(verdict.optimal())},
                   {"delta", to_js(verdict.delta)},
                   {"y", to_js(verdict.y)},
                   {"violations", violations},
                   {"families", families}});
  });
}

Grid read_part(const val& table, const Problem& problem) {
  return table.isUndefined() ? Grid() : read_table(table, EntryReader(problem.semifield));
}

FamilyFrame read_frame(const val& frame, const Problem& problem) {
  return {frame["k"].as<std::size_t>() - 1, read_part(frame["bounds"], problem).entries()};
}

val find_place(const val& request, const val& query) {
  return guarded([&] {
    const Problem problem = read_problem(request);
    const auto find = query["isRelative"].as<bool>() ? place_at : place_of;
    const Place place = find(problem, read_frame(query["frame"], problem),
                             read_part(query["factor"], problem)[0], read_part(query["vector"], problem));
    return object({{"alpha", to_js(place.alpha)},
                   {"offsets", to_js(place.offsets)},
                   {"u", to_js(place.u)},
                   {"x", to_js(place.x)},
                   {"limits", to_js(place.limits)},
                   {"past", to_js(place.past)},
                   {"point", to_js(place.point)},
                   {"feasiblePoint", to_js(place.feasible_point)}});
  });
}

val map_plane(const val& request, const val& query) {
  return guarded([&] {
    const Problem problem = read_problem(request);
    const Grid window = read_part(query["window"], problem);
    const Plane plane(problem, window);
    const bool has_values = window.size() > 0 && problem.kind != Kind::inequality;
    const auto family = [&](const val& frame) { return to_js(plane.family(read_frame(frame, problem))); };
    const auto level = [&](const Number& value) {
      return array_of(plane.reaching(value), [](const Polygon& piece) { return to_js(piece); });
    };
    return object({{"feasible", to_js(plane.feasible())},
                   {"families", array_of(emscripten::vecFromJSArray<val>(query["frames"]), family)},
                   {"range", to_js(has_values ? plane.value_range() : Numbers())},
                   {"levels", array_of(read_part(query["levels"], problem).entries(), level)}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(paper) {
  emscripten::function("solvePaper", solve_paper);
  emscripten::function("checkPaper", check_paper);
  emscripten::function("explainPaper", explain_with<paper::explain>);
  emscripten::function("findPlace", find_place);
  emscripten::function("mapPlane", map_plane);
}

}  // namespace tropical::bindings
