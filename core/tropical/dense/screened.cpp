// WASM flags: -sINLINING_LIMIT=0
#include "tropical/dense/screened.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "tropical/base/work.hpp"
#include "tropical/kernels/blocked.hpp"
#include "tropical/kernels/scans.hpp"

namespace tropical::dense {
namespace {

constexpr double zero_lane = kernels::Lanes<double>::zero;

// Moves a bound outwards by more than it can be wrong, even after it has been added to another.
double widened(double bound, double side) {
  return std::isinf(bound) ? bound : bound + side * (std::abs(bound) * 0x1p-50 + 1e-300);
}

Number times(const Number& a, const Number& b, Flavor flavor) { return flavor.is_plus ? a + b : a * b; }

bool is_heavier(const Number& a, const Number& b, Flavor flavor) { return flavor.sign > 0 ? a > b : a < b; }

Number zero_of(Flavor flavor) {
  if (flavor.sign < 0) {
    return Number::infinity();
  }
  return flavor.is_plus ? -Number::infinity() : 0;
}

// A matrix whose entries lie strictly between two lanes, and are worked out when first asked for.
// An upper lane is 𝟘 only if its entry is.
class Enclosed {
 public:
  Enclosed(const Grid& grid, Flavor flavor)
      : lower(grid.rows(), grid.cols(), Coding::printed, 1),
        upper(lower.clone()),
        grid_(grid),
        flavor_(flavor),
        values_(grid.size()),
        sources_(grid.size(), given) {
    for (std::size_t index = 0; index < grid.size(); ++index) {
      enclose(index, grid.nearest_double(index));
    }
  }

  bool is_zero(std::size_t index) const { return upper.lanes<double>()[index] == zero_lane; }

  const Number& value(std::size_t index) {
    if (const std::uint32_t source = std::exchange(sources_[index], known); source == given) {
      values_[index] = grid_[index];
    } else if (source != known) {
      values_[index] = through(index, source);
    }
    return values_[index];
  }

  // For entry (i, j) of a square matrix, a_ik a_kj.
  Number through(std::size_t index, std::size_t k) {
    const std::size_t j = index % lower.cols;
    return times(value(index - j + k), value(k * lower.cols + j), flavor_);
  }

  // In Floyd–Warshall, an entry stays the product through its last pivot until it gains again.
  void route_through(std::size_t index, std::size_t k) {
    const std::size_t j = index % lower.cols;
    for (const auto& [lanes, side] : {std::pair{lower.lanes<double>(), -1.0}, {upper.lanes<double>(), 1.0}}) {
      lanes[index] = widened(lanes[index - j + k] + lanes[k * lower.cols + j], side);
    }
    sources_[index] = static_cast<std::uint32_t>(k);
  }

  void set_to_one(std::size_t index) {
    values_[index] = flavor_.is_plus ? 0 : 1;
    sources_[index] = known;
    enclose(index, flavor_.is_plus ? 0 : 1);
  }

  Packed lower;
  Packed upper;

 private:
  static constexpr std::uint32_t given = -1U;
  static constexpr std::uint32_t known = -2U;

  void enclose(std::size_t index, double nearest) {
    constexpr double safe_to_add = 1e300;
    double& low = lower.lanes<double>()[index];
    double& high = upper.lanes<double>()[index];
    if (!flavor_.is_plus && std::isnormal(nearest)) {
      const double lane = flavor_.sign * std::log10(nearest);
      low = widened(lane - 0x1p-50, -1);
      high = widened(lane + 0x1p-50, 1);
    } else if (!std::isnormal(nearest) && value(index) == zero_of(flavor_)) {
      low = high = zero_lane;
    } else if (flavor_.is_plus) {
      const double lane = flavor_.sign * nearest;
      low = lane < -safe_to_add ? zero_lane : widened(std::min(lane, safe_to_add), -1);
      high = lane > safe_to_add ? -zero_lane : widened(std::max(lane, -safe_to_add), 1);
    } else {
      low = zero_lane;
      high = -zero_lane;
    }
  }

  const Grid& grid_;
  Flavor flavor_;
  Numbers values_;
  std::vector<std::uint32_t> sources_;  // Given, known, or a pivot.
};

constexpr double steps_for_a_candidate = 20;

void spend_on_screening(const Grid& a, const Grid& b) {
  work::spend(static_cast<double>(a.size()) * static_cast<double>(b.cols()) / 2);
}

// The entries that gain by pivot k. None is changed yet, since the value of one may rest on another's.
Indices gains_by(std::size_t k, Enclosed& star, Flavor flavor) {
  const std::size_t n = star.lower.cols;
  const auto lower = star.lower.view<double>();
  const auto upper = star.upper.view<double>();
  std::vector<std::uint32_t> found(n);
  Indices gains;
  for (std::size_t i = 0; i < n; ++i) {
    const std::size_t count =
        i == k || star.is_zero(i * n + k)
            ? 0
            : kernels::exceeding(upper.row(i)[k], {upper.row(k), n}, lower.row(i), found.data());
    work::spend(steps_for_a_candidate * static_cast<double>(count));
    for (std::size_t at = 0; at < count; ++at) {
      const std::size_t j = found[at];
      const std::size_t index = i * n + j;
      if (j != k && (star.is_zero(index) || lower.row(i)[k] + lower.row(k)[j] > upper.row(i)[j] ||
                     is_heavier(star.through(index, k), star.value(index), flavor))) {
        gains.push_back(index);
      }
    }
  }
  return gains;
}

}  // namespace

Grid screened_product(const Grid& a, const Grid& b, Flavor flavor, const Computation& computation) {
  spend_on_screening(a, b);
  Enclosed left(a, flavor);
  Enclosed right(b, flavor);
  const std::size_t n = b.cols();
  Packed floors(a.rows(), n, Coding::printed, 1);
  kernels::multiply<double>(floors.view<double>(), left.lower.view<double>(), right.lower.view<double>(), {});
  Numbers sums(floors.size(), zero_of(flavor));
  std::vector<std::uint32_t> found(n);
  for (std::size_t i = 0; i < a.rows(); ++i) {
    if (n > 1) {
      computation.report_progress(i, a.rows());
    }
    for (std::size_t k = 0; k < a.cols(); ++k) {
      const std::size_t count =
          kernels::exceeding(left.upper.view<double>().row(i)[k], {right.upper.view<double>().row(k), n},
                             floors.view<double>().row(i), found.data());
      work::spend(steps_for_a_candidate * static_cast<double>(count));
      for (std::size_t at = 0; at < count; ++at) {
        Number term = times(left.value(i * a.cols() + k), right.value(k * n + found[at]), flavor);
        if (Number& sum = sums[i * n + found[at]]; is_heavier(term, sum, flavor)) {
          sum = std::move(term);
        }
      }
    }
  }
  return {a.rows(), n, std::move(sums)};
}

std::variant<Grid, std::size_t> screened_star(const Grid& c, Flavor flavor, const Computation& computation) {
  spend_on_screening(c, c);
  const std::size_t n = c.rows();
  Enclosed star(c, flavor);
  for (std::size_t k = 0; k < n; ++k) {
    const std::size_t diagonal = k * n + k;
    if (star.upper.lane(diagonal) > 0 && is_heavier(star.value(diagonal), flavor.is_plus ? 0 : 1, flavor)) {
      return k;
    }
    star.set_to_one(diagonal);
    computation.report_progress(k, n);
    for (const std::size_t index : gains_by(k, star, flavor)) {
      star.route_through(index, k);
    }
  }
  Numbers entries = room_for(n, n);
  for (std::size_t index = 0; index < c.size(); ++index) {
    entries.push_back(star.value(index));
  }
  return Grid(n, n, std::move(entries));
}

}  // namespace tropical::dense
