// How the powers of A repeat. The result is declared in wasm/api/kinds/powers.ts.
#include <emscripten/bind.h>

#include "explanation.hpp"
#include "input.hpp"
#include "output.hpp"
#include "tropical/kinds/powers/solve.hpp"

namespace tropical::bindings {
namespace {

using namespace powers;

val component_to_js(const Component& component) {
  return object({{"nodes", to_js(component.nodes)},
                 {"mean", to_js(component.mean)},
                 {"cycle", to_js(component.cycle)}});
}

val part_to_js(const CriticalPart& part) {
  return object({{"nodes", to_js(part.nodes)},
                 {"successors", array_of(part.arcs, [](const Indices& next) { return to_js(next); })},
                 {"cyclicity", val(part.cyclicity)}});
}

val power_to_js(const ShownPower& power, std::size_t order) {
  val rows = val::array();
  val settled = val::array();
  for (std::size_t i = 0; i < order; ++i) {
    rows.set(i, val::array());
    settled.set(i, val::array());
    for (std::size_t j = 0; j < order; ++j) {
      rows[i].set(j, to_js(power.entries[i * order + j]));
      settled[i].set(j, val(static_cast<bool>(power.settled[i * order + j])));
    }
  }
  return object({{"exponent", to_js(Number(power.exponent))}, {"value", rows}, {"settled", settled}});
}

val powers_result(const Answer& found, std::size_t order) {
  Decimals decimals;
  for (const Component& component : found.components) {
    decimals.add(component.mean);
  }
  const auto& period = found.period;
  return answer(
      "solved",
      {{"radius", to_js(found.radius)},
       {"cyclicity", period ? val(static_cast<double>(period->cyclicity)) : val::null()},
       {"transient", period ? to_js(period->transient) : val::null()},
       {"criticalCycle", to_js(found.critical_cycle)},
       {"criticalGraph", array_of(found.critical, part_to_js)},
       {"components", array_of(found.components, component_to_js)},
       {"normalized", array_of(found.shown, [&](const ShownPower& one) { return power_to_js(one, order); })},
       {"decimals", decimals.table()}});
}

val solve_powers(const val& request, const val& settings) {
  return guarded([&] {
    const Inputs inputs = read_inputs(request);
    Derivation steps = read_options(settings).derivation(inputs.order());
    return with_derivation(powers_result(solve(inputs, steps), inputs.order()), steps, inputs);
  });
}

// Its steps use only the operations of the algebra itself.
Explanation explain_plainly(std::string_view semifield, const EntryQuery& query) {
  return explain(semifield, query);
}

}  // namespace

EMSCRIPTEN_BINDINGS(powers) {
  emscripten::function("solvePowers", solve_powers);
  emscripten::function("explainPowers", explain_with<explain_plainly>);
}

}  // namespace tropical::bindings
