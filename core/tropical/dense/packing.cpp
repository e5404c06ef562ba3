// WASM flags: -sINLINING_LIMIT=0
#include "tropical/dense/packing.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace tropical::dense {
namespace {

constexpr double zero_lane = kernels::Lanes<double>::zero;
constexpr double wide_limit = kernels::Lanes<double>::limit;

// The least common multiple. From the wide limit up, it only says that it is too large.
double common_scale(double a, double b) {
  if (a == b || b == 1 || std::max(a, b) >= wide_limit) {
    return std::max(a, b);
  }
  const std::int64_t common = std::gcd(static_cast<std::int64_t>(a), static_cast<std::int64_t>(b));
  return a / static_cast<double>(common) * b;
}

double numerator_of(const Number& number) {
  return number.is_inline() ? static_cast<double>(number.inline_numerator()) : number.numerator().to_double();
}

double denominator_of(const Number& number) {
  return number.is_inline() ? number.inline_denominator() : number.denominator().to_double();
}

Shared pack_numbers(const Grid& grid, double sign) {
  const Numbers entries = grid.entries();
  double scale = 1;
  for (const Number& entry : entries) {
    scale = entry.is_finite() ? common_scale(scale, denominator_of(entry)) : scale;
    if (scale >= wide_limit) {
      return nullptr;
    }
  }
  Packed packed(grid.rows(), grid.cols(), Coding::wide, sign);
  packed.scale = scale;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    const Number& entry = entries[i];
    if (!entry.is_finite()) {
      packed.set_lane(i, zero_lane);
      continue;
    }
    const double lane = sign * numerator_of(entry) * (scale / denominator_of(entry));
    packed.bound = std::max(packed.bound, std::abs(lane));
    packed.set_lane(i, lane);
  }
  return packed.bound < wide_limit ? share(std::move(packed)) : nullptr;
}

Shared in_lanes(const Shared& whole, Coding coding, double scale) {
  return whole->coding == coding && whole->scale == scale ? whole : share(recode(*whole, coding, scale));
}

// NaN for an entry beyond the range of doubles.
double floating_lane(const Grid& grid, std::size_t index, Flavor flavor) {
  const double value = grid.nearest_double(index);
  if (flavor.is_plus ? std::isfinite(value) : std::isnormal(value)) {
    return flavor.sign * (flavor.is_plus ? value : std::log10(value));
  }
  const Number entry = grid[index];
  return entry.is_finite() && entry.sign() != 0 ? std::numeric_limits<double>::quiet_NaN() : zero_lane;
}

}  // namespace

Shared share(Packed packed) { return std::make_shared<const Packed>(std::move(packed)); }

Grid finished(Packed packed) {
  packed.measure();
  return Grid(share(std::move(packed)));
}

std::optional<Coding> coding_for(double bound) {
  if (bound < kernels::Lanes<std::int32_t>::limit) {
    return Coding::narrow;
  }
  return bound < wide_limit ? std::optional(Coding::wide) : std::nullopt;
}

Shared pack_whole(const Grid& grid, Flavor flavor) {
  if (!flavor.is_plus) {
    return nullptr;
  }
  const Shared& packed = grid.packed();
  if (packed && packed->sign == flavor.sign) {
    return packed->is_whole() ? packed : nullptr;
  }
  return pack_numbers(grid, flavor.sign);
}

Shared pack_floating(const Grid& grid, Flavor flavor) {
  constexpr double safe_to_add = 1e300;
  const Coding coding = flavor.is_plus ? Coding::printed : Coding::logarithm;
  if (const Shared& packed = grid.packed();
      packed && packed->coding == coding && packed->sign == flavor.sign) {
    return packed->bound < safe_to_add ? packed : nullptr;
  }
  Packed packed(grid.rows(), grid.cols(), coding, flavor.sign);
  for (std::size_t i = 0; i < grid.size(); ++i) {
    packed.set_lane(i, floating_lane(grid, i, flavor));
    if (std::isnan(packed.lane(i))) {
      return nullptr;
    }
  }
  packed.measure();
  return packed.bound < safe_to_add ? share(std::move(packed)) : nullptr;
}

Packed recode(const Packed& whole, Coding coding, double scale) {
  if (whole.coding == coding && whole.scale == scale) {
    return whole.clone();
  }
  const double factor = scale / whole.scale;
  Packed packed(whole.rows, whole.cols, coding, whole.sign);
  packed.scale = scale;
  packed.bound = whole.bound * factor;
  for (std::size_t i = 0; i < whole.size(); ++i) {
    packed.set_lane(i, whole.lane(i) * factor);
  }
  return packed;
}

Operands pack_whole(const Grid& a, const Grid& b, Flavor flavor) {
  const Shared left = pack_whole(a, flavor);
  const Shared right = left ? pack_whole(b, flavor) : nullptr;
  if (!right) {
    return {};
  }
  const double scale = common_scale(left->scale, right->scale);
  const auto coding = coding_for(left->bound * (scale / left->scale) + right->bound * (scale / right->scale));
  if (!coding || scale >= wide_limit) {
    return {};
  }
  return {in_lanes(left, *coding, scale), in_lanes(right, *coding, scale)};
}

}  // namespace tropical::dense
