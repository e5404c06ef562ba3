// WASM flags: -sINLINING_LIMIT=0 -DBOOST_EXCEPTION_DISABLE
#include <algorithm>
#include <cmath>

#include "tropical/number/big_integer.hpp"
#include "tropical/number/long.hpp"

namespace tropical {
namespace {

using namespace big;

// A positive double, mantissa × 2^exponent, and which numbers round to it.
struct Binary {
  std::int64_t mantissa;
  int exponent;
  bool is_power_of_two;  // Then the doubles below it lie twice as close.
};

// The digits of the nearest decimal that rounds to the double, or 0 if it has none with so few places.
// The double lies `below` above the decimal `digits`. Decimals lie `unit` apart, and doubles `gap`.
template <class Integer>
std::int64_t digits_that_serve(const Binary& value, std::int64_t digits, const Integer& below,
                               const Integer& unit, const Integer& gap) {
  const Integer above = unit - below;
  const Integer reach = gap + (value.mantissa % 2 == 0 ? 1 : 0);  // A tie rounds to the even one.
  const Integer twice = below + below;
  const bool lower_serves = (value.is_power_of_two ? twice + twice : twice) < reach;
  const bool upper_serves = above + above < reach;
  const bool upper_is_nearer = above < below + digits % 2;
  if (upper_serves && (upper_is_nearer || !lower_serves)) {
    return digits + 1;
  }
  return lower_serves ? digits : 0;
}

[[gnu::cold, gnu::noinline]] std::int64_t digits_in_big_integers(const Binary& value, int places, int up,
                                                                 int down) {
  const BigInt gap = fives_and_twos(std::max(places, 0), up);
  const BigInt unit = fives_and_twos(std::max(-places, 0), down);
  const BigInt size = times(gap, value.mantissa);
  const BigInt digits = over(size, unit);
  return digits_that_serve<BigInt>(value, static_cast<std::int64_t>(long_of(digits)),
                                   size - times(digits, unit), unit, gap);
}

std::int64_t digits_at(const Binary& value, int places) {
  const int up = std::max(value.exponent + places, 0);
  const int down = std::max(-value.exponent - places, 0);
  constexpr int long_places = 31;  // 5³¹ times a mantissa fits 126 bits.
  constexpr int long_shift = 72;   // So does this power of two.
  if (std::abs(places) <= long_places && up <= long_shift) {
    const auto fives = static_cast<Long>(power_of_ten(std::abs(places)) >> std::abs(places));
    const Long gap = (places > 0 ? fives : 1) << up;
    const Long unit = (places > 0 ? 1 : fives) << down;
    const Long size = gap * value.mantissa;
    const auto digits = static_cast<std::int64_t>(places >= 0 ? size >> down : size / unit);
    return digits_that_serve<Long>(value, digits, size - digits * unit, unit, gap);
  }
  return digits_in_big_integers(value, places, up, down);
}

}  // namespace

Decimal printed_decimal(double value) {
  if (value == 0) {
    return {0, 0};
  }
  constexpr std::int64_t leading_bit = std::int64_t{1} << 52;
  const auto bits = __builtin_bit_cast(std::int64_t, std::abs(value));
  const auto biased = static_cast<int>(bits >> 52);
  const std::int64_t fraction = bits % leading_bit;
  const Binary binary{biased > 0 ? leading_bit + fraction : fraction, std::max(biased, 1) - 1075,
                      fraction == 0 && biased > 1};
  // Begin with decimals that lie further apart than doubles do.
  for (int places = static_cast<int>(std::floor(-binary.exponent * 0.30102999566398120));; ++places) {
    if (const std::int64_t digits = digits_at(binary, places); digits != 0) {
      return {value < 0 ? -digits : digits, places};
    }
  }
}

}  // namespace tropical
