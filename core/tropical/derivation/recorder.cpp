#include "tropical/derivation/recorder.hpp"

namespace tropical {

void record(Derivation& steps, std::string_view id, Operation operation,
            std::initializer_list<std::string_view> operands, const StepValue& value, const Indices& at,
            const std::optional<Number>& exponent) {
  Step step{std::string(id), operation, {}, value, at, exponent};
  for (const std::string_view operand : operands) {
    step.operands.emplace_back(operand);
  }
  steps.record(std::move(step));
}

std::string numbered(std::string_view stem, std::size_t number) {
  return std::string(stem) + "-" + std::to_string(number);
}

Traces record_powers(Derivation& steps, const AnySemifield& field, const Grid& a, const std::string& name,
                     std::string_view stem) {
  Traces traces{{field.trace(a)}, {name}};
  Grid power = a;
  for (std::size_t exponent = 2; exponent <= a.rows(); ++exponent) {
    const std::string id = numbered(stem, exponent);
    power = field.product(power, a);
    record(steps, id, operations::product, {traces.powers.back(), name}, power, {},
           static_cast<std::int64_t>(exponent));
    traces.values.push_back(field.trace(power));
    traces.powers.push_back(id);
  }
  return traces;
}

}  // namespace tropical
