#include "tropical/kinds/powers/log_matrix.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "tropical/base/work.hpp"

namespace tropical::powers {
namespace {

using Exponents = std::map<Number, Number>;

constexpr std::int64_t error_of_one_logarithm = 8;

// ln x in units of 1/scale, for x from 1/2 to 2, as 2 artanh((x − 1)/(x + 1)).
Number series_logarithm(const Number& x, const Number& scale) {
  if (x < 1) {
    return -series_logarithm(x.reciprocal(), scale);
  }
  Number term = ((x - 1) / (x + 1) * scale).floor();
  const Number square = (term * term / scale).floor() / scale;
  Number sum = 0;
  for (std::int64_t odd = 1; term > 0; odd += 2) {
    sum = sum + (term / odd).floor();
    term = (term * square).floor();
  }
  return sum * 2;
}

// Logarithms of positive numbers, to some one base, in units of 2^−bits.
class Logarithms {
 public:
  explicit Logarithms(std::size_t bits) : bits_(bits), scale_(power(2, bits + guard_bits)) {
    if (bits > LogMatrix::least_bits) {
      of_two_ = series_logarithm(2, scale_);
    }
  }

  Number of(const Number& x) const {
    const double decimal = Root(x).log10();
    if (bits_ == LogMatrix::least_bits) {
      return static_cast<std::int64_t>(std::ldexp(decimal, static_cast<int>(bits_)));
    }
    const auto twos = static_cast<std::int64_t>(decimal * std::numbers::ln10 / std::numbers::ln2);
    const Number rest =
        x / power(twos < 0 ? Number::fraction(1, 2) : 2, static_cast<std::uint64_t>(std::abs(twos)));
    return ((series_logarithm(rest, scale_) + of_two_ * twos) / power(2, guard_bits)).floor();
  }

 private:
  static constexpr std::size_t guard_bits = 40;  // They absorb the roundings in the series.

  std::size_t bits_;
  Number scale_;
  Number of_two_;
};

void add_to(Exponents& total, const Exponents& more, const Number& sign) {
  for (const auto& [base, exponent] : more) {
    total[base] = total[base] + exponent * sign;
  }
}

// Whether the product of these powers is 1. Bases are split until they are coprime, when nothing can cancel.
bool is_one(const Exponents& product) {
  std::vector<std::pair<Number, Number>> pending;
  for (const auto& [base, exponent] : product) {
    pending.emplace_back(base.numerator(), exponent);
    pending.emplace_back(base.denominator(), -exponent);
  }
  Exponents coprime;
  while (!pending.empty()) {
    const std::pair<Number, Number> next = std::move(pending.back());
    pending.pop_back();
    if (next.first == 1 || next.second == 0) {
      continue;
    }
    const auto sharing = std::find_if(coprime.begin(), coprime.end(), [&](const auto& held) {
      return (next.first / held.first).numerator() != next.first;
    });
    if (sharing == coprime.end()) {
      coprime.insert(next);
      continue;
    }
    const Number ratio = next.first / sharing->first;
    pending.emplace_back(ratio.numerator(), next.second);
    pending.emplace_back(ratio.denominator(), sharing->second);
    pending.emplace_back(next.first / ratio.numerator(), next.second + sharing->second);
    coprime.erase(sharing);
  }
  return coprime.empty();
}

bool are_equal(Exponents a, const Exponents& b) {
  add_to(a, b, -1);
  return is_one(a);
}

}  // namespace

LogMatrix::LogMatrix(const AnySemifield& field, const Grid& a, std::size_t bits)
    : LogMatrix(a.rows(), error_of_one_logarithm) {
  const Logarithms logarithms(bits);
  const Number sign = field.less<Number>(1, 2) ? 1 : -1;
  for (std::size_t index = 0; index < a.size(); ++index) {
    if (const Number entry = a[index]; !field.is_zero(entry)) {
      entries_[index] = {false, logarithms.of(entry) * sign, {{entry, 1}}};
    }
  }
}

LogMatrix LogMatrix::identity() const {
  LogMatrix result(order_, 0);
  for (std::size_t i = 0; i < order_; ++i) {
    result.entries_[i * order_ + i].is_zero = false;
  }
  return result;
}

LogMatrix::Entry LogMatrix::product_entry(const LogMatrix& other, std::size_t i, std::size_t j,
                                          const Number& margin) const {
  std::vector<std::pair<Number, std::size_t>> terms;
  for (std::size_t k = 0; k < order_; ++k) {
    const Entry& left = entries_[i * order_ + k];
    const Entry& right = other.entries_[k * order_ + j];
    if (!left.is_zero && !right.is_zero) {
      terms.emplace_back(left.logarithm + right.logarithm, k);
    }
  }
  if (terms.empty()) {
    return {};
  }
  const auto exponents_through = [&](std::size_t k) {
    Exponents exponents = entries_[i * order_ + k].exponents;
    add_to(exponents, other.entries_[k * order_ + j].exponents, 1);
    return exponents;
  };
  const auto top = *std::max_element(terms.begin(), terms.end());
  Entry best{false, top.first, exponents_through(top.second)};
  const Number surely_less = top.first - margin;
  for (const auto& [logarithm, k] : terms) {
    if (k != top.second && logarithm >= surely_less && !are_equal(exponents_through(k), best.exponents)) {
      throw TooClose{};
    }
  }
  return best;
}

LogMatrix LogMatrix::times(const LogMatrix& other) const {
  constexpr double steps_a_pair = 100;
  work::spend(steps_a_pair * static_cast<double>(entries_.size() * order_));
  LogMatrix result(order_, error_ + other.error_);
  for (std::size_t index = 0; index < entries_.size(); ++index) {
    result.entries_[index] = product_entry(other, index / order_, index % order_, result.error_ * 2);
  }
  return result;
}

bool LogMatrix::agrees_at(const LogMatrix& other, std::size_t index) const {
  const Entry& a = entries_[index];
  const Entry& b = other.entries_[index];
  const Number margin = error_ + other.error_;
  return a.is_zero == b.is_zero && a.logarithm <= b.logarithm + margin &&
         b.logarithm <= a.logarithm + margin && are_equal(a.exponents, b.exponents);
}

}  // namespace tropical::powers
