// WASM flags: -sINLINING_LIMIT=0 -mbulk-memory
#include "tropical/dense/packed.hpp"

#include <cmath>
#include <cstring>
#include <limits>
#include <new>
#include <numbers>

#include "tropical/kernels/scans.hpp"

namespace tropical::dense {
namespace {

struct Decimal {
  double digits;
  int exponent;
};

// Twelve digits hide the error of the logarithms, so that 2 × 3 comes back as 6.
Decimal exponential(double logarithm) {
  const double exponent = std::floor(logarithm / std::numbers::ln10) - 11;
  return {std::nearbyint(std::exp(logarithm - exponent * std::numbers::ln10)), static_cast<int>(exponent)};
}

Number number_of(Decimal decimal) {
  const Number digits = static_cast<std::int64_t>(decimal.digits);
  const Number shift = power(10, static_cast<std::uint64_t>(std::abs(decimal.exponent)));
  return decimal.exponent < 0 ? digits / shift : digits * shift;
}

double double_of(Decimal decimal) {
  constexpr int exact_powers = 22;
  if (std::abs(decimal.exponent) > exact_powers) {
    return number_of(decimal).to_double();
  }
  double shift = 1;
  for (int i = std::abs(decimal.exponent); i > 0; --i) {
    shift *= 10;
  }
  return decimal.exponent < 0 ? decimal.digits / shift : decimal.digits * shift;
}

}  // namespace

Packed::Packed(std::size_t row_count, std::size_t column_count, Coding lane_coding, double lane_sign)
    : rows(row_count), cols(column_count), coding(lane_coding), sign(lane_sign) {
  if (std::uint64_t{rows} * cols > std::numeric_limits<std::size_t>::max() / (2 * sizeof(double))) {
    throw std::bad_alloc();
  }
  memory_.reset(::operator new(bytes()));
  std::memset(memory_.get(), 0, bytes());
}

std::size_t Packed::bytes() const {
  return (size() + kernels::padding) * (coding == Coding::narrow ? sizeof(std::int32_t) : sizeof(double));
}

Packed Packed::clone() const {
  Packed copy(rows, cols, coding, sign);
  copy.scale = scale;
  copy.bound = bound;
  std::memcpy(copy.memory_.get(), memory_.get(), bytes());
  return copy;
}

double Packed::lane(std::size_t index) const {
  if (coding != Coding::narrow) {
    return lanes<double>()[index];
  }
  const std::int32_t value = lanes<std::int32_t>()[index];
  return value == kernels::Lanes<std::int32_t>::zero ? kernels::Lanes<double>::zero : value;
}

void Packed::set_lane(std::size_t index, double value) {
  if (coding != Coding::narrow) {
    lanes<double>()[index] = value;
  } else {
    lanes<std::int32_t>()[index] =
        std::isinf(value) ? kernels::Lanes<std::int32_t>::zero : static_cast<std::int32_t>(value);
  }
}

Number Packed::entry(std::size_t index) const {
  const double value = sign * lane(index);
  if (std::isinf(value) || coding == Coding::printed) {
    return Number::printed(nearest_double(index));
  }
  if (coding == Coding::logarithm) {
    return number_of(exponential(value));
  }
  const auto numerator = static_cast<std::int64_t>(value);
  return scale == 1 ? Number(numerator) : Number::fraction(numerator, static_cast<std::int64_t>(scale));
}

double Packed::nearest_double(std::size_t index) const {
  const double value = sign * lane(index);
  if (coding != Coding::logarithm) {
    return value / scale + 0.0;  // Adding 0 turns −0 into 0.
  }
  return std::isinf(value) ? std::exp(value) : double_of(exponential(value));
}

void Packed::measure() {
  bound = with_lane_type([this]<class Lane>(Lane /*tag*/) {
    return kernels::magnitude<Lane>({lanes<Lane>(), size()});
  });
}

}  // namespace tropical::dense
