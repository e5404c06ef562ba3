#include "tropical/number/root.hpp"

#include <cmath>
#include <numeric>
#include <optional>

namespace tropical {
namespace {

Number whole_power(const Number& base, std::int64_t exponent) {
  return power(exponent < 0 ? base.reciprocal() : base, static_cast<std::uint64_t>(std::abs(exponent)));
}

// For integers past the range of a double too.
double log10_of_integer(const Number& integer) {
  const std::string digits = integer.to_string();
  double leading = 0;
  std::size_t used = 0;
  for (; used < digits.size() && used < 20; ++used) {
    leading = leading * 10 + (digits[used] - '0');
  }
  return std::log10(leading) + static_cast<double>(digits.size() - used);
}

double log10_of(const Number& number) {
  const double value = number.to_double();
  if (std::isnormal(value) || !number.is_finite() || number.sign() == 0) {
    return std::log10(value);
  }
  return log10_of_integer(number.numerator()) - log10_of_integer(number.denominator());
}

// 10^exponent as digits × 10^(scale − 9), with ten digits. Unlike pow, expm1 adds no tables to the module.
struct Rounded {
  std::int64_t digits;
  std::int64_t scale;
};

Rounded round_power_of_ten(double exponent) {
  constexpr double ln10 = 2.302585092994045684;
  const double scale = std::floor(exponent);
  const double digits = std::nearbyint((std::expm1((exponent - scale) * ln10) + 1) * 1e9);
  return {static_cast<std::int64_t>(digits), static_cast<std::int64_t>(scale)};
}

// The whole number whose index-th power is `integer`, if there is one, by Newton's method from above.
std::optional<Number> whole_root(const Number& integer, std::int64_t index) {
  const double size = log10_of(integer) / static_cast<double>(index);
  if (size < 0.3) {  // The root is less than 2.
    return integer == 1 ? std::optional<Number>(1) : std::nullopt;
  }
  const auto [digits, scale] = round_power_of_ten(size);
  Number root = (whole_power(10, scale - 9) * (digits + 2)).floor();
  while (whole_power(root, index) > integer) {
    root = ((root * (index - 1) + (integer / whole_power(root, index - 1)).floor()) / index).floor();
  }
  return whole_power(root, index) == integer ? std::optional(root) : std::nullopt;
}

}  // namespace

Root Root::of(Number radicand, std::int64_t index) {
  for (std::int64_t factor = 2; factor <= index; ++factor) {
    while (index % factor == 0) {
      const auto top = whole_root(radicand.numerator(), factor);
      const auto bottom = top ? whole_root(radicand.denominator(), factor) : std::nullopt;
      if (!bottom) {
        break;
      }
      radicand = *top / *bottom;
      index /= factor;
    }
  }
  if (index == 1) {
    return radicand;
  }
  Root root(1);
  root.radicand_ = std::move(radicand);
  root.power_ = 1;
  root.index_ = index;
  return root;
}

Number Root::raised() const {
  return is_rational() ? coefficient_ : whole_power(coefficient_, index_) * whole_power(radicand_, power_);
}

Root Root::scaled_power(const Number& factor, std::int64_t exponent) const {
  const std::int64_t total = power_ * exponent;
  const std::int64_t rest = (total % index_ + index_) % index_;
  Root result(factor * whole_power(coefficient_, exponent) * whole_power(radicand_, (total - rest) / index_));
  if (rest != 0) {
    const std::int64_t common = std::gcd(rest, index_);
    result.radicand_ = radicand_;
    result.power_ = rest / common;
    result.index_ = index_ / common;
  }
  return result;
}

double Root::log10() const {
  const double exponent = static_cast<double>(power_) / static_cast<double>(index_);
  return log10_of(coefficient_) + log10_of(radicand_) * exponent;
}

std::string Root::to_string() const {
  if (is_rational()) {
    return coefficient_.to_string();
  }
  // Under one root sign a number has just one spelling, but a high index would make it too long to read.
  const auto length = [](const Number& number) {
    return static_cast<std::int64_t>(number.to_string().size());
  };
  const bool worth_trying = length(coefficient_) * index_ + length(radicand_) * power_ <= 1000;
  const std::string whole = worth_trying ? raised().to_string() : "";
  const bool single = worth_trying && whole.size() <= 120;
  std::string text = single ? whole : radicand_.to_string();
  if (text.find('/') != std::string::npos) {
    text = "(" + text + ")";
  }
  if (!single && coefficient_ != 1) {
    text = coefficient_.to_string() + "*" + text;
  }
  return text + "^(" + std::to_string(single ? 1 : power_) + "/" + std::to_string(index_) + ")";
}

std::string Root::to_decimal() const {
  const auto [digits, scale] = round_power_of_ten(log10());
  const bool plain = std::abs(scale) < 9;
  const std::string text = (whole_power(10, (plain ? scale : 0) - 9) * digits).to_string();
  return plain ? text : text + "e" + std::to_string(scale);
}

bool operator<(const Root& a, const Root& b) {
  if (a.power_ == b.power_ && a.index_ == b.index_ && a.radicand_ == b.radicand_) {
    return a.coefficient_ < b.coefficient_;
  }
  // Logarithms are good to about 1e-11, and spare the long powers unless the two are that close.
  if (const double gap = b.log10() - a.log10(); std::abs(gap) > 1e-9) {
    return gap > 0;
  }
  const std::int64_t common = std::gcd(a.index_, b.index_);
  return whole_power(a.raised(), b.index_ / common) < whole_power(b.raised(), a.index_ / common);
}

}  // namespace tropical
