// WASM flags: -sINLINING_LIMIT=0
#include "tropical/dense/operations.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "tropical/dense/closure.hpp"
#include "tropical/dense/packing.hpp"
#include "tropical/kernels/blocked.hpp"

namespace tropical::dense {
namespace {

bool is_element(const Number& entry, Flavor flavor) {
  return entry.is_finite() && (flavor.is_plus || entry.sign() > 0);
}

// The cost of one ⊕⊗ pair in rationals, relative to one of 64-bit integers.
constexpr double fraction_cost = 16;
constexpr double heap_cost = 128;
constexpr double heap_factor_cost = 1024;

double pair_cost(const Number& entry, Flavor flavor) {
  if (!entry.is_inline()) {
    return flavor.is_plus ? heap_cost : heap_factor_cost;
  }
  return flavor.is_plus && entry.is_inline_integer() ? 1 : fraction_cost;
}

// That of the dearest among a sample of the entries.
double pair_cost(const Grid& grid, Flavor flavor) {
  constexpr std::size_t sample = 1024;
  double cost = 1;
  for (std::size_t i = 0; i < grid.size() && cost < heap_cost; ++i) {
    if (const Number entry = grid[i]; is_element(entry, flavor)) {
      cost = std::max(cost, pair_cost(entry, flavor));
      i += grid.size() / sample;
    }
  }
  return cost;
}

// Making an entry into a rational costs about as much as this many pairs, which counts when B is a vector.
double product_cost(const Grid& a, const Grid& b, Flavor flavor) {
  constexpr double unpacking = 4;
  const double pairs = static_cast<double>(a.size()) * std::max(static_cast<double>(b.cols()), unpacking);
  return pairs * std::max(pair_cost(a, flavor), pair_cost(b, flavor));
}

// Products along a path grow long, however short their factors.
double star_cost(const Grid& c, Flavor flavor) {
  const double pairs = static_cast<double>(c.size()) * static_cast<double>(c.cols());
  return pairs * std::max(pair_cost(c, flavor), flavor.is_plus ? 1 : heap_cost);
}

Grid finished(Packed packed) {
  packed.measure();
  return Grid(share(std::move(packed)));
}

Grid multiply(const Packed& a, const Packed& b, const Computation& computation) {
  Packed c(a.rows, b.cols, a.coding, a.sign);
  c.scale = a.scale;
  c.with_lane_type([&]<class Lane>(Lane /*tag*/) {
    kernels::multiply(c.view<Lane>(), a.view<Lane>(), b.view<Lane>(), computation);
  });
  return finished(std::move(c));
}

bool has_every_arc(const Packed& c) {
  for (std::size_t i = 0; i < c.size(); ++i) {
    if (std::isinf(c.lane(i)) && i % (c.cols + 1) != 0) {
      return false;
    }
  }
  return true;
}

// A path has at most n arcs. If every arc is there, a heaviest path weighs at least as much as the direct
// arc, and its inner part at most the inverse of the arc that leads back, so three arcs bound it.
std::optional<Coding> coding_for_paths(const Packed& c) {
  const auto coding = coding_for(c.bound * static_cast<double>(c.rows));
  return coding != Coding::narrow && c.rows > 3 && has_every_arc(c) ? coding_for(c.bound * 3) : coding;
}

Closure closure_of(const Packed& c, Packed lanes, const Computation& computation) {
  const std::size_t closed = close(lanes, computation);
  return closed == c.rows ? Closure(finished(std::move(lanes)))
                          : Closure(positive_cycle(c, closed, lanes.coding));
}

// Rounding can make a cycle of weight 𝟙 look heavier. So each cycle found is weighed exactly, and after a
// false alarm the search is repeated with all arcs lighter by a small fraction.
std::optional<Closure> floating_star(const Grid& c, const Packed& arcs, CycleTest is_heavy,
                                     Computation& computation) {
  const double unit = arcs.coding == Coding::logarithm ? 1 : 0;
  for (const double margin : {0.0, 0x1p-50, 0x1p-46, 0x1p-40, 0x1p-32}) {
    Packed lighter = arcs.clone();
    for (std::size_t i = 0; i < lighter.size(); ++i) {
      double& lane = lighter.lanes<double>()[i];
      lane -= std::isinf(lane) ? 0 : margin * (std::abs(lane) + unit);
    }
    Closure closure = closure_of(lighter, lighter.clone(), computation);
    const Indices* cycle = std::get_if<Indices>(&closure);
    if (cycle == nullptr) {
      computation.note_rounding();
    }
    if (cycle == nullptr || is_heavy(c, *cycle)) {
      return closure;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Grid> product(const Grid& a, const Grid& b, Flavor flavor, Computation& computation) {
  const double pairs = static_cast<double>(a.size()) * static_cast<double>(b.cols());
  if (pairs < worth_packing) {
    return std::nullopt;
  }
  Operands operands = pack_whole(a, b, flavor);
  if (!operands.a && computation.may_round(product_cost(a, b, flavor))) {
    operands = {pack_floating(a, flavor), pack_floating(b, flavor)};
  }
  if (!operands.a || !operands.b) {
    return std::nullopt;
  }
  if (!operands.a->is_whole()) {
    computation.note_rounding();
  }
  return multiply(*operands.a, *operands.b, computation);
}

std::optional<Closure> star(const Grid& c, Flavor flavor, CycleTest is_heavy, Computation& computation) {
  const double pairs = static_cast<double>(c.size()) * static_cast<double>(c.cols());
  if (pairs < worth_packing) {
    return std::nullopt;
  }
  if (const Shared whole = pack_whole(c, flavor)) {
    if (const auto coding = coding_for_paths(*whole)) {
      return closure_of(*whole, recode(*whole, *coding, whole->scale), computation);
    }
  }
  const Shared arcs = computation.may_round(star_cost(c, flavor)) ? pack_floating(c, flavor) : nullptr;
  return arcs ? floating_star(c, *arcs, is_heavy, computation) : std::nullopt;
}

}  // namespace tropical::dense
