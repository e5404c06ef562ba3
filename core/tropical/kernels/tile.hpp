#pragma once

#include "tropical/kernels/lanes.hpp"

namespace tropical::kernels {

// Eight accumulators and their operands fit the sixteen vector registers of x86-64.
inline constexpr std::size_t tile_rows = 4;
template <class Lane>
inline constexpr std::size_t tile_cols = 2 * width<Lane>;

// The depth of a panel, which with four rows of A stays in the first-level cache.
inline constexpr std::size_t panel_depth = 256;

// C ← C ⊕ AB for one tile of C. A has up to `tile_rows` rows; `panel` is B, in rows of `tile_cols` lanes.
// Where a column of B is all 𝟘, C keeps its value, so the tile may hang over the edge of a matrix.
template <class Lane>
void accumulate_tile(Lane* c, std::size_t c_stride, const View<const Lane>& a, const Lane* panel);

}  // namespace tropical::kernels
