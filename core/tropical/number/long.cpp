// WASM flags: -sINLINING_LIMIT=0
#include "tropical/number/long.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <utility>

namespace tropical {
namespace {

constexpr int most_places = 37;

int trailing_zeros(Long value) {
  const auto low = static_cast<std::uint64_t>(value);
  return low != 0 ? std::countr_zero(low) : 64 + std::countr_zero(static_cast<std::uint64_t>(value >> 64));
}

// Stein's algorithm, for an odd a.
std::uint64_t odd_divisor(std::uint64_t a, std::uint64_t b) {
  while (b != 0) {
    b >>= std::countr_zero(b);
    const std::uint64_t least = std::min(a, b);
    b = std::max(a, b) - least;
    a = least;
  }
  return a;
}

}  // namespace

Long greatest_common_divisor(Long a, Long b) {
  if (a == 0 || b == 0) {
    return a | b;
  }
  // Without its twos, a power of ten mostly fits 64 bits.
  const int twos = trailing_zeros(a | b);
  b >>= trailing_zeros(b);
  while (((a | b) >> 64) != 0 && a != 0) {
    a >>= trailing_zeros(a);
    if (a < b) {
      std::swap(a, b);
    }
    a %= b;
  }
  return (a == 0 ? b : odd_divisor(static_cast<std::uint64_t>(b), static_cast<std::uint64_t>(a))) << twos;
}

UnsignedLong power_of_ten(int exponent) {
  UnsignedLong result = 1;
  for (; exponent > 18; exponent -= 18) {
    result *= 1'000'000'000'000'000'000;
  }
  static constexpr auto powers = [] {
    std::array<std::uint64_t, 19> table{1};
    for (std::size_t i = 1; i < table.size(); ++i) {
      table[i] = table[i - 1] * 10;
    }
    return table;
  }();
  return result * powers[static_cast<std::size_t>(exponent)];
}

// A quotient of 56 bits with a sticky last bit rounds to the nearest double. Floating point comes close to
// it, so the remainder is small, and is right although its terms overflow.
double nearest_double(LongFraction fraction) {
  const auto size = static_cast<UnsignedLong>(fraction.top < 0 ? -fraction.top : fraction.top);
  const double rough = approximate(static_cast<Long>(size)) / approximate(fraction.bottom);
  if (size == 0) {
    return 0;
  }
  const int shift = 56 - std::ilogb(rough);
  const UnsignedLong top = shift < 128 ? size << std::max(shift, 0) : 0;
  const Long bottom = fraction.bottom << std::max(-shift, 0);
  auto quotient = static_cast<std::int64_t>(std::ldexp(rough, shift));
  const auto remainder = [&] {
    return static_cast<Long>(top - static_cast<UnsignedLong>(quotient) * static_cast<UnsignedLong>(bottom));
  };
  quotient += static_cast<std::int64_t>(approximate(remainder()) / approximate(bottom)) - 2;
  Long rest = remainder();
  for (; rest >= bottom; rest -= bottom) {
    ++quotient;
  }
  quotient |= rest == 0 ? 0 : 1;
  return std::ldexp(static_cast<double>(fraction.top < 0 ? -quotient : quotient), -shift);
}

// The two differ by a few units of the decimal's last place at most, so overflow hides no difference.
bool prints_as(LongFraction fraction, double nearest) {
  const auto [digits, places] = printed_decimal(nearest);
  return static_cast<UnsignedLong>(digits) * power_of_ten(std::max(-places, 0)) *
             static_cast<UnsignedLong>(fraction.bottom) ==
         static_cast<UnsignedLong>(fraction.top) * power_of_ten(std::max(places, 0));
}

std::optional<std::string> decimal_text(LongFraction fraction) {
  const int twos = trailing_zeros(fraction.bottom);
  if (twos > most_places) {
    return std::nullopt;
  }
  int fives = 0;
  Long odd = 1;
  for (; odd < fraction.bottom >> twos && fives <= most_places; odd += odd << 2) {
    ++fives;
  }
  const int places = std::max(twos, fives);
  if (odd != fraction.bottom >> twos || places > most_places) {
    return std::nullopt;
  }
  const auto factor = static_cast<Long>(power_of_ten(places - fives) >> (places - fives) << (places - twos));
  if (std::abs(approximate(fraction.top)) * approximate(factor) >= 9e36) {
    return std::nullopt;
  }
  // From the last digit to the first, in groups that fit 64 bits.
  constexpr int group_size = 19;
  const auto size = static_cast<UnsignedLong>((fraction.top < 0 ? -fraction.top : fraction.top) * factor);
  const auto high = static_cast<std::uint64_t>(size / power_of_ten(group_size));
  auto group = static_cast<std::uint64_t>(size - high * power_of_ten(group_size));
  std::array<char, most_places + 4> text{};
  std::size_t first = text.size();
  for (int at = 0; at <= places || group != 0 || (high != 0 && at < group_size); ++at) {
    if (at == places && first < text.size()) {
      text[--first] = '.';
    }
    if (group % 10 != 0 || at >= places || first < text.size()) {
      text[--first] = static_cast<char>('0' + group % 10);
    }
    group = at + 1 == group_size ? high : group / 10;
  }
  if (fraction.top < 0) {
    text[--first] = '-';
  }
  return std::string(text.data() + first, text.size() - first);
}

std::optional<LongFraction> long_fraction(Decimal value) {
  for (; value.places > 0 && value.digits % 10 == 0; value.digits /= 10) {
    --value.places;
  }
  constexpr int most_zeros = 18;  // After 19 digits.
  if (value.places > most_places || value.places < -most_zeros) {
    return std::nullopt;
  }
  const auto shift = static_cast<Long>(power_of_ten(std::abs(value.places)));
  return value.places < 0 ? LongFraction{value.digits * shift, 1} : LongFraction{value.digits, shift};
}

Number to_number(Decimal decimal) {
  if (const auto fraction = long_fraction(decimal)) {
    return to_number(*fraction);
  }
  const Number shift = power(10, static_cast<std::uint64_t>(std::abs(decimal.places)));
  return decimal.places < 0 ? decimal.digits * shift : decimal.digits / shift;
}

}  // namespace tropical
