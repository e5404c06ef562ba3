#pragma once

#include <cstdint>
#include <optional>
#include <set>

#include "support.hpp"
#include "tropical/algebra/paths.hpp"
#include "tropical/algebra/star.hpp"
#include "tropical/dense/packed.hpp"

namespace tropical {

// The lanes in which a result was computed; none for rationals.
template <Semifield S>
std::optional<dense::Coding> coding_of(const Matrix<S>& result) {
  const auto& packed = result.grid().packed();
  return packed ? std::optional(packed->coding) : std::nullopt;
}

// In a plus semifield, the element that lies this far above 𝟙.
template <Semifield S>
Scalar<S> gain(std::int64_t numerator, int denominator = 1) {
  return Scalar<S>(Number::fraction(S::is_max ? numerator : -numerator, denominator));
}

inline std::int64_t up_to(Random& random, std::int64_t most) {
  const std::int64_t high = random.between(0, (1 << 30) - 1);
  return ((high << 30) + random.between(0, (1 << 30) - 1)) % (most + 1);
}

// Numerators within ±most.
template <Semifield S>
Matrix<S> spread_matrix(Random& random, std::size_t rows, std::size_t cols, std::int64_t most,
                        int denominator, int percent_zero) {
  return Matrix<S>::generate(rows, cols, [&](auto /*i*/, auto /*j*/) {
    const bool is_zero = random.between(1, 100) <= percent_zero;
    return is_zero ? Scalar<S>::zero() : gain<S>(up_to(random, 2 * most) - most, denominator);
  });
}

// Numerators within ±most, and no heavy cycle, since one x satisfies Cx ≤ x. Many cycles weigh just 𝟙.
template <Semifield S>
Matrix<S> feasible_matrix(Random& random, std::size_t n, std::int64_t most, int denominator,
                          int percent_zero) {
  std::vector<std::int64_t> x(n);
  for (std::int64_t& component : x) {
    component = up_to(random, most / 2);
  }
  return Matrix<S>::generate(n, n, [&](std::size_t i, std::size_t j) {
    const std::int64_t slack = random.between(0, 9) == 0 ? 0 : up_to(random, most / 2);
    const bool is_zero = random.between(1, 100) <= percent_zero;
    return is_zero ? Scalar<S>::zero() : gain<S>(x[i] - x[j] - slack, denominator);
  });
}

// The star must diverge, with a cycle that proves it.
template <Semifield S>
Cycle check_heavy_cycle(const Matrix<S>& c, Computation& run) {
  Cycle cycle = std::get<Cycle>(kleene_star(c, run));
  const std::set<std::size_t> distinct(cycle.nodes.begin(), cycle.nodes.end());
  CHECK(distinct.size() == cycle.nodes.size());
  CHECK(*distinct.begin() == cycle.nodes.front());
  CHECK(cycle.weight == cycle_weight(c, cycle.nodes).number());
  CHECK(Scalar<S>(cycle.weight) > Scalar<S>::one());
  return cycle;
}

template <Semifield S>
Cycle check_heavy_cycle(const Matrix<S>& c) {
  Computation exact;
  return check_heavy_cycle(c, exact);
}

}  // namespace tropical
