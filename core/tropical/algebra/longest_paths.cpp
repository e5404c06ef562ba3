// WASM flags: -O2 -sINLINING_LIMIT=0 -mbulk-memory
// Bellman–Ford with Tarjan's subtree disassembly, one strong component at a time. An acyclic graph takes
// one pass, and a positive cycle is seen the moment that it closes.
#include "tropical/algebra/longest_paths.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "tropical/base/work.hpp"

namespace tropical {
namespace {

// A tree as a ring of its nodes in preorder, so that a subtree is a run of deeper nodes.
class Preorder {
 public:
  Preorder(std::size_t order, std::size_t root)
      : next_(order, root), previous_(order, root), depth_(order, no_node) {
    depth_[root] = 0;
  }

  bool holds(std::size_t node) const { return depth_[node] != no_node; }

  // Hangs `node` under `parent` and drops its descendants. Fails if `parent` is in its subtree.
  bool graft(std::size_t node, std::size_t parent) {
    if (holds(node)) {
      std::size_t after = next_[node];
      for (; depth_[after] > depth_[node]; after = next_[after]) {
        depth_[after] = no_node;
      }
      join(previous_[node], after);
    }
    if (node == parent || !holds(parent)) {
      return false;
    }
    depth_[node] = depth_[parent] + 1;
    join(node, next_[parent]);
    join(parent, node);
    return true;
  }

 private:
  void join(std::size_t first, std::size_t second) {
    next_[first] = second;
    previous_[second] = first;
  }

  Indices next_;
  Indices previous_;
  Indices depth_;
};

[[gnu::flatten]] std::vector<Indices> components_of(const SparseMatrix& c, std::size_t root,
                                                    bool with_negative_arcs) {
  Successors successors(c.order());
  for (std::size_t node = 0; node < c.order(); ++node) {
    successors[node].reserve(c.leaving(node).size());
    for (const auto& next : c.leaving(node)) {
      if (next.node != root && (with_negative_arcs || c.weight(next).sign() >= 0)) {
        successors[node].push_back(next.node);
      }
    }
  }
  return strong_components(successors);
}

// The strong components without the arcs into the root, in topological order. Within each, the nodes
// follow the arcs that are not negative, as heaviest paths mostly do.
std::vector<Indices> scanning_order(const SparseMatrix& c, std::size_t root) {
  std::vector<Indices> components = components_of(c, root, true);
  if (components.size() == c.order()) {
    return components;
  }
  Indices component_of(c.order());
  for (std::size_t index = 0; index < components.size(); ++index) {
    for (const std::size_t node : components[index]) {
      component_of[node] = index;
    }
    components[index].clear();
  }
  for (const Indices& run : components_of(c, root, false)) {
    for (const std::size_t node : run) {
      components[component_of[node]].push_back(node);
    }
  }
  return components;
}

class Search {
 public:
  Search(const SparseMatrix& c, std::size_t root)
      : c_(c),
        root_(root),
        tree_{Numbers(c.order(), MaxPlus::zero()), Indices(c.order(), no_node)},
        preorder_(c.order(), root),
        waiting_(c.order(), 1) {
    tree_.weights[root] = 0;
  }

  std::variant<PathTree, HeavyCycle> run() {
    for (Indices& component : scanning_order(c_, root_)) {
      if (const auto closing = settle(std::move(component))) {
        return cycle_closed_by(*closing);
      }
    }
    if (const auto closing = heaviest_return()) {
      return cycle_closed_by(*closing);
    }
    return std::move(tree_);
  }

 private:
  // Makes a component's weights final, or returns an arc that closes a positive cycle.
  std::optional<std::size_t> settle(Indices pass) {
    while (!pass.empty()) {
      Indices next_pass;
      for (const std::size_t node : pass) {
        waiting_[node] = 0;
        // A node that was dropped from the tree is about to gain, so its weight is not worth passing on.
        if (const auto closing = preorder_.holds(node) ? scan(node, next_pass) : std::nullopt) {
          return closing;
        }
      }
      pass = std::move(next_pass);
    }
    return std::nullopt;
  }

  [[gnu::flatten]] std::optional<std::size_t> scan(std::size_t node, Indices& next_pass) {
    work::spend(10.0 * static_cast<double>(c_.leaving(node).size() + 1));
    for (const auto& next : c_.leaving(node)) {
      Number offer = tree_.weights[node] + c_.weight(next);
      if (next.node == root_ || offer <= tree_.weights[next.node]) {
        continue;
      }
      if (!preorder_.graft(next.node, node)) {
        return next.index;
      }
      tree_.weights[next.node] = std::move(offer);
      tree_.last_arc[next.node] = next.index;
      if (std::exchange(waiting_[next.node], 1) == 0) {
        next_pass.push_back(next.node);
      }
    }
    return std::nullopt;
  }

  std::optional<std::size_t> heaviest_return() const {
    std::optional<std::size_t> heaviest;
    Number most = 0;
    for (const auto& last : c_.entering(root_)) {
      if (const Number weight = tree_.weights[last.node] + c_.weight(last); weight > most) {
        most = weight;
        heaviest = last.index;
      }
    }
    return heaviest;
  }

  std::size_t heaviest_parallel(std::size_t index) const {
    for (const auto& other : c_.leaving(c_.arc(index).from)) {
      if (other.node == c_.arc(index).to && c_.weight(other) > c_.arc(index).weight) {
        index = other.index;
      }
    }
    return index;
  }

  HeavyCycle cycle_closed_by(std::size_t closing) const {
    HeavyCycle cycle{tree_path(c_, tree_, c_.arc(closing).to, c_.arc(closing).from), 0};
    cycle.arcs.push_back(closing);
    for (std::size_t& index : cycle.arcs) {
      index = heaviest_parallel(index);
      cycle.weight = cycle.weight + c_.arc(index).weight;
    }
    return cycle;
  }

  const SparseMatrix& c_;
  std::size_t root_;
  PathTree tree_;
  Preorder preorder_;
  std::vector<char> waiting_;  // For a pass, or for its component's turn.
};

}  // namespace

std::variant<PathTree, HeavyCycle> longest_paths(const SparseMatrix& c, std::size_t root) {
  return Search(c, root).run();
}

Indices tree_path(const SparseMatrix& c, const PathTree& tree, std::size_t from, std::size_t to) {
  Indices arcs;
  for (std::size_t node = to; node != from; node = c.arc(arcs.back()).from) {
    arcs.push_back(tree.last_arc[node]);
  }
  std::reverse(arcs.begin(), arcs.end());
  return arcs;
}

}  // namespace tropical
