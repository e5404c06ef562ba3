// Equations, eigenvalues and the calculator. The results are declared in wasm/api/course-results.ts.
#include <emscripten/bind.h>

#include <array>

#include "dense/rounding.hpp"
#include "expression/evaluation.hpp"
#include "input.hpp"
#include "output.hpp"
#include "problems/eigen.hpp"
#include "problems/lemma1.hpp"

namespace tropical::bindings {
namespace {

template <class Plain>
val or_null(const std::optional<Plain>& value) {
  return value ? val(*value) : val::null();
}

val equation_result(const Problem& problem, const Options& options, Derivation& steps) {
  const Equation equation = solve_equation(problem, options, steps);
  const bool solved = equation.unmet.empty();
  val result =
      answer(solved ? "solved" : "infeasible",
             {{"x", to_js(equation.x)},
              {"y", to_js(equation.y)},
              {"covers", array_of(equation.rows_of, [](const Indices& rows) { return to_js(rows); })}});
  if (!solved) {
    result.set("unmet", to_js(equation.unmet));
    return result;
  }
  result.set("unique", val(equation.unique));
  result.set("families", array_of(equation.families.listed, [](const Indices& fixed) {
               return object({{"fixed", to_js(fixed)}});
             }));
  result.set("familyCount", or_null(equation.families.count));
  result.set("moreFamilies", or_null(equation.families.more));
  return result;
}

// The rounded value of each irrational number, under its exact spelling.
class Decimals {
 public:
  void add(const Root& root) {
    if (!root.is_rational()) {
      table_.set(to_js(root), text(root.to_decimal()));
    }
  }

  const val& table() const { return table_; }

 private:
  val table_ = val::object();
};

val decimals_of(const Eigen& eigen) {
  Decimals decimals;
  for (const Component& component : eigen.components) {
    decimals.add(component.mean);
  }
  for (const Eigenvalue& eigenvalue : eigen.spectrum) {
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

val eigen_result(const Problem& problem, Derivation& steps) {
  const Eigen eigen = solve_eigen(problem, steps);
  return answer("solved", {{"radius", to_js(eigen.radius)},
                           {"criticalCycle", to_js(eigen.critical_cycle)},
                           {"spectrum", array_of(eigen.spectrum, eigenvalue_to_js)},
                           {"cycleTime", to_js(eigen.cycle_time)},
                           {"components", array_of(eigen.components, component_to_js)},
                           {"orbit", array_of(eigen.orbit, point_to_js)},
                           {"decimals", decimals_of(eigen)}});
}

val solve_course(const val& request, const val& settings) {
  return guarded([&] {
    const Problem problem = read_problem(request);
    const Options options = read_options(settings);
    Derivation steps = options.derivation_for(problem);
    return with_derivation(
        problem.kind == "eigen" ? eigen_result(problem, steps) : equation_result(problem, options, steps),
        steps, problem);
  });
}

val check_course(const val& request, const val& vector) {
  return guarded([&] {
    const Problem problem = read_problem(request);
    const Grid x = read_table(vector, EntryReader(problem.semifield));
    if (problem.kind == "eigen") {
      const EigenVerdict verdict = check_eigen(problem, x);
      return object({{"feasible", val(verdict.value.has_value())},
                     {"value", to_js(verdict.value)},
                     {"y", to_js(verdict.y)}});
    }
    const EquationVerdict verdict = check_equation(problem, x);
    return object({{"feasible", val(verdict.unmet.empty())},
                   {"y", to_js(verdict.y)},
                   {"unmet", to_js(verdict.unmet)},
                   {"tight", to_js(verdict.tight)}});
  });
}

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
    val result = to_js(Infeasible{*calculation.divergence});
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
    const Rounding rounding;  // Not for the other two, whose answers rest on equalities.
    const Calculation calculation = calculate(read_expression(request), read_options(settings));
    val result = calculation_result(calculation);
    result.set("reading",
               array_of(calculation.parts, [&](const Part& part) { return part_to_js(part, calculation); }));
    return with_derivation(result, calculation.steps, calculation.inputs);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(course) {
  emscripten::function("solveCourse", solve_course);
  emscripten::function("checkCourse", check_course);
  emscripten::function("solveExpression", solve_expression);
}

}  // namespace tropical::bindings
