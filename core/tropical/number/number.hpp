#pragma once

#include <boost/smart_ptr/intrusive_ptr.hpp>
#include <cstddef>
#include <cstdint>
#include <string>

namespace tropical {

struct BigRational;
void intrusive_ptr_add_ref(const BigRational* big) noexcept;
void intrusive_ptr_release(const BigRational* big) noexcept;

// An exact rational, or ±∞. Everyday values are held inline in lowest terms, and larger ones on the
// heap; each value has only one of the two forms. Arithmetic needs finite operands.
class Number {
 public:
  // Beyond this many bits in a numerator or denominator, arithmetic throws "number-too-large".
  static constexpr std::size_t max_bits = 65536;

  Number() = default;
  Number(std::int64_t integer) : numerator_(integer) {
    if (!fits(integer)) {
      *this = fraction(integer, 1);
    }
  }

  static Number fraction(std::int64_t numerator, std::int64_t denominator);
  static Number infinity() { return {1, 0}; }

  // The decimal that a double prints as: the shortest that rounds to it. NaN is not allowed.
  static Number printed(double value);

  bool is_finite() const { return denominator_ != 0; }
  bool is_inline() const { return !big_; }
  bool is_inline_integer() const { return denominator_ == 1; }
  int sign() const { return static_cast<int>(numerator_ > 0) - static_cast<int>(numerator_ < 0); }

  // Meaningful only when is_inline().
  std::int64_t inline_numerator() const { return numerator_; }
  std::int32_t inline_denominator() const { return denominator_; }

  Number numerator() const;
  Number denominator() const;
  Number floor() const;
  Number reciprocal() const;
  double to_double() const;

  // A decimal where one is exact ("0.1"), else a fraction ("-7/3"), "inf" or "-inf".
  std::string to_string() const;

  Number operator-() const { return is_inline() ? Number(-numerator_, denominator_) : negate_big(); }

  friend Number operator+(const Number& a, const Number& b) {
    return a.is_inline_integer() && b.is_inline_integer() ? Number(a.numerator_ + b.numerator_) : add(a, b);
  }
  friend Number operator-(const Number& a, const Number& b) { return a + -b; }
  friend Number operator*(const Number& a, const Number& b) { return multiply(a, b); }
  friend Number operator/(const Number& a, const Number& b) { return a * b.reciprocal(); }

  friend bool operator==(const Number& a, const Number& b) {
    return a.numerator_ == b.numerator_ && a.denominator_ == b.denominator_ &&
           (a.is_inline() || compare(a, b) == 0);
  }
  friend bool operator<(const Number& a, const Number& b) {
    return a.is_inline() && a.denominator_ == b.denominator_ ? a.numerator_ < b.numerator_
                                                             : compare(a, b) < 0;
  }
  friend bool operator>(const Number& a, const Number& b) { return b < a; }
  friend bool operator<=(const Number& a, const Number& b) { return !(b < a); }
  friend bool operator>=(const Number& a, const Number& b) { return !(a < b); }

 private:
  friend BigRational;

  // Two inline numerators can be added, and one negated, without overflow.
  static constexpr std::int64_t inline_limit = std::int64_t{1} << 62;
  static constexpr bool fits(std::int64_t n) { return -inline_limit < n && n < inline_limit; }

  Number(std::int64_t numerator, std::int32_t denominator)
      : numerator_(numerator), denominator_(denominator) {}

  static Number add(const Number& a, const Number& b);
  static Number multiply(const Number& a, const Number& b);
  static int compare(const Number& a, const Number& b);
  Number negate_big() const;

  // ±1/0 is ±∞. A heap value keeps its sign here, over the denominator −1.
  std::int64_t numerator_ = 0;
  std::int32_t denominator_ = 1;
  boost::intrusive_ptr<const BigRational> big_;
};

// base to a whole power, by squaring.
Number power(Number base, std::uint64_t exponent);

}  // namespace tropical
