#pragma once

#include <vector>

#include "tropical/algebra/any_semifield.hpp"

namespace tropical::powers {

struct Settling {
  Number transient;

  // For each of the first few powers, N¹ first: which entries have their value in the repeating pattern.
  std::vector<std::vector<bool>> settled = {};
};

// The least T with N^(T+σ) = N^T. There must be one.
Settling settle(const AnySemifield& field, const Grid& n, std::uint64_t sigma, std::size_t first_few);

}  // namespace tropical::powers
