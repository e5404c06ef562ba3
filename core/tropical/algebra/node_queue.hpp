#pragma once

#include <cstddef>
#include <utility>

#include "tropical/algebra/graph.hpp"

namespace tropical {

// Nodes by priority, the greatest first: a binary heap that holds each node once and moves only indices.
class NodeQueue {
 public:
  explicit NodeQueue(std::size_t order) : priority_(order), place_(order, no_node), heap_(order) {}

  bool empty() const { return size_ == 0; }
  bool holds(std::size_t node) const { return place_[node] != no_node; }

  // Adds a node, or raises the priority of one that is waiting.
  void raise(std::size_t node, Number priority) {
    priority_[node] = std::move(priority);
    sift_up(node, place_[node] == no_node ? size_++ : place_[node]);
  }

  std::size_t pop() {
    const std::size_t top = heap_[0];
    const std::size_t last = heap_[--size_];
    std::size_t hole = 0;
    for (std::size_t child = 1; child < size_; hole = child, child = 2 * child + 1) {
      child += static_cast<std::size_t>(child + 1 < size_ && before(heap_[child + 1], heap_[child]));
      if (!before(heap_[child], last)) {
        break;
      }
      put(heap_[child], hole);
    }
    put(last, hole);
    place_[top] = no_node;
    return top;
  }

 private:
  bool before(std::size_t a, std::size_t b) const { return priority_[a] > priority_[b]; }

  void put(std::size_t node, std::size_t place) {
    heap_[place] = node;
    place_[node] = place;
  }

  void sift_up(std::size_t node, std::size_t hole) {
    for (; hole > 0 && before(node, heap_[(hole - 1) / 2]); hole = (hole - 1) / 2) {
      put(heap_[(hole - 1) / 2], hole);
    }
    put(node, hole);
  }

  Numbers priority_;
  Indices place_;
  Indices heap_;
  std::size_t size_ = 0;
};

}  // namespace tropical
