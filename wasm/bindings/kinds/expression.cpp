// The calculator. The results are declared in wasm/api/kinds/expression.ts.
#include <emscripten/bind.h>

#include <array>

#include "explanation.hpp"
#include "input.hpp"
#include "output.hpp"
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

val part_to_js(const Part& part, const Calculation& calculation) {
  static constexpr std::array operators{"variable",  "literal",   "identity", "ones",        "sum",
                                        "product",   "residual",  "power",    "star",        "plus",
                                        "conjugate", "transpose", "trace",    "total-trace", "norm"};
  static_assert(operators.size() == static_cast<std::size_t>(Operator::norm) + 1);
  val result = object(
      {{"id", text(part.id)},
       {"operator", text(operators.at(static_cast<std::size_t>(part.what)))},
       {"operands", array_of(part.operands, [&](std::size_t i) { return text(calculation.parts[i].id); })}});
  if (part.exponent) {
    result.set("exponent", to_js(*part.exponent));
  }
  if (part.operands.empty()) {
    const Grid& grid = calculation.inputs.field(part.id);
    result.set(part.value.scalar ? "value" : "rows", part.value.scalar ? to_js(grid[0]) : val(grid.rows()));
  }
  return result;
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
    result.set("reading",
               array_of(calculation.parts, [&](const Part& part) { return part_to_js(part, calculation); }));
    return with_derivation(result, calculation.steps, calculation.inputs);
  });
}

Explanation explain_part(std::string_view semifield, const EntryQuery& query) {
  return explain(semifield, query);
}

}  // namespace

EMSCRIPTEN_BINDINGS(expression) {
  emscripten::function("solveExpression", solve_expression);
  emscripten::function("explainExpression", explain_with<explain_part>);
}

}  // namespace tropical::bindings
