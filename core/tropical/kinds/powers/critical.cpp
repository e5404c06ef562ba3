#include "tropical/kinds/powers/critical.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "tropical/algebra/walks.hpp"

namespace tropical::powers {
namespace {

// Once the heaviest walks in λ⁻¹A are known, the critical cycles are the cycles of tight arcs.
Successors tight_arcs(const AnySemifield& field, const Grid& a, const Root& lambda) {
  Walks walks(field, a);
  walks.reset(lambda);
  for (std::size_t node = 0; node < a.rows(); ++node) {
    walks.start(node);
  }
  Indices changed(a.rows(), 1);
  while (std::find(changed.begin(), changed.end(), 1) != changed.end()) {
    for (std::size_t from = 0; from < a.rows(); ++from) {
      if (std::exchange(changed[from], 0) != 0) {
        for (const std::size_t to : walks.successors()[from]) {
          changed[to] |= static_cast<std::size_t>(walks.extend(from, to));
        }
      }
    }
  }
  Successors tight = walks.successors();
  for (std::size_t from = 0; from < a.rows(); ++from) {
    std::erase_if(tight[from], [&](std::size_t to) { return !walks.is_tight(from, to); });
  }
  return tight;
}

// Give each node its distance from the first. The gcd of what the arcs skip back is that of the cycles.
std::size_t cyclicity_of(std::size_t first, const Successors& arcs) {
  Indices level(arcs.size(), no_node);
  level[first] = 0;
  Indices queue{first};
  std::size_t divisor = 0;
  for (std::size_t next = 0; next < queue.size(); ++next) {
    const std::size_t from = queue[next];
    for (const std::size_t to : arcs[from]) {
      if (level[to] == no_node) {
        level[to] = level[from] + 1;
        queue.push_back(to);
      }
      divisor = std::gcd(divisor, level[from] + 1 - level[to]);
    }
  }
  return divisor;
}

}  // namespace

std::vector<CriticalPart> critical_graph(const AnySemifield& field, const Grid& a, const Root& lambda) {
  Successors arcs = tight_arcs(field, a, lambda);
  std::vector<CriticalPart> parts;
  for (const Indices& nodes : strong_components(arcs)) {
    CriticalPart part{nodes};
    for (const std::size_t from : nodes) {
      std::erase_if(arcs[from],
                    [&](std::size_t to) { return !std::binary_search(nodes.begin(), nodes.end(), to); });
      part.arcs.push_back(arcs[from]);
    }
    part.cyclicity = cyclicity_of(nodes.front(), arcs);
    if (part.cyclicity != 0) {
      parts.push_back(std::move(part));
    }
  }
  std::sort(parts.begin(), parts.end(), [](const auto& a, const auto& b) { return a.nodes[0] < b.nodes[0]; });
  return parts;
}

}  // namespace tropical::powers
