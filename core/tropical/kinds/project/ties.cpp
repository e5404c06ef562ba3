#include "tropical/kinds/project/ties.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "tropical/algebra/sparse_star.hpp"

namespace tropical::project {
namespace {

Successors tight_arcs(const SparseMatrix& c, const Numbers& x) {
  Successors tight(c.order());
  for (const Arc& arc : c.arcs()) {
    if (x[arc.to].is_finite() && x[arc.from] + arc.weight == x[arc.to]) {
      tight[arc.from].push_back(arc.to);
    }
  }
  return tight;
}

// Node c.order() stands above the roots.
struct Forest {
  Successors children;
  Indices depth;
};

// Hangs each row under the deepest one that leads to it.
void grow(Forest& forest, const Indices& rows, const Successors& tight) {
  const std::size_t top = tight.size();
  Indices is_row(top);
  for (const std::size_t node : rows) {
    is_row[node] = 1;
  }
  Indices above(top, top);
  const auto deeper = [&](std::size_t a, std::size_t b) { return forest.depth[a] < forest.depth[b] ? b : a; };
  for (const Indices& component : strong_components(tight)) {
    std::size_t last = top;
    for (const std::size_t node : component) {
      last = deeper(last, above[node]);
    }
    for (const std::size_t node : component) {
      if (is_row[node] != 0) {
        forest.depth[node] = forest.depth[last] + 1;
        forest.children[std::exchange(last, node)].push_back(node);
      }
    }
    for (const std::size_t node : component) {
      for (const std::size_t next : tight[node]) {
        above[next] = deeper(above[next], last);
      }
    }
  }
}

}  // namespace

std::vector<NestedRow> nested(const Indices& rows, const SparseMatrix& c, const Numbers& x) {
  Forest forest{Successors(c.order() + 1), Indices(c.order() + 1)};
  constexpr std::size_t too_few_to_gain = 4;
  if (rows.size() <= too_few_to_gain) {
    forest.children.back() = rows;
  } else {
    grow(forest, rows, tight_arcs(c, x));
  }
  std::vector<NestedRow> order;
  for (Indices open = forest.children.back(); !open.empty();) {
    const std::size_t node = open.back();
    open.pop_back();
    order.push_back({node, forest.depth[node]});
    for (const std::size_t child : forest.children[node]) {
      open.push_back(child);
    }
  }
  return order;
}

TieTally::TieTally(Numbers asked_leads, std::size_t columns) : totals_(columns) {
  for (const std::size_t row : ranked(asked_leads)) {
    if (leads_.empty() || leads_.back() != asked_leads[row]) {
      leads_.push_back(std::move(asked_leads[row]));
    }
  }
  columns_in_ = rows_in_ = Indices(leads_.size() + 1);
  columns_in_.back() = columns;
  group_of_ = Indices(columns, leads_.size());
}

bool TieTally::add_row(const Number& asked_lead) {
  const std::size_t group = group_with(asked_lead);
  ++rows_in_[group];
  return columns_in_[group] > 0;
}

Indices TieTally::totals() && {
  for (std::size_t column = 0; column < totals_.size(); ++column) {
    move(column, leads_.size());
  }
  return std::move(totals_);
}

std::size_t TieTally::group_with(const Number& lead) const {
  const auto found = std::lower_bound(leads_.begin(), leads_.end(), lead, std::greater<>());
  return found != leads_.end() && *found == lead ? static_cast<std::size_t>(found - leads_.begin())
                                                 : leads_.size();
}

void TieTally::move(std::size_t column, std::size_t group) {
  const std::size_t left = std::exchange(group_of_[column], group);
  totals_[column] += rows_in_[left] - rows_in_[group];
  --columns_in_[left];
  ++columns_in_[group];
}

}  // namespace tropical::project
