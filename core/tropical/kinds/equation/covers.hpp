#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "tropical/dense/grid.hpp"

namespace tropical::equation {

// A stretch of the minimal covers, which may be exponentially many. Their order is always the same.
struct Covers {
  std::vector<Indices> listed;
  std::optional<std::size_t> count = {};  // Of them all, if they were few enough to count.
  std::optional<bool> more = {};          // Whether any follow; empty if the search met its limit first.
};

// The minimal sets of columns that cover every row that some column covers. Column j covers `rows_of[j]`.
Covers minimal_covers(const std::vector<Indices>& rows_of, std::size_t row_count, std::size_t first,
                      std::size_t count);

}  // namespace tropical::equation
