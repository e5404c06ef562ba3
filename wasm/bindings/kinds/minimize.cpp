// Minimize x⁻Ax ⊕ x⁻p ⊕ q⁻x ⊕ r subject to Cx ⊕ g ≤ x ≤ h. The results are declared in
// wasm/api/kinds/minimize.ts.
#include <emscripten/bind.h>

#include "explanation.hpp"
#include "input.hpp"
#include "output.hpp"
#include "tropical/algebra/any_semifield.hpp"
#include "tropical/kinds/minimize/operations.hpp"
#include "tropical/kinds/minimize/solve.hpp"

namespace tropical::bindings {
namespace {

using namespace minimize;

// Converts values, and keeps the decimals of those that are irrational.
class Values {
 public:
  val of(const Root& root) {
    decimals_.add(root);
    return to_js(root);
  }
  val of(const std::optional<Root>& root) { return root ? of(*root) : val::null(); }

  template <class Item>
  val of(const std::vector<Item>& items) {
    return array_of(items, [this](const Item& item) { return of(item); });
  }

  const val& decimals() const { return decimals_.table(); }

 private:
  Decimals decimals_;
};

val result_of(const Optimal& found) {
  Values values;
  const val ranking =
      object({{"order", to_js(found.ranking.order)}, {"undecided", to_js(found.ranking.undecided)}});
  return answer("optimal", {{"delta", values.of(found.delta)},
                            {"generators", values.of(found.generators)},
                            {"lower", values.of(found.lower)},
                            {"upper", values.of(found.upper)},
                            {"least", values.of(found.least)},
                            {"basis", to_js(found.basis)},
                            {"x", values.of(found.x)},
                            {"y", values.of(found.y)},
                            {"ranking", ranking},
                            {"decimals", values.decimals()}});
}

val result_of(const Infeasible& found) {
  val result = to_js(found.cycle);
  result.set("repairs", array_of(found.repairs, [](const Repair& repair) {
               return object({{"field", text(repair.field)},
                              {"row", index(repair.row)},
                              {"column", index(repair.column)},
                              {"value", to_js(repair.value)}});
             }));
  return result;
}

val result_of(const Unbounded& found) {
  const val rates = array_of(found.rates, [](std::int64_t rate) { return val(static_cast<double>(rate)); });
  return answer("unbounded", {{"descent", object({{"x", to_js(found.x)}, {"rates", rates}})}});
}

val solve_minimize(const val& request, const val& settings) {
  return guarded([&] {
    const Inputs inputs = read_inputs(request);
    Derivation steps = read_options(settings).derivation(inputs.order());
    const Answer found = solve(inputs, steps);
    return with_derivation(std::visit([](const auto& kind) { return result_of(kind); }, found), steps,
                           inputs);
  });
}

// Each component of x comes as a radicand, with the index of its root.
val check_minimize(const val& request, const val& radicands, const val& indices) {
  return guarded([&] {
    const Inputs inputs = read_inputs(request);
    const AnySemifield field(inputs.semifield);
    Roots x;
    for (const Number& radicand : read_table(radicands, EntryReader(inputs.semifield)).entries()) {
      const val root = indices[x.size()];
      x.push_back(root.isUndefined() ? radicand : field.root(radicand, root.as<int>()));
    }
    const Verdict verdict = check(inputs, x);
    Values values;
    const val violations = array_of(verdict.violations, [&](const Violation& violation) {
      return object({{"row", index(violation.row)},
                     {"column", index(violation.column)},
                     {"required", values.of(violation.required)}});
    });
    return object({{"feasible", val(verdict.feasible())},
                   {"optimal", val(verdict.optimal())},
                   {"value", values.of(verdict.value)},
                   {"delta", values.of(verdict.delta)},
                   {"y", values.of(verdict.y)},
                   {"violations", violations},
                   {"families", val::array()},
                   {"outside", object({{"g", to_js(verdict.short_of_g)}, {"h", to_js(verdict.past_h)}})},
                   {"decimals", values.decimals()}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(minimize) {
  emscripten::function("solveMinimize", solve_minimize);
  emscripten::function("checkMinimize", check_minimize);
  emscripten::function("explainMinimize", explain_with<minimize::explain>);
}

}  // namespace tropical::bindings
