#pragma once

#include <cstdint>
#include <functional>

namespace tropical {

// factor · base^exponent, in about 2 log₂ exponent products.
template <class Value, class Multiply = std::multiplies<>>
Value times_power(Value factor, Value base, std::uint64_t exponent, Multiply multiply = {}) {
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) {
      factor = multiply(factor, base);
    }
    if (exponent > 1) {
      base = multiply(base, base);
    }
  }
  return factor;
}

}  // namespace tropical
