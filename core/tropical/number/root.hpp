#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "tropical/number/number.hpp"

namespace tropical {

// An exact real, coefficient × radicand^(power/index) in ordinary arithmetic: a cycle's geometric mean, or
// an entry of its eigenvector. With 0 < power < index it is irrational; with power 0, just the coefficient.
class Root {
 public:
  Root() = default;
  Root(Number rational) : coefficient_(std::move(rational)) {}

  // radicand^(1/index) for a positive radicand, with the least index that can express it.
  static Root of(Number radicand, std::int64_t index);

  bool is_rational() const { return power_ == 0; }
  const Number& coefficient() const { return coefficient_; }
  std::int64_t index() const { return index_; }

  // This to the power index(), which is rational.
  Number raised() const;

  // factor × this^exponent.
  Root scaled_power(const Number& factor, std::int64_t exponent) const;

  double log10() const;

  // "7/3", "(2/3)^(1/2)", or where that would be long, "0.5*3^(7/200)".
  std::string to_string() const;

  // A positive value rounded to ten digits: "1.414213562", "3.16227766e-20".
  std::string to_decimal() const;

  friend bool operator<(const Root& a, const Root& b);
  friend bool operator==(const Root& a, const Root& b) { return !(a < b) && !(b < a); }

 private:
  Number coefficient_;
  Number radicand_ = 1;
  std::int64_t power_ = 0;
  std::int64_t index_ = 1;
};

using Roots = std::vector<Root>;

}  // namespace tropical
