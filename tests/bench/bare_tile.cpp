// The register tile on operands that never leave the first-level cache: the rate that no product can beat.
#include <emscripten/emscripten.h>

#include <array>

#include "tropical/kernels/tile.hpp"

namespace {

using namespace tropical::kernels;
using Lane = std::int32_t;

alignas(64) std::array<Lane, tile_rows * panel_depth> a;
alignas(64) std::array<Lane, panel_depth * tile_cols<Lane>> panel;
alignas(64) std::array<Lane, tile_rows * tile_cols<Lane>> c;

}  // namespace

// Runs the tile that often, and returns how many ⊕⊗ pairs that was.
extern "C" EMSCRIPTEN_KEEPALIVE double run_tile(int times) {
  const volatile auto tile = accumulate_tile<Lane>;
  const View<const Lane> strip{a.data(), tile_rows, panel_depth, panel_depth};
  for (int i = 0; i < times; ++i) {
    tile(c.data(), tile_cols<Lane>, strip, panel.data());
  }
  return static_cast<double>(times) * tile_rows * panel_depth * tile_cols<Lane>;
}
