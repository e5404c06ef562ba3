// WASM flags: -sINLINING_LIMIT=0
// Beside each integer is a double close to it. SIMD on the doubles rules out nearly every sum, and only the
// rest are worked out in 128 bits.
#include "tropical/dense/extended.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "tropical/base/work.hpp"
#include "tropical/kernels/scans.hpp"

namespace tropical::dense {
namespace {

constexpr double zero_lane = kernels::Lanes<double>::zero;
constexpr double sum_limit = 0x1p125;
constexpr double scale_limit = 0x1p119;

// So many rows of the right-hand matrix stay in the cache while all rows of the left pass by.
constexpr std::size_t block = 32;

[[gnu::always_inline]] inline void put(Packed& packed, std::size_t index, Long value) {
  packed.longs()[index] = value;
  packed.lanes<double>()[index] = approximate(value);
}

// Makes the scale a multiple of `denominator`. Only the first `count` entries are there yet.
bool widen_scale(Packed& packed, std::size_t count, Long denominator) {
  const Long factor = denominator / greatest_common_divisor(packed.long_scale, denominator);
  packed.scale = approximate(packed.long_scale) * approximate(factor);
  packed.bound *= approximate(factor);
  if (packed.scale >= scale_limit || packed.bound >= sum_limit) {
    return false;
  }
  packed.long_scale *= factor;
  for (std::size_t i = 0; i < count && factor != 1; ++i) {
    if (packed.lanes<double>()[i] != zero_lane) {
      put(packed, i, packed.longs()[i] * factor);
    }
  }
  return true;
}

// Fills lanes that have the grid's shape, over a multiple of their scale.
bool pack(const Grid& grid, Packed& packed) {
  work::spend(20 * static_cast<double>(grid.size()));
  const Shared& source = grid.packed();
  for (std::size_t i = 0; i < grid.size(); ++i) {
    if (source ? std::isinf(source->lane(i)) : !grid[i].is_finite()) {
      packed.lanes<double>()[i] = zero_lane;
      continue;
    }
    const auto entry = source ? source->fraction(i) : long_fraction(grid[i]);
    if (!entry) {
      return false;
    }
    Long factor = packed.long_scale / entry->bottom;
    if (factor * entry->bottom != packed.long_scale) {
      if (!widen_scale(packed, i, entry->bottom)) {
        return false;
      }
      factor = packed.long_scale / entry->bottom;
    }
    packed.bound = std::max(packed.bound, std::abs(approximate(entry->top)) * approximate(factor));
    if (packed.bound >= sum_limit) {
      return false;
    }
    put(packed, i, entry->top * (packed.sign < 0 ? -factor : factor));
  }
  return true;
}

// C ← C ⊕ AB, a row at a time. Any two of them may be the same matrix.
class Accumulator {
 public:
  // No sum has a magnitude above `bound`.
  Accumulator(Packed& c, const Packed& a, const Packed& b, double bound)
      : c_(c), a_(a), b_(b), error_(bound * 0x1p-48), found_(c.cols) {
    work::spend(static_cast<double>(a.size()) * static_cast<double>(b.cols) / 2);
  }

  // Enters a_ik times row k of B in row i of C.
  [[gnu::noinline]] void take(std::size_t i, std::size_t k) {
    const std::size_t n = c_.cols;
    const double rough = a_.lanes<double>()[i * a_.cols + k];
    if (rough == zero_lane) {
      return;
    }
    double* const lanes = c_.lanes<double>() + i * n;
    const std::size_t count =
        kernels::exceeding(rough + error_, {b_.lanes<double>() + k * n, n}, lanes, found_.data());
    work::spend(2 * static_cast<double>(count));
    const Long factor = a_.longs()[i * a_.cols + k];
    const Long* const row = b_.longs() + k * n;
    Long* const held = c_.longs() + i * n;
    for (std::size_t at = 0; at < count; ++at) {
      const std::size_t j = found_[at];
      if (const Long sum = factor + row[j]; sum > held[j] || lanes[j] == zero_lane) {
        held[j] = sum;
        lanes[j] = approximate(sum);
      }
    }
  }

 private:
  Packed& c_;
  const Packed& a_;
  const Packed& b_;
  double error_;
  std::vector<std::uint32_t> found_;
};

}  // namespace

Shared pack_extended(const Grid& grid, double sign) {
  Packed packed(grid.rows(), grid.cols(), Coding::extended, sign);
  return pack(grid, packed) ? share(std::move(packed)) : nullptr;
}

std::optional<Grid> extended_product(const Grid& a, const Grid& b, double sign,
                                     const Computation& computation) {
  Packed left(a.rows(), a.cols(), Coding::extended, sign);
  Packed right(b.rows(), b.cols(), Coding::extended, sign);
  if (!pack(a, left) || !widen_scale(right, 0, left.long_scale) || !pack(b, right) ||
      !widen_scale(left, left.size(), right.long_scale)) {
    return std::nullopt;
  }
  Packed c(a.rows(), b.cols(), Coding::extended, sign);
  widen_scale(c, 0, left.long_scale);
  std::fill_n(c.lanes<double>(), c.size(), zero_lane);
  Accumulator sums(c, left, right, left.bound + right.bound);
  for (std::size_t first = 0; first < a.cols(); first += block) {
    if (b.cols() > 1) {
      computation.report_progress(first, a.cols());
    }
    for (std::size_t i = 0; i < a.rows(); ++i) {
      for (std::size_t k = first; k < std::min(first + block, a.cols()); ++k) {
        sums.take(i, k);
      }
    }
  }
  return finished(std::move(c));
}

// Floyd–Warshall. A block's own rows take its pivots first, and then each other row takes them all.
std::optional<std::variant<Grid, std::size_t>> extended_star(const Grid& c, double sign,
                                                             const Computation& computation) {
  const std::size_t n = c.rows();
  Packed star(n, n, Coding::extended, sign);
  const double arcs_in_a_sum = 3 * static_cast<double>(n);
  if (!pack(c, star) || star.bound * arcs_in_a_sum >= sum_limit) {
    return std::nullopt;
  }
  Accumulator sums(star, star, star, star.bound * arcs_in_a_sum);
  for (std::size_t first = 0; first < n; first += block) {
    computation.report_progress(first, n);
    const std::size_t end = std::min(first + block, n);
    for (std::size_t k = first; k < end; ++k) {
      if (star.lane(k * n + k) > 0) {
        return k;
      }
      put(star, k * n + k, 0);
      for (std::size_t i = first; i < end; ++i) {
        sums.take(i, k);
      }
    }
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t k = first; k < end && (i < first || i >= end); ++k) {
        sums.take(i, k);
      }
    }
  }
  return finished(std::move(star));
}

}  // namespace tropical::dense
