#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "tropical/algebra/any_semifield.hpp"
#include "tropical/algebra/graph.hpp"

namespace tropical {

// The heaviest walks found so far in the graph of λ⁻¹A, where λ may be irrational. A walk of m arcs with
// weight w in A weighs wλ⁻ᵐ, so w and m are kept. Doubles settle a comparison only where their error
// bound proves it, so every result is exact.
class Walks {
 public:
  Walks(const AnySemifield& field, const Grid& a);

  const Successors& successors() const { return successors_; }

  // Forgets every walk. λ is a cycle's mean, and not 𝟘.
  void reset(const Root& lambda);

  // Puts the empty walk at a node.
  void start(std::size_t node);

  // Takes the walk at `from` along its arc to `to`, and keeps it if it is the heaviest there yet.
  bool extend(std::size_t from, std::size_t to);

  // The same along all its arcs. It marks the nodes that gain. No cycle may be heavier than 𝟙.
  void extend_all(std::size_t from, Indices& gained);

  // Whether the walk at `from`, taken along its arc to `to`, ties with the walk there.
  bool is_tight(std::size_t from, std::size_t to) { return compare(from, to) == 0; }

  Root weight(std::size_t node);
  double estimate(std::size_t node) const { return walks_[node].estimate; }

  // For each node, the one before it on its walk.
  const Indices& parents() const { return parents_; }

 private:
  // The last arc is multiplied in only when needed, since most walks are soon beaten.
  struct Walk {
    Number weight;
    bool lacks_last_arc = false;
    std::int64_t length = -1;  // No walk yet.
    double estimate = 0;
  };

  double offer(std::size_t from, std::size_t to) const;
  int compare(std::size_t from, std::size_t to);
  const Number& weight_in_a(std::size_t node);

  const AnySemifield& field_;
  const Grid& a_;
  Successors successors_;
  std::vector<double> arc_estimates_;  // Column by column.
  double unit_error_ = 0;
  Root lambda_;
  double lambda_estimate_ = 0;
  std::vector<Walk> walks_;
  Indices parents_;
};

}  // namespace tropical
