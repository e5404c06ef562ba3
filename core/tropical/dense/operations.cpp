// WASM flags: -sINLINING_LIMIT=0
#include "tropical/dense/operations.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "tropical/base/work.hpp"
#include "tropical/dense/closure.hpp"
#include "tropical/dense/extended.hpp"
#include "tropical/dense/packing.hpp"
#include "tropical/dense/screened.hpp"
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

// In extended lanes. Doubles that were given as such cost more, as rounding would spare reading their digits.
double extended_pair_cost(const Grid& grid, Flavor flavor) {
  constexpr double usual = 0.25;
  const bool is_printed = grid.packed() && grid.packed()->coding == Coding::printed;
  return is_printed && pair_cost(grid, flavor) == heap_cost ? heap_cost : usual;
}

double pairs_in(const Grid& a, const Grid& b) {
  return static_cast<double>(a.size()) * static_cast<double>(b.cols());
}

void spend_on_kernel(const Packed& a, std::size_t cols) {
  const double pairs_a_step = a.coding == Coding::narrow ? 128 : 64;
  work::spend(static_cast<double>(a.size()) * static_cast<double>(cols) / pairs_a_step);
}

Grid multiply(const Packed& a, const Packed& b, const Computation& computation) {
  spend_on_kernel(a, b.cols);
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
  spend_on_kernel(lanes, lanes.cols);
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

// The exact searches only say where a star diverges. Floating point mostly finds the cycle.
Closure with_cycle(std::variant<Grid, std::size_t> closed, const Grid& c, Flavor flavor, CycleTest is_heavy) {
  if (auto* star = std::get_if<Grid>(&closed)) {
    return std::move(*star);
  }
  const Shared arcs = pairs_in(c, c) < worth_packing ? nullptr : pack_floating(c, flavor);
  Indices cycle = arcs ? positive_cycle(*arcs, std::get<std::size_t>(closed), arcs->coding) : Indices{};
  return is_heavy(c, cycle) ? cycle : Indices{};
}

}  // namespace

Grid product(const Grid& a, const Grid& b, Flavor flavor, Computation& computation) {
  if (pairs_in(a, b) < worth_packing) {
    return screened_product(a, b, flavor, computation);
  }
  if (const Operands whole = pack_whole(a, b, flavor); whole.a) {
    return multiply(*whole.a, *whole.b, computation);
  }
  // Unpacking an entry costs about as much as this many pairs, which counts when B is a vector.
  constexpr double unpacking = 4;
  const double pairs = std::max(pairs_in(a, b), static_cast<double>(a.size()) * unpacking);
  if (flavor.is_plus && !computation.may_round(
                            pairs * std::max(extended_pair_cost(a, flavor), extended_pair_cost(b, flavor)))) {
    if (auto c = extended_product(a, b, flavor.sign, computation)) {
      return std::move(*c);
    }
  }
  if (computation.may_round(pairs * std::max(pair_cost(a, flavor), pair_cost(b, flavor)))) {
    const Shared left = pack_floating(a, flavor);
    if (const Shared right = left ? pack_floating(b, flavor) : nullptr) {
      computation.note_rounding();
      return multiply(*left, *right, computation);
    }
  }
  return screened_product(a, b, flavor, computation);
}

Closure star(const Grid& c, Flavor flavor, CycleTest is_heavy, Computation& computation) {
  const double pairs = pairs_in(c, c);
  if (pairs < worth_packing) {
    return with_cycle(screened_star(c, flavor, computation), c, flavor, is_heavy);
  }
  if (const Shared whole = pack_whole(c, flavor)) {
    if (const auto coding = coding_for_paths(*whole)) {
      return closure_of(*whole, recode(*whole, *coding, whole->scale), computation);
    }
  }
  if (flavor.is_plus && !computation.may_round(pairs * extended_pair_cost(c, flavor))) {
    if (auto closed = extended_star(c, flavor.sign, computation)) {
      return with_cycle(std::move(*closed), c, flavor, is_heavy);
    }
  }
  // Products along a path grow long, however short their factors.
  const double cost = pairs * std::max(pair_cost(c, flavor), flavor.is_plus ? 1 : heap_cost);
  const Shared arcs = computation.may_round(cost) ? pack_floating(c, flavor) : nullptr;
  if (auto closure = arcs ? floating_star(c, *arcs, is_heavy, computation) : std::nullopt) {
    return std::move(*closure);
  }
  return with_cycle(screened_star(c, flavor, computation), c, flavor, is_heavy);
}

}  // namespace tropical::dense
