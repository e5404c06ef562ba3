// Ax = λx. The results are declared in wasm/api/kinds/eigen.ts.
#include <emscripten/bind.h>

#include "explanation.hpp"
#include "input.hpp"
#include "output.hpp"
#include "tropical/kinds/eigen/operations.hpp"
#include "tropical/kinds/eigen/solve.hpp"

namespace tropical::bindings {
namespace {

using namespace eigen;

val decimals_of(const Answer& found) {
  Decimals decimals;
  for (const Component& component : found.components) {
    decimals.add(component.mean);
  }
  for (const Eigenvalue& eigenvalue : found.spectrum) {
    for (const Roots& vector : eigenvalue.basis) {
      for (const Root& entry : vector) {
        decimals.add(entry);
      }
    }
  }
  return decimals.table();
}

val eigenvalue_to_js(const Eigenvalue& eigenvalue) {
  return object({{"value", to_js(eigenvalue.value)},
                 {"basis", array_of(eigenvalue.basis, [](const Roots& vector) { return to_js(vector); })},
                 {"nodes", to_js(eigenvalue.nodes)}});
}

val component_to_js(const Component& component) {
  return object({{"nodes", to_js(component.nodes)},
                 {"mean", to_js(component.mean)},
                 {"cycle", to_js(component.cycle)},
                 {"spectral", val(component.spectral)}});
}

val point_to_js(const OrbitPoint& point) {
  return object({{"x", to_js(point.x)}, {"rates", array_of(point.rates, or_null<double>)}});
}

val eigen_result(const Answer& found) {
  return answer("solved", {{"radius", to_js(found.radius)},
                           {"criticalCycle", to_js(found.critical_cycle)},
                           {"spectrum", array_of(found.spectrum, eigenvalue_to_js)},
                           {"cycleTime", to_js(found.cycle_time)},
                           {"components", array_of(found.components, component_to_js)},
                           {"orbit", array_of(found.orbit, point_to_js)},
                           {"decimals", decimals_of(found)}});
}

val solve_eigen(const val& request, const val& settings) {
  return guarded([&] {
    const Inputs inputs = read_inputs(request);
    Derivation steps = read_options(settings).derivation(inputs.order());
    return with_derivation(eigen_result(solve(inputs, steps)), steps, inputs);
  });
}

val check_eigen(const val& request, const val& x) {
  return guarded([&] {
    const Inputs inputs = read_inputs(request);
    const Verdict verdict = check(inputs, read_table(x, EntryReader(inputs.semifield)));
    return object({{"feasible", val(verdict.value.has_value())},
                   {"value", to_js(verdict.value)},
                   {"y", to_js(verdict.y)}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(eigen) {
  emscripten::function("solveEigen", solve_eigen);
  emscripten::function("checkEigen", check_eigen);
  emscripten::function("explainEigen", explain_with<eigen::explain>);
}

}  // namespace tropical::bindings
