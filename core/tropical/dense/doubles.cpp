// WASM flags: -sINLINING_LIMIT=0
#include "tropical/dense/doubles.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "tropical/base/error.hpp"
#include "tropical/dense/packing.hpp"
#include "tropical/kernels/scans.hpp"

namespace tropical::dense {
namespace {

constexpr std::size_t piece_size = 16384;

// No two decimals of 15 digits share a double, so one that rounds to a double is what it prints as.
constexpr double short_limit = 1e15;

// The common case, in one pass and with no copy of the doubles.
Shared read_small_integers(const Doubles& source, std::size_t rows, std::size_t cols, double sign) {
  Packed packed(rows, cols, Coding::narrow, sign);
  Packed buffer(1, std::min(piece_size, packed.size()), Coding::printed, 1);
  for (std::size_t offset = 0; offset < packed.size(); offset += piece_size) {
    const std::span piece(buffer.lanes<double>(), std::min(piece_size, packed.size() - offset));
    source.read(offset, piece);
    std::fill_n(piece.data() + piece.size(), kernels::padding, 0);
    packed.bound =
        std::max(packed.bound, kernels::narrow(piece, sign, packed.lanes<std::int32_t>() + offset));
    if (coding_for(packed.bound) != Coding::narrow) {
      return nullptr;
    }
  }
  return share(std::move(packed));
}

bool is_in_semifield(double value, Flavor flavor) {
  const double lane = flavor.sign * value;
  const bool is_zero = flavor.is_plus || flavor.sign < 0 ? lane == kernels::Lanes<double>::zero : lane == 0;
  return is_zero || (std::isfinite(value) && (flavor.is_plus || value > 0));
}

// Turns printed lanes into whole ones, if they are all short decimals over one power of ten.
void make_whole(Packed& packed) {
  const std::span lanes(packed.lanes<double>(), packed.size());
  double scale = 1;
  const auto fits = [&] {
    return scale <= short_limit &&
           packed.bound * scale < (scale == 1 ? kernels::Lanes<double>::limit : short_limit);
  };
  for (const double lane : lanes) {
    while (std::nearbyint(lane * scale) / scale != lane) {
      scale *= 10;
      if (!fits()) {
        return;
      }
    }
  }
  if (fits()) {
    for (double& lane : lanes) {
      lane = std::nearbyint(lane * scale);
    }
    packed.coding = Coding::wide;
    packed.scale = scale;
    packed.bound = std::nearbyint(packed.bound * scale);
  }
}

// Whether every entry is known, without a look at it, to be what its nearest double prints as.
bool prints_exactly(const Packed& packed) {
  double power_of_ten = 1;
  while (power_of_ten < packed.scale) {
    power_of_ten *= 10;
  }
  const bool is_short = power_of_ten == packed.scale && packed.bound < short_limit;
  return packed.coding == Coding::printed || (packed.is_whole() && (packed.scale == 1 || is_short));
}

bool prints_as_entry(double value, const Grid& grid, std::size_t index) {
  const auto fraction = grid.packed() ? grid.packed()->fraction(index) : std::nullopt;
  return fraction ? prints_as(*fraction, value) : Number::printed(value) == grid[index];
}

double double_within_range(const Grid& grid, std::size_t index) {
  const double value = grid.nearest_double(index);
  const bool overflows = std::isinf(value) && grid[index].is_finite();
  // In max-times, an entry that became 0 would pass for 𝟘.
  if (overflows || (value == 0 && grid[index].sign() != 0)) {
    throw error_at({"result", index / grid.cols() + 1, index % grid.cols() + 1}, "number-too-large",
                   "it is outside the range of doubles. Solve an “expression” to get it as text.");
  }
  return value;
}

}  // namespace

std::variant<Grid, std::size_t> read_doubles(const Doubles& source, std::size_t rows, std::size_t cols,
                                             Flavor flavor) {
  if (Shared integers = flavor.is_plus ? read_small_integers(source, rows, cols, flavor.sign) : nullptr) {
    return Grid(std::move(integers));
  }
  Packed packed(rows, cols, Coding::printed, flavor.sign);
  const std::span lanes(packed.lanes<double>(), packed.size());
  source.read(0, lanes);
  for (std::size_t i = 0; i < packed.size(); ++i) {
    if (!is_in_semifield(lanes[i], flavor)) {
      return i;
    }
    lanes[i] *= flavor.sign;
  }
  packed.measure();
  make_whole(packed);
  if (packed.is_whole() && coding_for(packed.bound) == Coding::narrow) {
    packed = recode(packed, Coding::narrow, packed.scale);
  }
  return Grid(share(std::move(packed)));
}

bool write_doubles(const Grid& grid, Doubles& target) {
  const Shared& packed = grid.packed();
  const bool known_exact = packed && prints_exactly(*packed);
  bool exact = !packed || packed->coding != Coding::logarithm;
  Packed buffer(1, std::min(piece_size, grid.size()), Coding::printed, 1);
  auto* const piece = buffer.lanes<double>();
  for (std::size_t offset = 0; offset < grid.size(); offset += piece_size) {
    const std::size_t count = std::min(piece_size, grid.size() - offset);
    if (known_exact && packed->coding == Coding::narrow) {
      kernels::widen({packed->lanes<std::int32_t>() + offset, count}, packed->sign * packed->scale, piece);
    } else {
      for (std::size_t i = 0; i < count; ++i) {
        piece[i] = double_within_range(grid, offset + i);
        exact = exact && (known_exact || prints_as_entry(piece[i], grid, offset + i));
      }
    }
    target.write(offset, {piece, count});
  }
  return exact;
}

}  // namespace tropical::dense
