// det A. The result is declared in wasm/api/kinds/determinant.ts.
#include <emscripten/bind.h>

#include "explanation.hpp"
#include "input.hpp"
#include "output.hpp"
#include "tropical/kinds/determinant/operations.hpp"
#include "tropical/kinds/determinant/solve.hpp"

namespace tropical::bindings {
namespace {

using namespace determinant;

val determinant_result(const Answer& found) {
  val result =
      answer("solved", {{"value", to_js(found.value)},
                        {"permutation", to_js(found.permutation)},
                        {"singular", val(found.singular)},
                        {"potentials", val::null()},
                        {"listed", array_of(found.listed, [](const Indices& one) { return to_js(one); })}});
  if (found.crowded_rows.empty()) {
    result.set("potentials",
               object({{"rows", to_js(found.row_potentials)}, {"columns", to_js(found.column_potentials)}}));
  } else {
    result.set("crowded",
               object({{"rows", to_js(found.crowded_rows)}, {"columns", to_js(found.scarce_columns)}}));
  }
  if (!found.another.empty()) {
    result.set("another", to_js(found.another));
  }
  return result;
}

val solve_determinant(const val& request, const val& settings) {
  return guarded([&] {
    const Inputs inputs = read_inputs(request);
    Derivation steps = read_options(settings).derivation(inputs.order());
    return with_derivation(determinant_result(solve(inputs, steps)), steps, inputs);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(determinant) {
  emscripten::function("solveDeterminant", solve_determinant);
  emscripten::function("explainDeterminant", explain_with<determinant::explain>);
}

}  // namespace tropical::bindings
