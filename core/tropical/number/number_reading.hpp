#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "tropical/number/number.hpp"

namespace tropical {

inline constexpr std::size_t max_digits = 2000;
inline constexpr int max_exponent = 1000;

// Reads "4", "010", "-0.1", "1e3", "-7/3", "inf" and "-inf". Throws an InputError with no place.
Number read_number(std::string_view text);

// The decimal that a double prints as, if it has at most 15 digits; infinities too.
std::optional<Number> short_decimal(double value);

}  // namespace tropical
