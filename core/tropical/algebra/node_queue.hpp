#pragma once

#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include "tropical/algebra/graph.hpp"

namespace tropical {

// Nodes by priority, the greatest first: a binary heap that holds each node once. It compares the nearest
// doubles, and the priorities themselves only where those are equal and may be rounded.
class NodeQueue {
 public:
  explicit NodeQueue(std::size_t order) : place_(order, no_node), heap_(order) {}

  bool empty() const { return size_ == 0; }
  bool holds(std::size_t node) const { return place_[node] != no_node; }

  // Adds a node, or raises the priority of one that is waiting.
  void raise(std::size_t node, Number priority) {
    const auto whole = static_cast<double>(priority.inline_numerator());
    const bool is_rounded = !priority.is_inline_integer() || std::abs(whole) >= 0x1p53;
    const Entry entry{is_rounded ? priority.to_double() : whole, node, is_rounded};
    if (is_rounded) {
      rounded_.resize(place_.size());
      rounded_[node] = std::move(priority);
    }
    std::size_t hole = holds(node) ? place_[node] : size_++;
    for (; hole > 0 && before(entry, heap_[(hole - 1) / 2]); hole = (hole - 1) / 2) {
      put(heap_[(hole - 1) / 2], hole);
    }
    put(entry, hole);
  }

  std::size_t pop() {
    const std::size_t top = heap_[0].node;
    const Entry last = heap_[--size_];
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
  struct Entry {
    double key;
    std::size_t node;
    bool is_rounded;
  };

  bool before(const Entry& a, const Entry& b) const {
    return !rounded_.empty() && a.key == b.key ? is_exactly_before(a, b) : a.key > b.key;
  }

  [[gnu::noinline]] bool is_exactly_before(const Entry& a, const Entry& b) const {
    const auto priority = [&](const Entry& entry) {
      return entry.is_rounded ? rounded_[entry.node] : Number(static_cast<std::int64_t>(entry.key));
    };
    return priority(a) > priority(b);
  }

  void put(const Entry& entry, std::size_t place) {
    heap_[place] = entry;
    place_[entry.node] = place;
  }

  Numbers rounded_;  // The priorities that a double does not hold. Empty until there is one.
  Indices place_;
  std::vector<Entry> heap_;
  std::size_t size_ = 0;
};

}  // namespace tropical
