#include "output.hpp"

#include <algorithm>
#include <variant>

#include "tropical/dense/packed.hpp"
#include "tropical/number/joined_text.hpp"

namespace tropical::bindings {
namespace {

// One call into JavaScript for a whole row is far cheaper than one for each entry.
val split(const std::string& joined, std::size_t count) {
  return text(joined).call<val>("split", text(" "), count);
}

val step_to_js(const Step& step) {
  val result = object({{"id", text(step.id)},
                       {"operation", text(std::string(step.operation.name()))},
                       {"operands", array_of(step.operands, text)},
                       {"value", std::visit([](const auto& value) { return to_js(value); }, step.value)}});
  if (!step.at.empty()) {
    result.set("at", to_js(step.at));
  }
  if (step.exponent) {
    result.set("exponent", to_js(*step.exponent));
  }
  return result;
}

}  // namespace

val object(Properties properties) {
  val result = val::object();
  for (const auto& [name, value] : properties) {
    result.set(name, value);
  }
  return result;
}

val text(const std::string& string) { return val(string); }

val index(std::size_t from_zero) { return val(from_zero + 1); }

val to_js(const Number& number) { return text(number.to_string()); }

val to_js(const std::optional<Number>& number) { return number ? to_js(*number) : val::null(); }

val to_js(const Numbers& numbers) { return split(joined_text(numbers), numbers.size()); }

val to_js(const Bounds& bounds) {
  Numbers numbers(bounds.size());
  std::transform(bounds.begin(), bounds.end(), numbers.begin(),
                 [](const auto& bound) { return bound.value_or(0); });
  val list = to_js(numbers);
  for (std::size_t i = 0; i < bounds.size(); ++i) {
    if (!bounds[i]) {
      list.set(i, val::null());
    }
  }
  return list;
}

val to_js(const Indices& indices) { return array_of(indices, index); }

val to_js(const Grid& grid) {
  val rows = val::array();
  for (std::size_t i = 0; i < grid.rows(); ++i) {
    std::string joined;
    for (std::size_t j = 0; j < grid.cols(); ++j) {
      joined += grid.packed() ? grid.packed()->text(i * grid.cols() + j) : grid(i, j).to_string();
      joined += ' ';
    }
    rows.set(i, split(joined, grid.cols()));
  }
  return rows;
}

val to_js(const Root& root) { return text(root.to_string()); }

val to_js(const Roots& roots) {
  return array_of(roots, [](const Root& root) { return to_js(root); });
}

val answer(const char* status, Properties properties) {
  return val::global("Object").call<val>("assign", object({{"status", text(status)}, {"exact", val(true)}}),
                                         object(properties));
}

val to_js(const Cycle& heavy) {
  return answer("infeasible", {{"cycle", to_js(heavy.nodes)}, {"cycleWeight", to_js(heavy.weight)}});
}

val with_derivation(val result, const Derivation& steps, const Inputs& inputs) {
  val given = val::object();
  if (steps.shows_matrices()) {
    for (const auto& [name, grid] : inputs.fields) {
      given.set(name, to_js(grid));
    }
  }
  result.set("exact", steps.computation.is_exact());
  result.set("given", given);
  result.set("steps", array_of(steps.steps(), step_to_js));
  result.set("omitted", array_of(steps.omitted(), text));
  return result;
}

val failure(const InputError& error) {
  val where = val::object();
  if (!error.where().field.empty()) {
    where.set("field", error.where().field);
  }
  if (error.where().row != 0) {
    where.set("row", error.where().row);
  }
  if (error.where().column != 0) {
    where.set("column", error.where().column);
  }
  return object(
      {{"error", object({{"code", text(error.code())}, {"message", text(error.what())}, {"where", where}})}});
}

}  // namespace tropical::bindings
