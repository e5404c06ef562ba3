// WASM flags: -sINLINING_LIMIT=0 -DBOOST_EXCEPTION_DISABLE

// Boost 1.74 derives from std::unary_function unless told not to, and a current libc++ has none.
#define BOOST_NO_CXX98_FUNCTION_BASE

#include "tropical/number/number.hpp"

#include <algorithm>
#include <atomic>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "tropical/base/error.hpp"
#include "tropical/number/number_reading.hpp"
#include "tropical/number/squaring.hpp"

namespace tropical {

namespace mp = boost::multiprecision;
using BigInt = mp::number<mp::cpp_int_backend<>, mp::et_off>;

// The only place that sees Boost.Multiprecision, which is slow to compile.
struct BigRational {
  BigInt numerator;
  BigInt denominator;
  mutable std::atomic<std::size_t> references = 0;  // Threads may share a number.

  static BigRational of(const Number& n) {
    return n.is_inline() ? BigRational{n.numerator_, n.denominator_}
                         : BigRational{n.big_->numerator, n.big_->denominator};
  }

  // The fraction must be in lowest terms, with a positive denominator.
  static Number store(BigInt top, BigInt bottom) {
    if (abs(top) < Number::inline_limit && bottom <= std::numeric_limits<std::int32_t>::max()) {
      return {top.convert_to<std::int64_t>(), bottom.convert_to<std::int32_t>()};
    }
    if (std::max(msb(abs(top)), msb(bottom)) >= Number::max_bits) {
      throw InputError("number-too-large", "A number in this calculation grew past 19,000 digits.");
    }
    Number number(top.sign(), -1);
    number.big_ = new BigRational{std::move(top), std::move(bottom)};
    return number;
  }

  static Number reduce(const BigInt& top, const BigInt& bottom) {
    if (bottom == 1) {
      return store(top, bottom);
    }
    const BigInt common = gcd(abs(top), abs(bottom)) * bottom.sign();
    return store(top / common, bottom / common);
  }
};

void intrusive_ptr_add_ref(const BigRational* big) noexcept { ++big->references; }

void intrusive_ptr_release(const BigRational* big) noexcept {
  if (--big->references == 0) {
    delete big;
  }
}

namespace {

bool product_fits(std::int64_t a, std::int64_t b, std::int64_t& product) {
  return !__builtin_mul_overflow(a, b, &product);
}

// Both numerators over the product of the denominators, if 64 bits hold them.
bool cross_multiply(const Number& a, const Number& b, std::int64_t& left, std::int64_t& right) {
  return a.is_inline() && b.is_inline() && product_fits(a.inline_numerator(), b.inline_denominator(), left) &&
         product_fits(b.inline_numerator(), a.inline_denominator(), right);
}

unsigned remove_factor(BigInt& n, unsigned factor) {
  unsigned count = 0;
  for (; n % factor == 0; n /= factor) {
    ++count;
  }
  return count;
}

// Boost's own conversion would link the whole of the C++ locale library into the module.
std::string digits_of(BigInt n) {
  constexpr std::uint32_t group = 1'000'000'000;
  std::string low_digits;
  for (; n >= group; n /= group) {
    low_digits.insert(0, std::to_string(group + BigInt(n % group).convert_to<std::uint32_t>()), 1);
  }
  return std::to_string(n.convert_to<std::uint32_t>()) + low_digits;
}

std::string inline_to_string(std::int64_t numerator, std::int64_t denominator) {
  // A denominator of 31 bits gives at most 30 places, if they end at all.
  std::string places;
  std::int64_t rest = std::abs(numerator) % denominator;
  for (; rest != 0 && places.size() < 30; rest = rest * 10 % denominator) {
    places += static_cast<char>('0' + rest * 10 / denominator);
  }
  if (rest != 0) {
    return std::to_string(numerator) + "/" + std::to_string(denominator);
  }
  return (numerator < 0 ? "-" : "") + std::to_string(std::abs(numerator) / denominator) + "." + places;
}

}  // namespace

Number Number::fraction(std::int64_t numerator, std::int64_t denominator) {
  if (fits(numerator) && denominator > 0) {
    const std::int64_t common = denominator == 1 ? 1 : std::gcd(numerator, denominator);
    if (denominator / common <= std::numeric_limits<std::int32_t>::max()) {
      return {numerator / common, static_cast<std::int32_t>(denominator / common)};
    }
  }
  return BigRational::reduce(numerator, denominator);
}

Number Number::printed(double value) {
  if (auto decimal = short_decimal(value)) {
    return std::move(*decimal);
  }
  constexpr int least_exponent = -1074;
  const int exponent = std::max(std::ilogb(value) - 52, least_exponent);
  const auto mantissa = static_cast<std::int64_t>(std::ldexp(std::abs(value), -exponent));
  const int tie_rounds_here = mantissa % 2 == 0 ? 1 : 0;
  const int steps_below = mantissa == std::int64_t{1} << 52 && exponent > least_exponent ? 4 : 2;
  // Begin with decimals that lie further apart than doubles do. `gap` is that of doubles, over `unit`.
  for (int places = static_cast<int>(std::floor(-exponent * 0.30102999566398120));; ++places) {
    const BigInt up = pow(BigInt(10), static_cast<unsigned>(std::max(places, 0)));
    const BigInt down = pow(BigInt(10), static_cast<unsigned>(std::max(-places, 0)));
    const BigInt gap = up << std::max(exponent, 0);
    const BigInt unit = down << std::max(-exponent, 0);
    const BigInt digits = gap * mantissa / unit;
    const BigInt below = gap * mantissa - digits * unit;
    const BigInt above = unit - below;
    const bool lower_serves = (below * steps_below).compare(gap) < tie_rounds_here;
    const bool upper_serves = (above * 2).compare(gap) < tie_rounds_here;
    if (lower_serves || upper_serves) {
      const bool upper_is_nearer = above.compare(below) < (digits % 2 == 0 ? 0 : 1);
      const int carry = upper_serves && (upper_is_nearer || !lower_serves) ? 1 : 0;
      return BigRational::reduce((digits + carry) * down * (value < 0 ? -1 : 1), up);
    }
  }
}

Number Number::add(const Number& a, const Number& b) {
  std::int64_t left = 0;
  std::int64_t right = 0;
  if (cross_multiply(a, b, left, right) && fits(left) && fits(right)) {
    return fraction(left + right, std::int64_t{a.denominator_} * b.denominator_);
  }
  const BigRational x = BigRational::of(a);
  const BigRational y = BigRational::of(b);
  return BigRational::reduce(x.numerator * y.denominator + y.numerator * x.denominator,
                             x.denominator * y.denominator);
}

Number Number::multiply(const Number& a, const Number& b) {
  std::int64_t top = 0;
  if (a.is_inline() && b.is_inline() && product_fits(a.numerator_, b.numerator_, top)) {
    return fraction(top, std::int64_t{a.denominator_} * b.denominator_);
  }
  const BigRational x = BigRational::of(a);
  const BigRational y = BigRational::of(b);
  return BigRational::reduce(x.numerator * y.numerator, x.denominator * y.denominator);
}

int Number::compare(const Number& a, const Number& b) {
  if (!a.is_finite() || !b.is_finite()) {
    return (a.is_finite() ? 0 : a.sign()) - (b.is_finite() ? 0 : b.sign());
  }
  std::int64_t left = 0;
  std::int64_t right = 0;
  if (cross_multiply(a, b, left, right)) {
    return static_cast<int>(left > right) - static_cast<int>(left < right);
  }
  const BigRational x = BigRational::of(a);
  const BigRational y = BigRational::of(b);
  return (x.numerator * y.denominator).compare(y.numerator * x.denominator);
}

Number Number::negate_big() const { return BigRational::store(-big_->numerator, big_->denominator); }

Number Number::numerator() const {
  return is_inline() ? Number(numerator_) : BigRational::store(big_->numerator, 1);
}

Number Number::denominator() const {
  return is_inline() ? Number(denominator_) : BigRational::store(big_->denominator, 1);
}

Number Number::floor() const {
  const BigRational x = BigRational::of(*this);
  const int below = sign() < 0 && x.denominator != 1 ? 1 : 0;
  return BigRational::store(x.numerator / x.denominator - below, 1);
}

Number Number::reciprocal() const {
  if (is_inline()) {
    return fraction(std::int64_t{denominator_} * sign(), numerator_ * sign());
  }
  return BigRational::store(big_->denominator * sign(), abs(big_->numerator));
}

double Number::to_double() const {
  constexpr std::int64_t exact_in_double = std::int64_t{1} << 53;
  if (!is_finite()) {
    return sign() * std::numeric_limits<double>::infinity();
  }
  if (is_inline() && std::abs(numerator_) <= exact_in_double) {
    return static_cast<double>(numerator_) / denominator_;
  }
  // A 62-bit quotient with a sticky last bit rounds to the nearest double.
  const BigRational x = BigRational::of(*this);
  const int shift = 62 + static_cast<int>(msb(x.denominator)) - static_cast<int>(msb(abs(x.numerator)));
  const BigInt top = abs(x.numerator) << std::max(shift, 0);
  const BigInt bottom = x.denominator << std::max(-shift, 0);
  const std::uint64_t quotient = (top / bottom).convert_to<std::uint64_t>() | (top % bottom == 0 ? 0U : 1U);
  return sign() * std::ldexp(static_cast<double>(quotient), -shift);
}

std::string Number::to_string() const {
  if (is_inline_integer()) {
    return std::to_string(numerator_);
  }
  if (!is_finite()) {
    return sign() < 0 ? "-inf" : "inf";
  }
  if (is_inline()) {
    return inline_to_string(numerator_, denominator_);
  }
  const BigRational& x = *big_;
  const std::string minus = sign() < 0 ? "-" : "";
  BigInt rest = x.denominator;
  const unsigned twos = remove_factor(rest, 2);
  const unsigned places = std::max(twos, remove_factor(rest, 5));
  if (rest != 1) {
    return minus + digits_of(abs(x.numerator)) + "/" + digits_of(x.denominator);
  }
  std::string digits = digits_of(abs(x.numerator) * pow(BigInt(10), places) / x.denominator);
  if (digits.size() <= places) {
    digits.insert(0, places + 1 - digits.size(), '0');
  }
  if (places > 0) {
    digits.insert(digits.size() - places, ".");
  }
  return minus + digits;
}

Number power(Number base, std::uint64_t exponent) {
  return times_power<Number>(1, std::move(base), exponent);
}

}  // namespace tropical
