#pragma once

#include <cstdint>

namespace tropical {

// factor · base^exponent, in about 2 log₂ exponent products.
template <typename Value>
Value times_power(Value factor, Value base, std::uint64_t exponent) {
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) {
      factor = factor * base;
    }
    if (exponent > 1) {
      base = base * base;
    }
  }
  return factor;
}

}  // namespace tropical
