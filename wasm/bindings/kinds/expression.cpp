// The calculator. The results are declared in wasm/api/kinds/expression.ts.
#include <emscripten/bind.h>

#include "explanation.hpp"
#include "input.hpp"
#include "output.hpp"
#include "reading.hpp"
#include "tropical/kinds/expression/evaluation.hpp"

namespace tropical::bindings {
namespace {

using namespace expression;

Expression read_expression(const val& request) {
  Expression expression{request["line"].as<std::string>(), request["semifield"].as<std::string>()};
  const EntryReader reader(expression.semifield);
  for (const val& table : emscripten::vecFromJSArray<val>(request["tables"])) {
    expression.variables.push_back(
        {table["name"].as<std::string>(), {read_table(table, reader), table["rank"].as<int>() == 0}});
  }
  return expression;
}

val calculation_result(const Calculation& calculation) {
  if (calculation.divergence) {
    val result = to_js(*calculation.divergence);
    result.set("diverges", text(calculation.parts[calculation.diverging_part].id));
    return result;
  }
  Decimals decimals;
  if (const Root* root = std::get_if<Root>(&calculation.value)) {
    decimals.add(*root);
  }
  return answer("solved",
                {{"value", std::visit([](const auto& value) { return to_js(value); }, calculation.value)},
                 {"decimals", decimals.table()}});
}

val solve_expression(const val& request, const val& settings) {
  return guarded([&] {
    Options options = read_options(settings);
    options.computation.allow_rounding();
    const Calculation calculation = calculate(read_expression(request), options);
    val result = calculation_result(calculation);
    result.set("reading", reading_to_js(calculation.parts, calculation.inputs));
    return with_derivation(result, calculation.steps, calculation.inputs);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(expression) {
  emscripten::function("solveExpression", solve_expression);
  emscripten::function("explainExpression", explain_with<expression::explain>);
}

}  // namespace tropical::bindings
