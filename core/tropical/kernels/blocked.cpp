// WASM flags: -O3 -sINLINING_LIMIT=0 -fno-vectorize -mbulk-memory
#include "tropical/kernels/blocked.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "tropical/kernels/tile.hpp"

namespace tropical::kernels {
namespace {

// The panels of this many columns stay in the second-level cache while all rows of A pass by.
template <class Lane>
constexpr std::size_t block_cols = 64 * tile_cols<Lane>;

constexpr std::size_t star_block = 256;
constexpr std::size_t star_block_ratio = 4;
static_assert(star_block <= panel_depth);

// Lays B out as the tile reads it, and fills up the last panel with 𝟘.
template <class Lane>
[[gnu::noinline]] void pack_panels(Lane* panels, const View<const Lane>& b) {
  for (std::size_t k = 0; k < b.rows; ++k) {
    for (std::size_t j = 0; j < b.cols; j += tile_cols<Lane>) {
      Lane* to = panels + j * b.rows + k * tile_cols<Lane>;
      store(to, load(b.row(k) + j));
      store(to + width<Lane>, load(b.row(k) + j + width<Lane>));
      for (std::size_t spare = b.cols - j; spare < tile_cols<Lane>; ++spare) {
        to[spare] = Lanes<Lane>::zero;
      }
    }
  }
}

template <class Lane>
bool is_all_zero(const View<const Lane>& a) {
  for (std::size_t i = 0; i < a.rows; ++i) {
    for (std::size_t k = 0; k < a.cols; ++k) {
      if (a.row(i)[k] != Lanes<Lane>::zero) {
        return false;
      }
    }
  }
  return true;
}

// C ← C ⊕ AB, for a B of at most `panel_depth` rows.
template <class Lane>
[[gnu::noinline]] void accumulate(const View<Lane>& c, const View<const Lane>& a, const View<const Lane>& b) {
  // V8 optimizes a function only between calls, so the tile must stay one. No optimizer sees through this.
  const volatile auto tile = accumulate_tile<Lane>;
  std::vector<Lane> panels(b.rows * std::min(b.cols + tile_cols<Lane>, block_cols<Lane>));
  for (std::size_t block = 0; block < b.cols; block += block_cols<Lane>) {
    const std::size_t cols = std::min(block_cols<Lane>, b.cols - block);
    pack_panels(panels.data(), b.part(0, block, b.rows, cols));
    for (std::size_t i = 0; i < a.rows; i += tile_rows) {
      const View<const Lane> strip = a.part(i, 0, std::min(tile_rows, a.rows - i), a.cols);
      if (is_all_zero(strip)) {
        continue;
      }
      for (std::size_t j = 0; j < cols; j += tile_cols<Lane>) {
        tile(c.row(i) + block + j, c.stride, strip, panels.data() + j * b.rows);
      }
    }
  }
}

// Floyd–Warshall with a block of pivots at a time, so that all its work is products.
template <class Lane>
std::size_t close_in_blocks(const View<Lane>& c, std::size_t block, const Computation& computation) {
  const std::size_t n = c.rows;
  if (n == 1) {
    return std::exchange(*c.first, 0) > 0 ? 0 : 1;
  }
  for (std::size_t k = 0; k < n; k += block) {
    if (block == star_block) {
      computation.report_progress(k, n);
    }
    const std::size_t size = std::min(block, n - k);
    const View<Lane> pivots = c.part(k, k, size, size);
    if (const std::size_t closed = close_in_blocks(pivots, block / star_block_ratio, computation);
        closed < size) {
      return k + closed;
    }
    // The pivots' own rows come first, as the others go through them.
    const View<Lane> through = c.part(k, 0, size, n);
    for (const auto& [first, end] : {std::pair{k, k + size}, {0, k}, {k + size, n}}) {
      if (first < end && size < n) {
        accumulate<Lane>(c.part(first, 0, end - first, n), c.part(first, k, end - first, size), through);
      }
    }
  }
  return n;
}

}  // namespace

template <class Lane>
void multiply(const View<Lane>& c, const View<const Lane>& a, const View<const Lane>& b,
              const Computation& computation) {
  for (std::size_t i = 0; i < c.rows; ++i) {
    std::fill_n(c.row(i), c.cols, Lanes<Lane>::zero);
  }
  for (std::size_t k = 0; k < a.cols; k += panel_depth) {
    if (b.cols > 1) {
      computation.report_progress(k, a.cols);
    }
    const std::size_t depth = std::min(panel_depth, a.cols - k);
    accumulate(c, a.part(0, k, a.rows, depth), b.part(k, 0, depth, b.cols));
  }
}

template <class Lane>
std::size_t close(const View<Lane>& c, const Computation& computation) {
  return close_in_blocks(c, star_block, computation);
}

template void multiply(const View<std::int32_t>&, const View<const std::int32_t>&,
                       const View<const std::int32_t>&, const Computation&);
template void multiply(const View<double>&, const View<const double>&, const View<const double>&,
                       const Computation&);
template std::size_t close(const View<std::int32_t>&, const Computation&);
template std::size_t close(const View<double>&, const Computation&);

}  // namespace tropical::kernels
