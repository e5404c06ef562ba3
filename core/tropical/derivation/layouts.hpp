#pragma once

#include <utility>

#include "tropical/derivation/explanation.hpp"

namespace tropical::layouts {

// The pieces from which a layout says which entries an operation combines.

inline constexpr bool inverted = true;

template <class Factors>
Sum sum_over(std::size_t count, Factors factors) {
  Sum sum;
  for (std::size_t i = 0; i < count; ++i) {
    sum.terms.push_back({factors(i)});
  }
  return sum;
}

using Factors = std::vector<Factor>;

inline Explanation of(Sum sum) {
  Explanation explanation;
  explanation.sums.push_back(std::move(sum));
  return explanation;
}

inline Explanation single(Factors factors, const Number& exponent = 1) {
  Sum sum;
  sum.terms.push_back({std::move(factors), exponent});
  return of(std::move(sum));
}

// The weights p and q are operands only where the problem has them.
inline Factors weighted(const EntryQuery& query, Factors factors, const Factor& weight) {
  if (weight.operand < query.operands.size()) {
    factors.insert(weight.inverted ? factors.begin() : factors.end(), weight);
  }
  return factors;
}

// 𝟘, as a sum of no terms.
inline Explanation nothing() { return of(Sum{}); }

inline Factors arcs_along(const Indices& nodes) {
  Factors arcs;
  for (std::size_t i = 1; i < nodes.size(); ++i) {
    arcs.push_back({0, nodes[i], nodes[i - 1]});
  }
  return arcs;
}

inline Indices closed(Indices cycle) {
  if (!cycle.empty()) {
    cycle.push_back(cycle.front());
  }
  return cycle;
}

inline Number reciprocal_of(std::size_t count) {
  return Number::fraction(1, static_cast<std::int64_t>(count));
}

}  // namespace tropical::layouts
