// WASM flags: -sINLINING_LIMIT=0 -mbulk-memory -DBOOST_EXCEPTION_DISABLE
#include "tropical/number/number.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "tropical/base/error.hpp"
#include "tropical/base/work.hpp"
#include "tropical/number/big_integer.hpp"
#include "tropical/number/long.hpp"
#include "tropical/number/number_reading.hpp"
#include "tropical/number/squaring.hpp"

namespace tropical {

using namespace big;

struct BigRational {
  BigInt numerator;
  BigInt denominator;
  mutable std::atomic<std::size_t> references = 0;  // Threads may share a number.

  [[gnu::noinline]] static BigRational of(const Number& n) {
    return n.is_inline() ? BigRational{n.numerator_, n.denominator_}
                         : BigRational{n.big_->numerator, n.big_->denominator};
  }

  // The fraction must be in lowest terms, with a positive denominator.
  static Number store(BigInt top, BigInt bottom) {
    if (bits_of(top) <= 62 && bits_of(bottom) <= 31) {
      return {static_cast<std::int64_t>(long_of(top)), static_cast<std::int32_t>(long_of(bottom))};
    }
    if (std::max(bits_of(top), bits_of(bottom)) > Number::max_bits) {
      throw InputError("number-too-large", "A number in this calculation grew past 19,000 digits.");
    }
    Number number(top.sign(), -1);
    number.big_ = new BigRational{std::move(top), std::move(bottom)};
    return number;
  }

  static const BigRational& held_by(const Number& n) { return *n.big_; }
};

void intrusive_ptr_add_ref(const BigRational* big) noexcept { ++big->references; }

void intrusive_ptr_release(const BigRational* big) noexcept {
  if (--big->references == 0) {
    delete big;
  }
}

namespace {

// What is counted for an operation on inline fractions.
constexpr double inline_steps = 30;

bool product_fits(std::int64_t a, std::int64_t b, std::int64_t& product) {
  if (a == static_cast<std::int32_t>(a) && b == static_cast<std::int32_t>(b)) {
    product = a * b;  // In WASM, the test for overflow is a call.
    return true;
  }
  return !__builtin_mul_overflow(a, b, &product);
}

// Both numerators over the product of the denominators, if 64 bits hold them.
bool cross_multiply(const Number& a, const Number& b, std::int64_t& left, std::int64_t& right) {
  return a.is_inline() && b.is_inline() && product_fits(a.inline_numerator(), b.inline_denominator(), left) &&
         product_fits(b.inline_numerator(), a.inline_denominator(), right);
}

}  // namespace

std::optional<LongFraction> long_fraction(const Number& value) {
  if (value.is_inline()) {
    return LongFraction{value.inline_numerator(), value.inline_denominator()};
  }
  const BigRational& x = BigRational::held_by(value);
  if (!is_long(x.numerator) || !is_long(x.denominator)) {
    return std::nullopt;
  }
  return LongFraction{long_of(x.numerator), long_of(x.denominator)};
}

Number to_number(LongFraction fraction) {
  work::spend(heap_steps);
  const auto [top, bottom] = fraction;
  const Long common = bottom == 1 ? 1 : greatest_common_divisor(top < 0 ? -top : top, bottom);
  return BigRational::store(big_of(top / common), big_of(bottom / common));
}

Number Number::fraction(std::int64_t numerator, std::int64_t denominator) {
  if (fits(numerator) && denominator > 0) {
    const std::int64_t common = denominator == 1 ? 1 : std::gcd(numerator, denominator);
    if (denominator / common <= std::numeric_limits<std::int32_t>::max()) {
      return {numerator / common, static_cast<std::int32_t>(denominator / common)};
    }
    return BigRational::store(numerator / common, denominator / common);
  }
  const Long sign = denominator < 0 ? -1 : 1;
  return to_number(LongFraction{sign * numerator, sign * denominator});
}

Number Number::printed(double value) {
  if (auto decimal = short_decimal(value)) {
    return std::move(*decimal);
  }
  return to_number(printed_decimal(value));
}

// Common factors are taken out first, while the numbers are short (Knuth, section 4.5.1).
Number Number::add(const Number& a, const Number& b) {
  work::spend(inline_steps);
  std::int64_t left = 0;
  std::int64_t right = 0;
  if (cross_multiply(a, b, left, right) && fits(left) && fits(right)) {
    return fraction(left + right, std::int64_t{a.denominator_} * b.denominator_);
  }
  const BigRational x = BigRational::of(a);
  const BigRational y = BigRational::of(b);
  const BigInt shared = common_factor(x.denominator, y.denominator);
  const BigInt x_only = over(x.denominator, shared);
  const BigInt top = times(x.numerator, over(y.denominator, shared)) + times(y.numerator, x_only);
  const BigInt common = common_factor(top, shared);
  return BigRational::store(over(top, common), times(x_only, over(y.denominator, common)));
}

Number Number::multiply(const Number& a, const Number& b) {
  work::spend(inline_steps);
  std::int64_t top = 0;
  if (a.is_inline() && b.is_inline() && product_fits(a.numerator_, b.numerator_, top)) {
    return fraction(top, std::int64_t{a.denominator_} * b.denominator_);
  }
  const BigRational x = BigRational::of(a);
  const BigRational y = BigRational::of(b);
  const BigInt first = common_factor(x.numerator, y.denominator);
  const BigInt second = common_factor(y.numerator, x.denominator);
  return BigRational::store(times(over(x.numerator, first), over(y.numerator, second)),
                            times(over(x.denominator, second), over(y.denominator, first)));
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
  if (x.denominator == y.denominator || a.sign() != b.sign()) {
    work::spend(heap_steps + bits_of(x.numerator) / 32.0);
    return x.numerator.compare(y.numerator);
  }
  return times(x.numerator, y.denominator).compare(times(y.numerator, x.denominator));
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
  return BigRational::store(over(x.numerator, x.denominator) - below, 1);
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
  if (const auto fraction = long_fraction(*this); fraction && (fraction->bottom >> 120) == 0) {
    return nearest_double(*fraction);
  }
  // A 62-bit quotient with a sticky last bit rounds to the nearest double.
  const BigRational x = BigRational::of(*this);
  const int shift = 62 + static_cast<int>(bits_of(x.denominator)) - static_cast<int>(bits_of(x.numerator));
  const BigInt top = abs(x.numerator) << std::max(shift, 0);
  const BigInt bottom = x.denominator << std::max(-shift, 0);
  const BigInt quotient = over(top, bottom);
  const auto sticky = static_cast<std::int64_t>(long_of(quotient)) | (times(quotient, bottom) == top ? 0 : 1);
  return sign() * std::ldexp(static_cast<double>(sticky), -shift);
}

std::string Number::to_string() const {
  if (is_inline_integer()) {
    return std::to_string(numerator_);
  }
  if (!is_finite()) {
    return sign() < 0 ? "-inf" : "inf";
  }
  const auto fraction = long_fraction(*this);
  if (auto text = fraction ? decimal_text(*fraction) : std::nullopt) {
    return std::move(*text);
  }
  const BigRational x = BigRational::of(*this);
  const std::string minus = sign() < 0 ? "-" : "";
  const auto twos = static_cast<int>(lsb(x.denominator));
  BigInt rest = x.denominator >> twos;
  const int fives = remove_fives(rest);
  if (rest != 1) {
    return minus + digits_of(abs(x.numerator)) + "/" + digits_of(x.denominator);
  }
  const int most = std::max(twos, fives);
  std::string digits = digits_of(times(abs(x.numerator), fives_and_twos(most - fives, most - twos)));
  const auto places = static_cast<std::size_t>(most);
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
