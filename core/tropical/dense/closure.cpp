// WASM flags: -sINLINING_LIMIT=0
#include "tropical/dense/closure.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "tropical/kernels/blocked.hpp"

namespace tropical::dense {
namespace {

constexpr double no_path = kernels::Lanes<double>::zero;

double arc(const Packed& c, std::size_t from, std::size_t to) { return c.lane(to * c.cols + from); }

// For each node up to `last`, the weight of a heaviest path from it to `last` through earlier nodes.
std::vector<double> weights_to(const Packed& c, std::size_t last, Coding coding) {
  Packed star(last, last, coding, c.sign);
  for (std::size_t i = 0; i < star.size(); ++i) {
    star.set_lane(i, arc(c, i % last, i / last));
  }
  close(star, {});
  std::vector<double> weights(last + 1);
  std::fill_n(weights.begin(), last, no_path);
  for (std::size_t via = 0; via < last; ++via) {
    const double final_arc = arc(c, via, last);
    for (std::size_t from = 0; from < last; ++from) {
      weights[from] = std::max(weights[from], arc(star, from, via) + final_arc);
    }
  }
  return weights;
}

// For each node that has a path to the last one, the next node on a heaviest one. The tree grows from the
// last node by the arc that falls least short of those weights, which without rounding is not at all.
Indices next_nodes(const Packed& c, const std::vector<double>& weights) {
  const std::size_t last = weights.size() - 1;
  Indices next(last);
  std::vector<double> shortfall(last);
  std::fill(shortfall.begin(), shortfall.end(), -no_path);
  for (std::size_t joined = last; joined <= last;) {
    std::size_t nearest = last + 1;
    for (std::size_t node = 0; node < last; ++node) {
      const double offer = weights[node] - (arc(c, node, joined) + weights[joined]);
      if (offer < shortfall[node] && !std::isinf(weights[node])) {
        shortfall[node] = offer;
        next[node] = joined;
      }
      if (std::isfinite(shortfall[node]) && (nearest > last || shortfall[node] < shortfall[nearest])) {
        nearest = node;
      }
    }
    if (nearest < last) {
      shortfall[nearest] = no_path;  // It is in the tree, and no offer is lower.
    }
    joined = nearest;
  }
  return next;
}

}  // namespace

std::size_t close(Packed& c, const Computation& computation) {
  return c.with_lane_type(
      [&]<class Lane>(Lane /*tag*/) { return kernels::close(c.view<Lane>(), computation); });
}

Indices positive_cycle(const Packed& c, std::size_t last, Coding coding) {
  Indices cycle{last};
  if (arc(c, last, last) > 0) {
    return cycle;
  }
  const std::vector<double> weights = weights_to(c, last, coding);
  std::size_t first = 0;
  for (std::size_t node = 1; node < last; ++node) {
    if (arc(c, last, node) + weights[node] > arc(c, last, first) + weights[first]) {
      first = node;
    }
  }
  const Indices next = next_nodes(c, weights);
  for (std::size_t node = first; node != last && cycle.size() <= last; node = next[node]) {
    cycle.push_back(node);
  }
  std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
  return cycle;
}

}  // namespace tropical::dense
