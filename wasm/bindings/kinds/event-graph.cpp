// WASM flags: -sINLINING_LIMIT=0
// Event graphs. Events go by their positions here; wasm/api/kinds/event-graph.ts puts the ids back.
#include <emscripten/bind.h>

#include "explanation.hpp"
#include "input.hpp"
#include "output.hpp"
#include "tropical/kinds/event-graph/steps.hpp"

namespace tropical::bindings {
namespace {

using namespace event_graph;

[[gnu::flatten]] void fill_arcs(Graph& graph, const Indices& ends, const Grid& time, const Grid& tokens) {
  graph.arcs.reserve(time.size());
  for (std::size_t row = 0; row < time.size(); ++row) {
    graph.arcs.push_back({ends[2 * row], ends[2 * row + 1], time[row], tokens[row]});
  }
}

Graph read_graph(const val& request) {
  const EntryReader reader(MaxPlus::name);
  const Grid time = read_table(request["time"], reader);
  const Grid tokens = read_table(request["tokens"], reader);
  Indices ends(2 * time.size());
  val(emscripten::typed_memory_view(ends.size(), ends.data())).call<void>("set", request["ends"]);
  Graph graph{request["ids"]["length"].as<std::size_t>(), {}, request["semifield"].as<std::string>()};
  fill_arcs(graph, ends, time, tokens);
  return graph;
}

// How many arcs the searches for one more token may look at: a second's worth for a reader, and else a
// moment's.
std::size_t allowance(const Graph& graph, const Options& options) {
  constexpr std::size_t largest_graph = 50'000;
  if (graph.arcs.size() > largest_graph) {
    return 0;
  }
  return options.steps ? 4'000'000 : 100'000;
}

val result_of(const Timetable& found, const std::optional<Numbers>& relieved) {
  return answer("solved", {{"period", to_js(found.period)},
                           {"criticalArcs", to_js(found.bottleneck.arcs)},
                           {"cycleWeight", to_js(found.bottleneck.time)},
                           {"cycleTokens", to_js(found.bottleneck.tokens)},
                           {"timetable", to_js(found.times)},
                           {"slack", to_js(found.slack)},
                           {"oneMoreToken", relieved ? to_js(*relieved) : val::null()}});
}

val result_of(const Deadlock& deadlock) {
  return answer("infeasible",
                {{"cycleArcs", to_js(deadlock.cycle.arcs)}, {"cycleWeight", to_js(deadlock.cycle.time)}});
}

val solve_event_graph(const val& request, const val& settings) {
  return guarded([&] {
    const Graph graph = read_graph(request);
    const Options options = read_options(settings);
    const Answer found = solve(graph);
    const auto* timetable = std::get_if<Timetable>(&found);
    const auto relieved = timetable != nullptr
                              ? periods_with_one_more_token(graph, *timetable, allowance(graph, options))
                              : std::nullopt;
    Derivation steps = options.derivation(std::max(graph.events, graph.arcs.size()));
    const Inputs columns = derive(graph, found, relieved, steps);
    return with_derivation(
        timetable != nullptr ? result_of(*timetable, relieved) : result_of(std::get<Deadlock>(found)), steps,
        columns);
  });
}

val check_event_graph(const val& request, const val& x) {
  return guarded([&] {
    const Graph graph = read_graph(request);
    const Verdict verdict = check(graph, read_table(x, EntryReader(graph.semifield)).entries());
    const auto violation_to_js = [&](const Violation& violation) {
      return object({{"row", index(graph.arcs[violation.arc].to)},
                     {"column", index(graph.arcs[violation.arc].from)},
                     {"required", to_js(violation.required)},
                     {"arc", index(violation.arc)}});
    };
    return object({{"feasible", val(verdict.feasible())},
                   {"value", to_js(verdict.own_period)},
                   {"optimal", val(verdict.feasible())},
                   {"delta", to_js(verdict.period)},
                   {"y", to_js(verdict.slack)},
                   {"violations", array_of(verdict.violations, violation_to_js)},
                   {"families", val::array()}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(event_graph) {
  emscripten::function("solveEventGraph", solve_event_graph);
  emscripten::function("checkEventGraph", check_event_graph);
  emscripten::function("explainEventGraph", explain_with<event_graph::explain>);
}

}  // namespace tropical::bindings
