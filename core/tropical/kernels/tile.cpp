// WASM flags: -O3 -sINLINING_LIMIT=0 -fno-vectorize -mbulk-memory
#include "tropical/kernels/tile.hpp"

#include <algorithm>
#include <array>

namespace tropical::kernels {
namespace {

// Puts 𝟘 back in its place, so that it cannot drift into range over many additions.
Vector<std::int32_t> settled(Vector<std::int32_t> sum) {
  using Narrow = Lanes<std::int32_t>;
  return sum > splat(-Narrow::limit) ? sum : splat(Narrow::zero);
}

Vector<double> settled(Vector<double> sum) { return sum; }

template <class Lane>
struct TileRow {
  const Lane* a;
  Vector<Lane> left = splat(Lanes<Lane>::zero);
  Vector<Lane> right = splat(Lanes<Lane>::zero);

  void take(std::size_t k, Vector<Lane> b_left, Vector<Lane> b_right) {
    const Vector<Lane> factor = splat(a[k]);
    left = greater(left, factor + b_left);
    right = greater(right, factor + b_right);
  }

  void add_to(Lane* c) const {
    store(c, greater(load(c), settled(left)));
    store(c + width<Lane>, greater(load(c + width<Lane>), settled(right)));
  }
};

}  // namespace

template <class Lane>
void accumulate_tile(Lane* c, std::size_t c_stride, const View<const Lane>& a, const Lane* panel) {
  // A short tile repeats its last row, which does no harm as ⊕ is idempotent.
  const auto index = [last = a.rows - 1](std::size_t i) { return std::min(i, last); };
  std::array<TileRow<Lane>, tile_rows> rows{
      {{a.row(0)}, {a.row(index(1))}, {a.row(index(2))}, {a.row(index(3))}}};
  for (std::size_t k = 0; k < a.cols; ++k, panel += tile_cols<Lane>) {
    const Vector<Lane> left = load(panel);
    const Vector<Lane> right = load(panel + width<Lane>);
    for (TileRow<Lane>& row : rows) {
      row.take(k, left, right);
    }
  }
  for (std::size_t i = 0; i < tile_rows; ++i) {
    rows[i].add_to(c + index(i) * c_stride);
  }
}

template void accumulate_tile(std::int32_t*, std::size_t, const View<const std::int32_t>&,
                              const std::int32_t*);
template void accumulate_tile(double*, std::size_t, const View<const double>&, const double*);

}  // namespace tropical::kernels
