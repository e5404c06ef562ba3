#pragma once

#include <cstdint>
#include <string_view>
#include <variant>

#include "tropical/algebra/paths.hpp"
#include "tropical/base/computation.hpp"
#include "tropical/dense/grid.hpp"
#include "tropical/dense/packed.hpp"
#include "tropical/number/root.hpp"

namespace tropical {

// A semifield chosen at run time. Code written against it is compiled once instead of four times, which
// keeps the module small; the loops that take the time still run in the templates.
class AnySemifield {
 public:
  // Products and stars belong to the computation, which must outlive this. With none they are exact.
  explicit AnySemifield(std::string_view name, Computation* computation = nullptr);

  std::string_view name() const { return name_; }
  const Number& zero() const { return zero_; }
  const Number& one() const { return one_; }
  dense::Flavor flavor() const { return {is_plus_, is_max_ ? 1.0 : -1.0}; }
  bool is_zero(const Number& a) const { return a == zero_; }

  // The semifield's order.
  template <class Value>
  bool less(const Value& a, const Value& b) const {
    return is_max_ ? a < b : b < a;
  }

  Number times(const Number& a, const Number& b) const;
  Number inverse(const Number& a) const;  // 𝟘 stays 𝟘, as in a conjugate transpose.

  // Powers of 𝟘 are 𝟘, but for the power 0.
  Number power(const Number& a, std::int64_t exponent) const;
  Root root(const Number& a, std::int64_t index) const;
  Root scaled_power(const Number& factor, const Root& a, std::int64_t exponent) const;
  Root rational_power(const Number& a, const Number& exponent) const;

  // A nonzero element as the max-plus number that it corresponds to, rounded.
  double estimate(const Root& a) const;

  // The t-th root of a nonzero element, rounded.
  double estimate_root(const Number& a, std::int64_t t) const;

  Grid identity(std::size_t n) const;
  Grid ones(std::size_t n) const { return Grid(Numbers(n, one_)); }
  Grid sum(const Grid& a, const Grid& b) const;
  Grid scale(const Number& factor, const Grid& a) const;
  Grid product(const Grid& a, const Grid& b) const;
  Grid transpose(const Grid& a) const;
  Grid conjugate(const Grid& a) const;
  Number norm(const Grid& a) const;
  Number trace(const Grid& a) const;
  Number total_trace(const Grid& a) const;
  Number cycle_weight(const Grid& a, const Indices& nodes) const;
  std::variant<Grid, Cycle> star(const Grid& a) const;
  Indices heaviest_path(const Grid& a, std::size_t from, std::size_t to) const;
  Bounds greatest_subsolution(const Grid& a, const Numbers& d) const;

 private:
  Computation* computation_;
  std::string_view name_;
  Number zero_;
  Number one_;
  bool is_max_ = true;
  bool is_plus_ = true;
};

}  // namespace tropical
