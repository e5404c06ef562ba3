#include "tropical/kinds/powers/critical.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace tropical::powers {
namespace {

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

std::vector<CriticalPart> critical_graph(const Spectrum& spectrum, const Root& lambda) {
  Successors arcs = spectrum.tight_arcs();
  std::vector<CriticalPart> parts;
  for (const Indices& nodes : strong_components(arcs)) {
    CriticalPart part{nodes};
    for (const std::size_t from : nodes) {
      std::erase_if(arcs[from],
                    [&](std::size_t to) { return !std::binary_search(nodes.begin(), nodes.end(), to); });
      part.arcs.push_back(arcs[from]);
    }
    part.cyclicity = cyclicity_of(nodes.front(), arcs);
    if (part.cyclicity != 0 && spectrum.component_at(nodes.front()).mean == lambda) {
      parts.push_back(std::move(part));
    }
  }
  std::sort(parts.begin(), parts.end(), [](const auto& a, const auto& b) { return a.nodes[0] < b.nodes[0]; });
  return parts;
}

}  // namespace tropical::powers
