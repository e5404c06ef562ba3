#pragma once

#include <span>
#include <string>

#include "tropical/number/number.hpp"

namespace tropical {

// Each number as to_string() writes it, and a space. Far quicker than that for a long list of short numbers.
std::string joined_text(std::span<const Number> numbers);

}  // namespace tropical
