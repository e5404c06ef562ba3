// Ax = d. The results are declared in wasm/api/kinds/equation.ts.
#include <emscripten/bind.h>

#include "explanation.hpp"
#include "input.hpp"
#include "output.hpp"
#include "tropical/kinds/equation/lemma1.hpp"
#include "tropical/kinds/equation/operations.hpp"

namespace tropical::bindings {
namespace {

using namespace equation;

val nearest_to_js(const Nearest& nearest, Decimals& decimals) {
  const auto value = [&](const std::optional<Root>& root) {
    if (!root) {
      return val::null();
    }
    decimals.add(*root);
    return to_js(*root);
  };
  return object({{"distance", value(nearest.distance)},
                 {"x", array_of(nearest.x, value)},
                 {"y", array_of(nearest.y, value)},
                 {"misses", array_of(nearest.misses, value)}});
}

val equation_result(const Inputs& inputs, const Options& options, Derivation& steps) {
  const Answer found = solve(inputs, options, steps);
  const bool solved = found.unmet.empty();
  val result = answer(solved ? "solved" : "infeasible",
                      {{"x", to_js(found.x)},
                       {"y", to_js(found.y)},
                       {"covers", array_of(found.rows_of, [](const Indices& rows) { return to_js(rows); })}});
  if (!solved) {
    result.set("unmet", to_js(found.unmet));
    Decimals decimals;
    result.set("nearest", found.nearest ? nearest_to_js(*found.nearest, decimals) : val::null());
    result.set("decimals", decimals.table());
    return result;
  }
  result.set("unique", val(found.unique));
  result.set("families", array_of(found.families.listed, [](const Indices& fixed) {
               return object({{"fixed", to_js(fixed)}});
             }));
  result.set("familyCount", or_null(found.families.count));
  result.set("moreFamilies", or_null(found.families.more));
  return result;
}

val solve_equation(const val& request, const val& settings) {
  return guarded([&] {
    const Inputs inputs = read_inputs(request);
    const Options options = read_options(settings);
    Derivation steps = options.derivation(inputs.order());
    return with_derivation(equation_result(inputs, options, steps), steps, inputs);
  });
}

val check_equation(const val& request, const val& x) {
  return guarded([&] {
    const Inputs inputs = read_inputs(request);
    const Verdict verdict = check(inputs, read_table(x, EntryReader(inputs.semifield)));
    return object({{"feasible", val(verdict.unmet.empty())},
                   {"y", to_js(verdict.y)},
                   {"unmet", to_js(verdict.unmet)},
                   {"tight", to_js(verdict.tight)}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(equation) {
  emscripten::function("solveEquation", solve_equation);
  emscripten::function("checkEquation", check_equation);
  emscripten::function("explainEquation", explain_with<equation::explain>);
}

}  // namespace tropical::bindings
