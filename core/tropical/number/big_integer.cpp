// WASM flags: -sINLINING_LIMIT=0 -mbulk-memory -DBOOST_EXCEPTION_DISABLE
#include "tropical/number/big_integer.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <utility>

#include "tropical/base/work.hpp"
#include "tropical/number/squaring.hpp"

namespace tropical::big {
namespace {

constexpr int limb_bits = std::numeric_limits<mp::limb_type>::digits;

// Counts an operation that goes over every pair of 32-bit words so many times.
void spend_on(const BigInt& a, const BigInt& b, double passes) {
  work::spend(heap_steps + passes * (bits_of(a) / 32.0 + 1) * (bits_of(b) / 32.0 + 1));
}

// n ÷ 2^shift, which must fit 63 bits.
std::int64_t bits_from(const BigInt& n, unsigned shift) {
  UnsignedLong top = 0;
  for (unsigned i = n.backend().size(); i-- > shift / limb_bits;) {
    top = (top << limb_bits) | n.backend().limbs()[i];
  }
  return static_cast<std::int64_t>(top >> (shift % limb_bits));
}

// Lehmer's method (Knuth, section 4.5.2): as many of Euclid's steps on u ≥ v as their leading bits decide,
// applied in one pass. Boost's own copies both numbers several times a step. Says whether there was any.
bool take_euclid_steps(BigInt& u, BigInt& v) {
  const unsigned shift = bits_of(u) - 60;
  std::int64_t x = bits_from(u, shift);
  std::int64_t y = bits_from(v, shift);
  std::int64_t a = 1;
  std::int64_t b = 0;
  std::int64_t c = 0;
  std::int64_t d = 1;
  while (y + c > 0 && y + d > 0) {
    const std::int64_t q = (x + a) / (y + c);
    if (q != (x + b) / (y + d) || std::abs(b - q * d) >= std::int64_t{1} << 30) {
      break;
    }
    a = std::exchange(c, a - q * c);
    b = std::exchange(d, b - q * d);
    x = std::exchange(y, x - q * y);
  }
  if (b == 0) {
    return false;
  }
  const unsigned size = u.backend().size();
  const unsigned shorter = v.backend().size();
  v.backend().resize(size, size);
  mp::limb_type* const first = u.backend().limbs();
  mp::limb_type* const second = v.backend().limbs();
  mp::signed_double_limb_type new_u = 0;
  mp::signed_double_limb_type new_v = 0;
  for (unsigned i = 0; i < size; ++i) {
    const mp::signed_double_limb_type old_u = first[i];
    const mp::signed_double_limb_type old_v = i < shorter ? second[i] : 0;
    new_u = (new_u >> limb_bits) + a * old_u + b * old_v;
    new_v = (new_v >> limb_bits) + c * old_u + d * old_v;
    first[i] = static_cast<mp::limb_type>(new_u);
    second[i] = static_cast<mp::limb_type>(new_v);
  }
  u.backend().normalize();
  v.backend().normalize();
  return true;
}

}  // namespace

unsigned bits_of(const BigInt& n) {
  const auto& limbs = n.backend();
  return limbs.size() * limb_bits - static_cast<unsigned>(std::countl_zero(limbs.limbs()[limbs.size() - 1]));
}

Long long_of(const BigInt& n) {
  Long size = 0;
  for (unsigned i = n.backend().size(); i-- > 0;) {
    size = (size << limb_bits) | n.backend().limbs()[i];
  }
  return n.sign() < 0 ? -size : size;
}

BigInt big_of(Long value) {
  constexpr unsigned count = 128 / limb_bits;
  BigInt n;
  n.backend().resize(count, count);
  Long size = value < 0 ? -value : value;
  for (unsigned i = 0; i < count; ++i, size >>= limb_bits) {
    n.backend().limbs()[i] = static_cast<mp::limb_type>(size);
  }
  n.backend().normalize();
  n.backend().sign(value < 0);
  return n;
}

[[gnu::noinline]] BigInt times(const BigInt& a, const BigInt& b) {
  spend_on(a, b, 1);
  return a * b;
}

[[gnu::noinline]] BigInt over(const BigInt& a, const BigInt& b) {
  if (b == 1) {
    return a;
  }
  BigInt quotient = a / b;
  spend_on(quotient, b, 2);
  return quotient;
}

[[gnu::noinline]] BigInt fives_and_twos(int fives, int twos) {
  return times_power<BigInt>(1, 5, static_cast<std::uint64_t>(fives), times) << twos;
}

BigInt common_factor(const BigInt& a, const BigInt& positive) {
  if (positive == 1 || a == 0) {
    return positive;
  }
  BigInt u = abs(a);
  BigInt v = positive;
  if (u < v) {
    u.swap(v);
  }
  work::spend(heap_steps);
  while (!is_long(u) && v != 0) {
    work::spend(2 * heap_steps + bits_of(u) / 16.0);
    if (!take_euclid_steps(u, v)) {
      u -= times(over(u, v), v);
      u.swap(v);
    }
  }
  return v == 0 ? u : big_of(greatest_common_divisor(long_of(u), long_of(v)));
}

int remove_fives(BigInt& n) {
  int count = 0;
  for (const auto& [factor, fives] : {std::pair{1'220'703'125U, 13}, {5U, 1}}) {
    for (; n % factor == 0; n /= factor) {
      count += fives;
    }
  }
  return count;
}

// Boost's own conversion would link the whole of the C++ locale library into the module.
std::string digits_of(BigInt n) {
  constexpr std::uint32_t group = 1'000'000'000;
  spend_on(n, n, 3);
  std::string low_digits;
  for (; n >= group; n /= group) {
    low_digits.insert(0, std::to_string(group + BigInt(n % group).convert_to<std::uint32_t>()), 1);
  }
  return std::to_string(n.convert_to<std::uint32_t>()) + low_digits;
}

}  // namespace tropical::big
