#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

#include "tropical/algebra/product.hpp"
#include "tropical/algebra/residual.hpp"
#include "tropical/derivation/inputs.hpp"
#include "tropical/kinds/paper/answers.hpp"

namespace tropical::paper {

// A column k that attains Δ.
template <Semifield S>
struct TiedColumn {
  std::size_t k;
  Scalar<S> reach;        // a_k⁻p
  std::size_t row_count;  // How many rows s attain it.
};

// The complete solution (8) of Theorem 2. There can be n·m families, so they are built on demand.
template <Semifield S>
struct Maximum {
  Scalar<S> delta;
  std::vector<TiedColumn<S>> columns;
  Named<S> a;
  Matrix<S> p;
  std::optional<Named<S>> star = {};  // Set when (8) describes u, and x = C*u.

  std::size_t family_count() const {
    std::size_t count = 0;
    for (const TiedColumn<S>& column : columns) {
      count += column.row_count;
    }
    return count;
  }

  bool is_tied(const TiedColumn<S>& column, std::size_t s) const {
    return a(s, column.k).inverse() * p[s] == column.reach;
  }

  // Ordered by k, then s.
  std::vector<FamilyKey> keys(FamilyRange range) const {
    std::vector<FamilyKey> keys;
    for (const TiedColumn<S>& column : columns) {
      if (range.first >= column.row_count) {
        range.first -= column.row_count;
        continue;
      }
      for (std::size_t s = 0; s < a.rows() && keys.size() < range.count; ++s) {
        if (!is_tied(column, s)) {
          continue;
        }
        if (range.first > 0) {
          --range.first;
        } else {
          keys.push_back({column.k, s});
        }
      }
    }
    return keys;
  }

  // u_j ≤ a_sj⁻¹ p_s.
  Bounds bounds(std::size_t s) const {
    Bounds bounds(a.cols());
    for (std::size_t j = 0; j < a.cols(); ++j) {
      if (!a(s, j).is_zero()) {
        bounds[j] = (a(s, j).inverse() * p[s]).number();
      }
    }
    return bounds;
  }

  std::vector<Family> families(FamilyRange range, Computation& computation) const {
    std::vector<Family> families;
    for (const auto& [k, s] : keys(range)) {
      families.push_back({k, s, bounds(s), {}, {}});
    }
    // One column for each family's latest member, so that two products serve them all.
    const Matrix<S> u = Matrix<S>::generate(a.cols(), families.size(), [&](std::size_t j, std::size_t f) {
      return Scalar<S>(families[f].bounds[j].value_or(S::one()));
    });
    const Matrix<S> x = star ? product<S>(*star, u, computation) : u;
    const Matrix<S> y = product<S>(a, u, computation);
    for (std::size_t f = 0; f < families.size(); ++f) {
      families[f].x = x.grid().column(f);
      families[f].y = y.grid().column(f);
    }
    return families;
  }

  // The families that hold a feasible x. As x = C*x, it may stand for u; then u_k fixes α, and the
  // bounds hold exactly when column k attains row s of Au.
  std::vector<FamilyKey> families_containing(const Matrix<S>& x, Computation& computation) const {
    const Matrix<S> y = product<S>(a, x, computation);
    std::vector<FamilyKey> keys;
    for (const TiedColumn<S>& column : columns) {
      for (std::size_t s = 0; s < a.rows(); ++s) {
        if (is_tied(column, s) && a(s, column.k) * x[column.k] == y[s]) {
          keys.push_back({column.k, s});
        }
      }
    }
    return keys;
  }
};

template <Semifield S>
using Outcome = std::variant<Maximum<S>, Infeasible, Unbounded>;

}  // namespace tropical::paper
