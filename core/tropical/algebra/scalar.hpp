#pragma once

#include <utility>

#include "tropical/number/number.hpp"
#include "tropical/number/semifield.hpp"

namespace tropical {

// An element of S, written as in the paper: + is ⊕, * is ⊗, and < is the semifield's order.
template <Semifield S>
class Scalar {
 public:
  Scalar() : number_(S::zero()) {}
  explicit Scalar(Number number) : number_(std::move(number)) {}

  static Scalar zero() { return {}; }
  static Scalar one() { return Scalar(S::one()); }

  const Number& number() const { return number_; }
  bool is_zero() const { return !S::contains(number_); }

  // 𝟘 has no inverse. As in a conjugate transpose it stays 𝟘; callers for whom that matters test first.
  Scalar inverse() const { return is_zero() ? zero() : Scalar(S::inverse(number_)); }

  Scalar& operator+=(Scalar other) {
    if (*this < other) {
      *this = std::move(other);
    }
    return *this;
  }

  friend Scalar operator+(const Scalar& a, const Scalar& b) { return a < b ? b : a; }
  friend Scalar operator*(const Scalar& a, const Scalar& b) {
    return a.is_zero() || b.is_zero() ? zero() : Scalar(S::times(a.number_, b.number_));
  }

  friend bool operator==(const Scalar& a, const Scalar& b) { return a.number_ == b.number_; }
  friend bool operator<(const Scalar& a, const Scalar& b) { return S::less(a.number_, b.number_); }
  friend bool operator>(const Scalar& a, const Scalar& b) { return b < a; }
  friend bool operator<=(const Scalar& a, const Scalar& b) { return !(b < a); }
  friend bool operator>=(const Scalar& a, const Scalar& b) { return !(a < b); }

 private:
  Number number_;
};

}  // namespace tropical
