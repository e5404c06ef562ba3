#include "tropical/algebra/any_semifield.hpp"

#include <cmath>
#include <numbers>

#include "tropical/algebra/product.hpp"
#include "tropical/algebra/residual.hpp"
#include "tropical/algebra/star.hpp"

namespace tropical {
namespace {

// Calls `work` with the grid as a matrix over the named semifield.
template <class Work>
auto as_matrix(std::string_view name, const Grid& grid, Work work) {
  return with_semifield(name, [&]<Semifield S>(S /*tag*/) { return work(Matrix<S>(grid)); });
}

}  // namespace

AnySemifield::AnySemifield(std::string_view name, Computation* computation) : computation_(computation) {
  with_semifield(name, [this]<Semifield S>(S /*tag*/) {
    name_ = S::name;
    zero_ = S::zero();
    one_ = S::one();
    is_max_ = S::is_max;
    is_plus_ = S::is_plus;
  });
}

Number AnySemifield::times(const Number& a, const Number& b) const {
  if (is_zero(a) || is_zero(b)) {
    return zero_;
  }
  return is_plus_ ? PlusGroup::times(a, b) : TimesGroup::times(a, b);
}

Number AnySemifield::inverse(const Number& a) const { return power(a, -1); }

Number AnySemifield::power(const Number& a, std::int64_t exponent) const {
  return scaled_power(one_, a, exponent).coefficient();
}

Root AnySemifield::root(const Number& a, std::int64_t index) const {
  if (is_zero(a)) {
    return a;
  }
  return is_plus_ ? a / index : Root::of(a, index);
}

Root AnySemifield::scaled_power(const Number& factor, const Root& a, std::int64_t exponent) const {
  if (exponent == 0 || is_zero(factor)) {
    return factor;
  }
  if (is_zero(a.coefficient())) {
    return zero_;
  }
  return is_plus_ ? factor + a.coefficient() * exponent : a.scaled_power(factor, exponent);
}

Root AnySemifield::rational_power(const Number& a, const Number& exponent) const {
  const Number whole = exponent.floor();
  const Number rest = exponent - whole;
  const Number factor = is_zero(a) && rest != 0 ? zero_ : power(a, whole.inline_numerator());
  return scaled_power(factor, root(a, rest.inline_denominator()), rest.inline_numerator());
}

double AnySemifield::estimate(const Root& a) const {
  return (is_max_ ? 1 : -1) * (is_plus_ ? a.coefficient().to_double() : a.log10());
}

double AnySemifield::estimate_root(const Number& a, std::int64_t t) const {
  const double mean = (is_max_ ? 1 : -1) * estimate(a) / static_cast<double>(t);
  const double growth = std::expm1(std::abs(mean) * std::numbers::ln10) + 1;
  const double geometric = mean < 0 ? 1 / growth : growth;
  return is_plus_ ? mean : geometric;
}

Grid AnySemifield::identity(std::size_t n) const {
  Grid result(n, n, Numbers(n * n, zero_));
  for (std::size_t i = 0; i < n; ++i) {
    result.set(i, i, one_);
  }
  return result;
}

Grid AnySemifield::sum(const Grid& a, const Grid& b) const {
  require_equal_shapes(a, b);
  Numbers entries = a.entries();
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (Number other = b[i]; less(entries[i], other)) {
      entries[i] = std::move(other);
    }
  }
  return {a.rows(), a.cols(), std::move(entries)};
}

Grid AnySemifield::scale(const Number& factor, const Grid& a) const {
  Numbers entries = a.entries();
  for (Number& entry : entries) {
    entry = times(factor, entry);
  }
  return {a.rows(), a.cols(), std::move(entries)};
}

Grid AnySemifield::product(const Grid& a, const Grid& b) const {
  Computation exact;
  return as_matrix(name_, a, [&]<Semifield S>(const Matrix<S>& m) {
    return tropical::product(m, Matrix<S>(b), computation_ != nullptr ? *computation_ : exact).grid();
  });
}

Grid AnySemifield::transpose(const Grid& a) const {
  return as_matrix(name_, a, [](const auto& m) { return tropical::transpose(m).grid(); });
}

Grid AnySemifield::conjugate(const Grid& a) const {
  return as_matrix(name_, a, [](const auto& m) { return tropical::conjugate(m).grid(); });
}

Number AnySemifield::norm(const Grid& a) const {
  return as_matrix(name_, a, [](const auto& m) { return tropical::norm(m).number(); });
}

Number AnySemifield::trace(const Grid& a) const {
  return as_matrix(name_, a, [](const auto& m) { return tropical::trace(m).number(); });
}

// Tr A = tr A ⊕ … ⊕ tr Aⁿ, as the trace of A(I ⊕ A)ⁿ⁻¹.
Number AnySemifield::total_trace(const Grid& a) const {
  const auto multiply = [&](const Grid& left, const Grid& right) { return product(left, right); };
  return trace(times_power(a, sum(identity(a.rows()), a), a.rows() - 1, multiply));
}

Number AnySemifield::cycle_weight(const Grid& a, const Indices& nodes) const {
  return as_matrix(name_, a, [&](const auto& m) { return tropical::cycle_weight(m, nodes).number(); });
}

std::variant<Grid, Cycle> AnySemifield::star(const Grid& a) const {
  Computation exact;
  return as_matrix(name_, a, [&](const auto& m) -> std::variant<Grid, Cycle> {
    const auto closure = kleene_star(m, computation_ != nullptr ? *computation_ : exact);
    if (const auto* cycle = std::get_if<Cycle>(&closure)) {
      return *cycle;
    }
    return std::get<0>(closure).grid();
  });
}

Indices AnySemifield::heaviest_path(const Grid& a, std::size_t from, std::size_t to) const {
  return as_matrix(name_, a, [&](const auto& m) { return tropical::heaviest_path(m, from, to); });
}

Bounds AnySemifield::greatest_subsolution(const Grid& a, const Numbers& d) const {
  return as_matrix(name_, a, [&]<Semifield S>(const Matrix<S>& m) {
    return tropical::greatest_subsolution(m, Matrix<S>(Grid(d)));
  });
}

}  // namespace tropical
