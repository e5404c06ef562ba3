#include "algebra/sparse_star.hpp"

#include <queue>
#include <utility>

namespace tropical {
namespace {

struct Candidate {
  Number priority;
  std::size_t node;

  friend bool operator<(const Candidate& a, const Candidate& b) { return a.priority < b.priority; }
};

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

Numbers SparseStar::unit(std::size_t node) const {
  Numbers x(c_.order(), MaxPlus::zero());
  x[node] = MaxPlus::one();
  return x;
}

Numbers SparseStar::times(Numbers u) const {
  propagate(u, support(u), Direction::along_arcs);
  return u;
}

Numbers SparseStar::left_times(Numbers v) const {
  propagate(v, support(v), Direction::against_arcs);
  return v;
}

Indices SparseStar::add_row(Numbers& v, std::size_t i, const Number& factor) const {
  if (factor <= v[i]) {
    return {};
  }
  v[i] = factor;
  return propagate(v, {i}, Direction::against_arcs);
}

// Returns the sources and the nodes that gained from them, each once.
Indices SparseStar::propagate(Numbers& x, const Indices& sources, Direction direction) const {
  const bool along = direction == Direction::along_arcs;
  const auto priority = [&](std::size_t node) {
    return along ? x[node] - solution_[node] : x[node] + solution_[node];
  };
  std::priority_queue<Candidate> queue;
  for (const std::size_t node : sources) {
    queue.push({priority(node), node});
  }
  Indices settled;
  while (!queue.empty()) {
    const std::size_t node = queue.top().node;
    const bool superseded = queue.top().priority < priority(node);
    queue.pop();
    if (superseded) {
      continue;
    }
    settled.push_back(node);
    for (const std::size_t index : along ? c_.leaving(node) : c_.entering(node)) {
      const Arc& arc = c_.arc(index);
      const std::size_t next = along ? arc.to : arc.from;
      if (Number offer = x[node] + arc.weight; offer > x[next]) {
        x[next] = std::move(offer);
        queue.push({priority(next), next});
      }
    }
  }
  return settled;
}

}  // namespace tropical
