// WASM flags: -O2 -sINLINING_LIMIT=0 -mbulk-memory
#include "tropical/algebra/graph.hpp"

#include <algorithm>

namespace tropical {

// Tarjan's algorithm, with its own stack so that a long chain cannot overflow the machine's.
std::vector<Indices> strong_components(const Successors& successors) {
  const std::size_t n = successors.size();
  Indices position(n, no_node);  // Where a node stood in `open`.
  Indices lowest(n);             // The lowest open position that it reaches; no_node once closed.
  Indices next_arc(n);
  Indices open;
  Indices walk;
  std::vector<Indices> components;

  const auto enter = [&](std::size_t node) {
    position[node] = lowest[node] = open.size();
    open.push_back(node);
    walk.push_back(node);
  };
  const auto close_component = [&](std::size_t root) {
    Indices& members =
        components.emplace_back(open.begin() + static_cast<std::ptrdiff_t>(position[root]), open.end());
    open.resize(position[root]);
    for (const std::size_t member : members) {
      lowest[member] = no_node;
    }
    std::sort(members.begin(), members.end());
  };

  for (std::size_t root = n; root-- > 0;) {
    if (position[root] == no_node) {
      enter(root);
    }
    while (!walk.empty()) {
      const std::size_t node = walk.back();
      if (next_arc[node] == successors[node].size()) {
        walk.pop_back();
        if (lowest[node] == position[node]) {
          close_component(node);
        }
      } else if (const std::size_t head = successors[node][next_arc[node]]; position[head] == no_node) {
        enter(head);
      } else {
        lowest[node] = std::min(lowest[node], lowest[head]);
        ++next_arc[node];
      }
    }
  }
  std::reverse(components.begin(), components.end());
  return components;
}

}  // namespace tropical
