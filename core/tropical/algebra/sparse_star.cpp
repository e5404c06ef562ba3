// WASM flags: -O2 -sINLINING_LIMIT=0
#include "tropical/algebra/sparse_star.hpp"

#include <utility>

#include "tropical/base/work.hpp"

namespace tropical {
namespace {

Indices support(const Numbers& x) {
  Indices nodes;
  for (std::size_t node = 0; node < x.size(); ++node) {
    if (x[node].is_finite()) {
      nodes.push_back(node);
    }
  }
  return nodes;
}

}  // namespace

[[gnu::flatten]] Indices ranked(const Numbers& keys) {
  NodeQueue queue(keys.size());
  Indices nodes = support(keys);
  for (const std::size_t node : nodes) {
    queue.raise(node, keys[node]);
  }
  for (std::size_t& node : nodes) {
    node = queue.pop();
  }
  return nodes;
}

Numbers SparseStar::unit(std::size_t node) const {
  Numbers x(c_.order(), MaxPlus::zero());
  x[node] = MaxPlus::one();
  return x;
}

Numbers SparseStar::times(Numbers u) {
  propagate(u, support(u), Direction::along_arcs);
  return u;
}

Numbers SparseStar::left_times(Numbers v) {
  propagate(v, support(v), Direction::against_arcs);
  return v;
}

void SparseStar::add_row(Numbers& v, std::size_t i, const Number& factor, std::vector<Rise>& log) {
  if (factor > v[i]) {
    log.push_back({i, std::exchange(v[i], factor)});
    propagate(v, {i}, Direction::against_arcs, &log);
  }
}

// Flattened, as the hottest loop.
[[gnu::flatten]] void SparseStar::propagate(Numbers& x, const Indices& sources, Direction direction,
                                            std::vector<Rise>* log) {
  const bool along = direction == Direction::along_arcs;
  const auto priority = [&](std::size_t node) {
    return along ? x[node] - solution_[node] : x[node] + solution_[node];
  };
  for (const std::size_t node : sources) {
    queue_.raise(node, priority(node));
  }
  while (!queue_.empty()) {
    const std::size_t node = queue_.pop();
    const Number reached = x[node];
    const auto arcs = along ? c_.leaving(node) : c_.entering(node);
    work::spend(50 + 10.0 * static_cast<double>(arcs.size()));
    for (const auto& arc : arcs) {
      const std::size_t next = arc.node;
      if (Number offer = reached + c_.weight(arc); offer > x[next]) {
        if (log != nullptr && !queue_.holds(next)) {
          log->push_back({next, x[next]});
        }
        x[next] = std::move(offer);
        queue_.raise(next, priority(next));
      }
    }
  }
}

}  // namespace tropical
