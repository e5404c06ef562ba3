#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tropical/algebra/any_semifield.hpp"
#include "tropical/derivation/derivation.hpp"

namespace tropical {

// Builds a step out of line. Braces at each call site would swell the module.
void record(Derivation& steps, std::string_view id, Operation operation,
            std::initializer_list<std::string_view> operands, const StepValue& value, const Indices& at = {},
            const std::optional<Number>& exponent = {});

// "power-2".
std::string numbered(std::string_view stem, std::size_t number);

// Records A² … Aⁿ as stem-2 … stem-n. Gives tr A … tr Aⁿ, and the names of A and those powers.
struct Traces {
  Numbers values;
  std::vector<std::string> powers;
};

Traces record_powers(Derivation& steps, const AnySemifield& field, const Grid& a, const std::string& name,
                     std::string_view stem);

}  // namespace tropical
