// WASM flags: -sINLINING_LIMIT=0
#include "tropical/dense/columns.hpp"

#include <algorithm>
#include <cmath>

#include "tropical/dense/operations.hpp"
#include "tropical/kernels/scans.hpp"

namespace tropical::dense {

std::optional<std::vector<ColumnSum>> column_sums(const Grid& a, const Grid& weights, bool inverted,
                                                  Flavor flavor) {
  const Operands whole =
      static_cast<double>(a.size()) < worth_packing ? Operands{} : pack_whole(a, weights, flavor);
  if (!whole.a) {
    return std::nullopt;
  }
  const std::size_t n = a.cols();
  Packed best(1, n, whole.a->coding, flavor.sign);
  Packed count = best.clone();
  Packed least = best.clone();
  best.scale = whole.a->scale;
  best.with_lane_type([&]<class Lane>(Lane /*tag*/) {
    const kernels::Tally<Lane> tally{best.lanes<Lane>(), count.lanes<Lane>(), least.lanes<Lane>()};
    std::fill_n(tally.best, n, kernels::Lanes<Lane>::zero);
    for (std::size_t i = 0; i < a.rows(); ++i) {
      if (const Lane weight = whole.b->lanes<Lane>()[i]; weight != kernels::Lanes<Lane>::zero) {
        kernels::tally_row<Lane>(tally, {whole.a->view<Lane>().row(i), n}, weight, inverted);
      }
    }
  });
  std::vector<ColumnSum> sums(n);
  for (std::size_t j = 0; j < n; ++j) {
    const double winners = std::isinf(best.lane(j)) ? 0 : count.lane(j);
    sums[j] = {best.entry(j), static_cast<std::size_t>(winners), std::isinf(least.lane(j))};
  }
  return sums;
}

Screen::Screen(const Grid& a, const Grid& weights, bool inverted, Flavor flavor) : inverted_(inverted) {
  if (static_cast<double>(a.size()) < worth_packing) {
    return;
  }
  a_ = pack_floating(a, flavor);
  weights_ = pack_floating(weights, flavor);
  if (!a_ || !weights_) {
    return;
  }
  floors_ = std::vector<double>(a.cols());
  std::fill(floors_.begin(), floors_.end(), kernels::Lanes<double>::zero);
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      floors_[j] = kernels::greater(floors_[j], estimate(i, j, -1));
    }
  }
}

bool Screen::rules_out(std::size_t i, std::size_t j) const {
  return !floors_.empty() && estimate(i, j, 1) < floors_[j];
}

double Screen::estimate(std::size_t i, std::size_t j, double side) const {
  const double entry = a_->lanes<double>()[i * a_->cols + j];
  const double weight = weights_->lanes<double>()[i];
  if (std::isinf(entry)) {
    return std::numeric_limits<double>::quiet_NaN();
  }
  // A logarithm stands for 12 digits, and a very small number loses digits in a double.
  const double least_error = a_->coding == Coding::logarithm ? 1e-10 : 1e-300;
  const double error = (std::abs(entry) + std::abs(weight)) * 0x1p-50 + least_error;
  return weight + (inverted_ ? -entry : entry) + side * error;
}

}  // namespace tropical::dense
