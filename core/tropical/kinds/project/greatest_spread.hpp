#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "tropical/algebra/sparse_star.hpp"
#include "tropical/base/computation.hpp"
#include "tropical/kinds/paper/answers.hpp"
#include "tropical/kinds/project/reduction.hpp"

// Theorem 2 for D = AC*, with no D: Δ = max β_k − d_sk, where β = 1ᵀD and d_sk = a_s + c*_sk.
// A row goes by its activity, and not by its position in A.
namespace tropical::project {

// A column k with β_k ≠ 𝟘 and a 𝟘 in it, which leaves the spread unbounded. There is none exactly when
// all activities that count reach each other.
std::optional<std::size_t> column_with_gap(const Reduction& plan, SparseStar& star);

struct GreatestSpread {
  Number delta;
  Numbers beta;
  Indices tied_rows;
  Indices families_in_column;

  std::uint64_t family_count() const;

  // Whether (k, s) attains Δ, given d_sk.
  bool is_family(std::size_t k, const Number& entry) const {
    return beta[k].is_finite() && beta[k] - entry == delta;
  }
};

// Needs a plan with no gap, and a star made from its earliest schedule.
GreatestSpread greatest_spread(const Reduction& plan, SparseStar& star, const Computation& computation);

struct FamilyColumn {
  paper::FamilyKey key;
  Numbers from_k;  // Column k of C*.
};

// The family at this position, in the order of k and then s.
FamilyColumn family_at(const Reduction& plan, SparseStar& star, const GreatestSpread& spread,
                       std::uint64_t position);

}  // namespace tropical::project
