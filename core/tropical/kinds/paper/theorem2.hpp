#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "tropical/algebra/column_sums.hpp"
#include "tropical/algebra/product.hpp"
#include "tropical/derivation/derivation.hpp"
#include "tropical/kinds/paper/maximum.hpp"
#include "tropical/kinds/paper/operations.hpp"

namespace tropical::paper {

// The objective q⁻Bx(Ax)⁻p of problem (6). A is row-regular, B is not zero, and p and q are regular.
template <Semifield S>
struct Objective {
  Named<S> a;
  Named<S> b;
  Matrix<S> p;
  Matrix<S> q;
  bool weighted = true;  // False when p = q = 1, and the derivation speaks of norms instead.

  Scalar<S> operator()(const Matrix<S>& x, Computation& computation) const {
    const auto times = [&](const Matrix<S>& left, const Matrix<S>& right) {
      return product(left, right, computation);
    };
    return times(conjugate(q), times(b, x))[0] * times(conjugate(times(a, x)), p)[0];
  }

  std::vector<std::string> with_weights(std::vector<std::string> operands) const {
    if (weighted) {
      operands.insert(operands.end(), {"p", "q"});
    }
    return operands;
  }
};

namespace detail {

template <Semifield S>
std::size_t first_zero_in_column(const Matrix<S>& a, std::size_t j) {
  std::size_t i = 0;
  while (!a(i, j).is_zero()) {
    ++i;
  }
  return i;
}

template <Semifield S>
Indices tied_rows(const Maximum<S>& maximum) {
  Indices rows;
  for (std::size_t s = 0; s < maximum.a.rows(); ++s) {
    if (std::any_of(maximum.columns.begin(), maximum.columns.end(),
                    [&](const TiedColumn<S>& column) { return maximum.is_tied(column, s); })) {
      rows.push_back(s);
    }
  }
  return rows;
}

template <Semifield S>
void record_maximum(const Objective<S>& f, const Matrix<S>& scores, const Maximum<S>& maximum,
                    Derivation& steps) {
  if (steps.shows_matrices()) {
    const Named<S> a_conjugate = steps.define("conjugate", operations::conjugate, {f.a.name}, conjugate(f.a));
    steps.define_product("product", f.b, a_conjugate);
  } else {
    steps.omit("conjugate");
    steps.omit("product");
  }
  Indices tied_columns;
  for (const TiedColumn<S>& column : maximum.columns) {
    tied_columns.push_back(column.k);
  }
  steps.record({"delta", operations::norm, f.with_weights({"product"}), maximum.delta.number()});
  steps.record({"scores", operations::scores, f.with_weights({f.b.name, f.a.name}), scores.entries()});
  steps.record({"k", operations::best_columns, {"scores"}, tied_columns});
  steps.record({"s", operations::best_rows, f.with_weights({f.a.name}), tied_rows(maximum), tied_columns});
}

}  // namespace detail

// Theorem 2: the maximum is Δ = q⁻BA⁻p, the greatest of the column scores q⁻b_j a_j⁻p.
// The paper assumes that A has no 𝟘. With one in a column that B uses, there is no maximum.
template <Semifield S>
Outcome<S> maximize(const Objective<S>& f, Derivation& steps) {
  const std::size_t n = f.a.cols();
  const auto betas = column_sums<S>(f.b, conjugate(f.q), Entries::plain, steps.computation);  // q⁻b_j
  const auto reaches = column_sums<S>(f.a, f.p, Entries::inverted, steps.computation);        // a_j⁻p
  for (std::size_t k = 0; k < n; ++k) {
    if (reaches[k].has_zero && S::contains(betas[k].value)) {
      const std::size_t s = detail::first_zero_in_column<S>(f.a, k);
      steps.record({"gap", operations::gap, {f.a.name}, Indices{s, k}});
      return Unbounded{k, s, Matrix<S>::ones(n).entries(), {k}};
    }
  }

  const Matrix<S> scores = Matrix<S>::generate(n, 1, [&](std::size_t j, std::size_t /*column*/) {
    return Scalar<S>(betas[j].value) * Scalar<S>(reaches[j].value);
  });
  Maximum<S> maximum{norm(scores), {}, f.a, f.p};
  for (std::size_t k = 0; k < n; ++k) {
    if (scores[k] == maximum.delta) {
      maximum.columns.push_back({k, Scalar<S>(reaches[k].value), reaches[k].winners});
    }
  }
  if (steps.wanted()) {
    detail::record_maximum(f, scores, maximum, steps);
  }
  return maximum;
}

}  // namespace tropical::paper
