#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "tropical/dense/grid.hpp"
#include "tropical/dense/packing.hpp"

// One pass over a matrix that sums, down each column, the terms w_i a_ij or w_i a_ij⁻¹. It is always exact.
namespace tropical::dense {

struct ColumnSum {
  Number value;
  std::size_t winners = 0;  // How many rows attain a value other than 𝟘.
  bool has_zero = false;    // Whether some a_ij is 𝟘. Its term is 𝟘.
};

// Gives nothing if the data fits no whole lanes.
std::optional<std::vector<ColumnSum>> column_sums(const Grid& a, const Grid& weights, bool inverted,
                                                  Flavor flavor);

// For all other data: floating point rules out the terms that are clearly not the greatest in their column,
// which leaves few to work out in rationals.
class Screen {
 public:
  Screen(const Grid& a, const Grid& weights, bool inverted, Flavor flavor);

  // Never true where a_ij is 𝟘.
  bool rules_out(std::size_t i, std::size_t j) const;

 private:
  // The term's lane, moved by `side` times the most that it can be wrong by. NaN where a_ij is 𝟘.
  double estimate(std::size_t i, std::size_t j, double side) const;

  Shared a_;
  Shared weights_;
  bool inverted_;
  std::vector<double> floors_;  // Each column's sum is at least this. Empty if there is no screening.
};

}  // namespace tropical::dense
