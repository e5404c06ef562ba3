#include "tropical/kinds/minimize/steps.hpp"

#include <algorithm>

#include "tropical/derivation/recorder.hpp"
#include "tropical/kinds/minimize/operations.hpp"

namespace tropical::minimize {
namespace {

using Names = std::initializer_list<const char*>;

bool has(const Inputs& inputs, Names names) {
  return std::any_of(names.begin(), names.end(),
                     [&](const char* name) { return inputs.fields.contains(name); });
}

bool has_border(const Inputs& inputs) { return has(inputs, {"p", "q", "r", "g", "h"}); }

const char* objective_name(const Inputs& inputs) { return has_border(inputs) ? "objective" : "A"; }

// The matrix whose spectral radius is Δ.
const char* decisive_name(const Inputs& inputs) {
  return has(inputs, {"C", "g", "h"}) ? "D" : objective_name(inputs);
}

// A problem with no vectors has no use for the last node, so the steps leave it out.
Grid as_shown(const Inputs& inputs, const Grid& bordered) {
  if (has_border(inputs)) {
    return bordered;
  }
  const std::size_t n = bordered.rows() - 1;
  Numbers entries;
  for (std::size_t i = 0; i < n * n; ++i) {
    entries.push_back(bordered(i / n, i % n));
  }
  return {n, n, entries};
}

void record_border(Derivation& steps, const Inputs& inputs, const char* id, Names blocks, const Grid& value) {
  Step step{id, operations::border, {}, value};
  std::size_t block = 0;
  for (const char* name : blocks) {
    if (has(inputs, {name})) {
      step.operands.emplace_back(name);
      step.at.push_back(block);
    }
    ++block;
  }
  steps.record(std::move(step));
}

}  // namespace

void record_minimum(Derivation& steps, const Inputs& inputs, const Homogeneous& problem,
                    const std::variant<Minimum, Cycle>& found) {
  if (!steps.wanted()) {
    return;
  }
  const bool constrained = has(inputs, {"C", "g", "h"});
  const char* constraints = has_border(inputs) ? "constraints" : "C";
  if (has_border(inputs) && std::holds_alternative<Minimum>(found)) {
    record_border(steps, inputs, "objective", {"A", "p", "q", "r"}, problem.a);
  }
  if (has_border(inputs) && constrained) {
    record_border(steps, inputs, constraints, {"C", "g", "h"}, problem.c);
  }
  if (const auto* cycle = std::get_if<Cycle>(&found)) {
    record(steps, "cycle", operations::cycle, {constraints}, cycle->weight, cycle->nodes);
    return;
  }
  const auto& least = std::get<Minimum>(found);
  if (constrained) {
    record(steps, "star", operations::star, {constraints}, as_shown(inputs, least.star));
    record(steps, "D", operations::product, {objective_name(inputs), "star"}, as_shown(inputs, least.d));
  }
  record(steps, "delta", operations::mean, {decisive_name(inputs)}, least.delta, least.cycle);
}

void record_solutions(Derivation& steps, const Inputs& inputs, const Minimum& minimum, const Working& working,
                      const Optimal& answer) {
  const Solutions& all = working.all;
  const bool raised = working.k > 1;
  const auto id = [&](const std::string& name) { return raised ? "raised-" + name : name; };
  // Δ⁻¹ times a part of the objective, ⊕ a part of the constraints; either may be absent.
  const auto merge = [&](const char* name, Operation operation, const char* term, const char* constraint,
                         const StepValue& value) {
    Step step{id(name), operation, {}, value, {}, working.k};
    if (has(inputs, {term})) {
      step.operands = {term, id("delta")};
    }
    if (has(inputs, {constraint})) {
      step.operands.emplace_back(constraint);
    }
    steps.record(std::move(step));
  };

  if (raised) {
    record(steps, id("delta"), operations::cycle, {decisive_name(inputs)}, working.level, minimum.cycle);
  }
  merge("B", operations::merge, "A", "C", all.b);
  record(steps, id("generators"), operations::star, {id("B")}, all.generators);
  Step choice{id("u"), operations::choose, {}, working.u.entries()};
  if (has(inputs, {"p", "g"})) {
    merge("lower", operations::merge, "p", "g", all.lower.entries());
    choice.operands.push_back(id("lower"));
  }
  if (has(inputs, {"q", "h"})) {
    merge("s", operations::merge_conjugates, "q", "h", all.s.entries());
    record(steps, id("upper"), operations::ceiling, {id("generators"), id("s")}, all.upper);
    choice.operands.push_back(id("upper"));
  }
  const bool at_lower = working.u == all.lower;
  if (!at_lower) {
    steps.record(std::move(choice));
  }
  record(steps, id("x"), operations::product, {id("generators"), id(at_lower ? "lower" : "u")},
         working.x.entries());
  if (raised) {
    record(steps, "x", operations::root, {id("x")}, answer.x, {}, Number::fraction(1, working.k));
  }
}

}  // namespace tropical::minimize
