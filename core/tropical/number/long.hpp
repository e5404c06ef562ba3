#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "tropical/number/number.hpp"

// Between inline numbers and big ones: fractions of 128-bit integers, which hold what doubles print as.
namespace tropical {

__extension__ using Long = __int128;
__extension__ using UnsignedLong = unsigned __int128;

// Not always in lowest terms. The denominator is positive.
struct LongFraction {
  Long top;
  Long bottom;
};

// digits ÷ 10^places
struct Decimal {
  std::int64_t digits;
  int places;
};

// Wrong by less than one part in 2⁵¹.
[[gnu::always_inline]] inline double approximate(Long value) {
  const auto low = static_cast<std::int64_t>(value);
  return static_cast<double>(static_cast<std::int64_t>((value - low) >> 64)) * 0x1p64 +
         static_cast<double>(low);
}

// Of two numbers that are not negative.
Long greatest_common_divisor(Long a, Long b);

// Past 10³⁸, this is only right modulo 2¹²⁸.
UnsignedLong power_of_ten(int exponent);

// The denominator must be below 2¹²⁰.
double nearest_double(LongFraction fraction);

// Whether the fraction is just what its nearest double prints as.
bool prints_as(LongFraction fraction, double nearest);

// Nothing unless the fraction is a decimal of at most 37 digits, with only twos and fives in its denominator.
std::optional<std::string> decimal_text(LongFraction fraction);

// The shortest decimal that rounds to a finite double, followed by zeros until its last place is about as
// fine as the gap between doubles.
Decimal printed_decimal(double value);

// Each gives nothing if a part would reach 2¹²⁶. The value must be finite.
std::optional<LongFraction> long_fraction(const Number& value);
std::optional<LongFraction> long_fraction(Decimal value);

Number to_number(LongFraction fraction);
Number to_number(Decimal decimal);

}  // namespace tropical
