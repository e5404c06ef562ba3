// WASM flags: -sINLINING_LIMIT=0 -mbulk-memory
#include "tropical/dense/packed.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>
#include <new>
#include <numbers>

#include "tropical/kernels/scans.hpp"

namespace tropical::dense {
namespace {

// Twelve digits hide the error of the logarithms, so that 2 × 3 comes back as 6.
// Unlike log and exp, log10 and expm1 add no tables to a module.
Decimal exponential(double logarithm) {
  const double exponent = std::floor(logarithm);
  const double digits = std::nearbyint((std::expm1((logarithm - exponent) * std::numbers::ln10) + 1) * 1e11);
  return {static_cast<std::int64_t>(digits), 11 - static_cast<int>(exponent)};
}

double double_of(Decimal decimal) {
  constexpr int exact_powers = 22;
  if (std::abs(decimal.places) > exact_powers) {
    return to_number(decimal).to_double();
  }
  double shift = 1;
  for (int i = std::abs(decimal.places); i > 0; --i) {
    shift *= 10;
  }
  const auto digits = static_cast<double>(decimal.digits);
  return decimal.places > 0 ? digits / shift : digits * shift;
}

}  // namespace

Packed::Packed(std::size_t row_count, std::size_t column_count, Coding lane_coding, double lane_sign)
    : rows(row_count), cols(column_count), coding(lane_coding), sign(lane_sign) {
  if (std::uint64_t{rows} * cols > std::numeric_limits<std::size_t>::max() / (4 * sizeof(double))) {
    throw std::bad_alloc();
  }
  memory_.reset(::operator new(bytes()));
  std::memset(memory_.get(), 0, bytes());
}

std::size_t Packed::bytes() const {
  if (coding == Coding::extended) {
    return (long_offset() + size()) * sizeof(Long);
  }
  return (size() + kernels::padding) * (coding == Coding::narrow ? sizeof(std::int32_t) : sizeof(double));
}

Packed Packed::clone() const {
  Packed copy(rows, cols, coding, sign);
  copy.scale = scale;
  copy.long_scale = long_scale;
  copy.bound = bound;
  std::memcpy(copy.memory_.get(), memory_.get(), bytes());
  return copy;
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
    return to_number(exponential(value));
  }
  if (coding == Coding::extended) {
    return to_number(exact(index));
  }
  const auto numerator = static_cast<std::int64_t>(value);
  return scale == 1 ? Number(numerator) : Number::fraction(numerator, static_cast<std::int64_t>(scale));
}

double Packed::nearest_double(std::size_t index) const {
  const double value = sign * lane(index);
  if (coding == Coding::extended && !std::isinf(value)) {
    return tropical::nearest_double(exact(index));
  }
  if (coding != Coding::logarithm) {
    return value / scale + 0.0;  // Adding 0 turns −0 into 0.
  }
  return std::isinf(value) ? std::max(value, 0.0) : double_of(exponential(value));
}

std::string Packed::text(std::size_t index) const {
  const auto parts = scale == 1 && is_whole() ? std::nullopt : fraction(index);
  auto decimal = parts ? decimal_text(*parts) : std::nullopt;
  return decimal ? std::move(*decimal) : entry(index).to_string();
}

std::optional<LongFraction> Packed::fraction(std::size_t index) const {
  const double value = sign * lane(index);
  if (std::isinf(value)) {
    return std::nullopt;
  }
  if (is_whole()) {
    return LongFraction{static_cast<std::int64_t>(value), static_cast<std::int64_t>(scale)};
  }
  if (coding == Coding::extended) {
    return exact(index);
  }
  return long_fraction(coding == Coding::printed ? printed_decimal(value) : exponential(value));
}

LongFraction Packed::exact(std::size_t index) const {
  return {sign < 0 ? -longs()[index] : longs()[index], long_scale};
}

void Packed::measure() {
  bound = with_lane_type([this]<class Lane>(Lane /*tag*/) {
    return kernels::magnitude<Lane>({lanes<Lane>(), size()});
  });
}

}  // namespace tropical::dense
