// WASM flags: -sINLINING_LIMIT=0
// Projects. Activities go by their positions here; wasm/api/kinds/project.ts puts the ids back.
#include <emscripten/bind.h>

#include <array>
#include <variant>

#include "explanation.hpp"
#include "input.hpp"
#include "output.hpp"
#include "tropical/kinds/paper/operations.hpp"
#include "tropical/kinds/project/derivation.hpp"
#include "tropical/kinds/project/solve.hpp"

namespace tropical::bindings {
namespace {

using project::Event;
using project::Project;

// +∞, the zero of min-plus, is an upper limit that is absent.
Grid read_column(const val& request, const char* name, bool upper_limit = false) {
  return read_table(request[name], EntryReader(upper_limit ? MinPlus::name : MaxPlus::name));
}

std::vector<std::size_t> read_integers(const val& array) {
  std::vector<std::size_t> integers(array["length"].as<std::size_t>());
  val(emscripten::typed_memory_view(integers.size(), integers.data())).call<void>("set", array);
  return integers;
}

Event event(bool finish) { return finish ? Event::finish : Event::start; }

std::vector<project::Activity> read_activities(const val& request) {
  const Grid duration = read_column(request, "duration");
  const Grid release = read_column(request, "release");
  const Grid deadline = read_column(request, "deadline", true);
  const Indices dummy = read_integers(request["dummy"]);
  std::vector<project::Activity> activities(dummy.size());
  for (std::size_t i = 0; i < activities.size(); ++i) {
    activities[i] = {duration(i, 0), release(i, 0), deadline(i, 0), dummy[i] != 0};
  }
  return activities;
}

std::vector<project::Link> read_links(const val& request) {
  const Grid lag = read_column(request, "lag");
  const Grid max_lag = read_column(request, "maxLag", true);
  const Indices from = read_integers(request["from"]);
  const Indices to = read_integers(request["to"]);
  const Indices from_finish = read_integers(request["fromFinish"]);
  const Indices to_finish = read_integers(request["toFinish"]);
  std::vector<project::Link> links(from.size());
  for (std::size_t i = 0; i < links.size(); ++i) {
    links[i] = {from[i],   to[i],        event(from_finish[i] != 0), event(to_finish[i] != 0),
                lag(i, 0), max_lag(i, 0)};
  }
  return links;
}

Project read_project(const val& request) {
  const auto objective = request["objective"].as<std::string>();
  const auto spread =
      objective.starts_with("max") ? project::Goal::greatest_spread : project::Goal::least_spread;
  return {objective == "min-makespan" ? project::Goal::least_makespan : spread,
          event(!objective.ends_with("start-spread")), read_activities(request), read_links(request),
          read_column(request, "horizon", true)(0, 0)};
}

val constraint_to_js(const project::Constraint& constraint) {
  static constexpr std::array kinds{"lag", "maxLag", "release", "deadline", "horizon"};
  return object({{"kind", text(kinds.at(static_cast<std::size_t>(constraint.origin.kind)))},
                 {"row", index(constraint.origin.index)},
                 {"from", index(constraint.arc.from)},
                 {"to", index(constraint.arc.to)},
                 {"weight", to_js(constraint.arc.weight)},
                 {"repair", to_js(constraint.eased)}});
}

val key_to_js(const paper::FamilyKey& key) { return object({{"k", index(key.k)}, {"s", index(key.s)}}); }

val result_of(const project::Makespan& makespan) {
  return answer("optimal", {{"delta", to_js(makespan.delta)},
                            {"starts", to_js(makespan.earliest.starts)},
                            {"finishes", to_js(makespan.earliest.finishes)},
                            {"slack", to_js(makespan.slack)},
                            {"criticalPath", to_js(makespan.critical_path)}});
}

val result_of(const project::Spread& spread) {
  val result = answer("optimal", {{"delta", to_js(spread.delta)},
                                  {"starts", to_js(spread.schedule.starts)},
                                  {"finishes", to_js(spread.schedule.finishes)},
                                  {"first", index(spread.first)},
                                  {"last", index(spread.last)}});
  if (const auto& family = spread.family) {
    result.set("family", object({{"number", val(static_cast<double>(family->position + 1))},
                                 {"count", val(static_cast<double>(family->count))},
                                 {"k", index(family->key.k)},
                                 {"s", index(family->key.s)},
                                 {"fixed", to_js(family->fixed)}}));
  }
  return result;
}

val result_of(const project::Impossible& impossible) {
  return answer("infeasible", {{"cycleWeight", to_js(impossible.excess)},
                               {"constraints", array_of(impossible.loop, constraint_to_js)}});
}

val result_of(const project::Drifting& drift) {
  return answer("unbounded", {{"ray", object({{"x", to_js(drift.starts)}, {"grow", to_js(drift.grow)}})},
                              {"drifting", to_js(drift.unlimited)},
                              {"leastHorizon", to_js(drift.least_horizon)}});
}

val solve_project(const val& request, const val& settings) {
  return guarded([&] {
    const Project given = read_project(request);
    const Options options = read_options(settings);
    const project::Reduction plan = project::reduce(given);
    const project::Answer found = project::solve(given, plan, options.derived_family, options.computation);
    Derivation steps = options.derivation(plan.c.order());
    const paper::Problem matrices = project::derive(given, plan, found, steps);
    return with_derivation(std::visit([](const auto& kind) { return result_of(kind); }, found), steps,
                           matrices);
  });
}

val violation_to_js(const project::Violation& violation) {
  return object({{"row", index(violation.constraint.arc.to)},
                 {"column", index(violation.constraint.arc.from)},
                 {"required", to_js(violation.required)},
                 {"constraint", constraint_to_js(violation.constraint)}});
}

val check_project(const val& request, const val& x) {
  return guarded([&] {
    const Project given = read_project(request);
    const project::Verdict verdict = project::check(given, read_table(x, EntryReader(MaxPlus::name)));
    return object({{"feasible", val(verdict.feasible())},
                   {"value", to_js(verdict.value)},
                   {"optimal", val(verdict.optimal())},
                   {"delta", to_js(verdict.delta)},
                   {"y", to_js(verdict.y)},
                   {"violations", array_of(verdict.violations, violation_to_js)},
                   {"families", array_of(verdict.families, key_to_js)}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(project) {
  emscripten::function("solveProject", solve_project);
  emscripten::function("checkProject", check_project);
  emscripten::function("explainProject", explain_with<paper::explain>);
}

}  // namespace tropical::bindings
