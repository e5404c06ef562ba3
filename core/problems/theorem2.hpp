#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "algebra/product.hpp"
#include "derivation/derivation.hpp"
#include "problems/maximum.hpp"

namespace tropical {

// The objective q⁻Bx(Ax)⁻p of problem (6). A is row-regular, B is not zero, and p and q are regular.
template <Semifield S>
struct Objective {
  Named<S> a;
  Named<S> b;
  Matrix<S> p;
  Matrix<S> q;
  bool weighted = true;  // False when p = q = 1, and the derivation speaks of norms instead.

  Scalar<S> operator()(const Matrix<S>& x) const {
    return (conjugate(q) * (b * x))[0] * (conjugate(a * x) * p)[0];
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
struct ColumnSummary {
  Scalar<S> beta;                  // q⁻b_j
  Scalar<S> reach;                 // a_j⁻p
  std::size_t row_count = 0;       // How many rows attain the reach.
  std::size_t zero_row = no_node;  // The first row with a_ij = 𝟘.
};

// All that the theorem needs, from one pass over B and one over A.
template <Semifield S>
std::vector<ColumnSummary<S>> summarize_columns(const Objective<S>& f) {
  std::vector<ColumnSummary<S>> columns(f.a.cols());
  for (std::size_t i = 0; i < f.b.rows(); ++i) {
    const Scalar<S> weight = f.q[i].inverse();
    for (std::size_t j = 0; j < columns.size(); ++j) {
      columns[j].beta += weight * f.b(i, j);
    }
  }
  for (std::size_t i = 0; i < f.a.rows(); ++i) {
    const Scalar<S> weight = f.p[i];
    for (std::size_t j = 0; j < columns.size(); ++j) {
      ColumnSummary<S>& column = columns[j];
      Scalar<S> term = f.a(i, j).inverse() * weight;
      if (term.is_zero()) {
        column.zero_row = std::min(column.zero_row, i);
      } else if (term > column.reach) {
        column.reach = std::move(term);
        column.row_count = 1;
      } else if (term == column.reach) {
        ++column.row_count;
      }
    }
  }
  return columns;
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
    const Named<S> a_conjugate = steps.define("conjugate", "conjugate", {f.a.name}, conjugate(f.a));
    steps.define("product", "product", {f.b.name, a_conjugate.name}, f.b * a_conjugate);
  } else {
    steps.omit("conjugate");
    steps.omit("product");
  }
  Indices tied_columns;
  for (const TiedColumn<S>& column : maximum.columns) {
    tied_columns.push_back(column.k);
  }
  steps.record({"delta", "norm", f.with_weights({"product"}), maximum.delta.number()});
  steps.record({"scores", "scores", f.with_weights({f.b.name, f.a.name}), scores.entries()});
  steps.record({"k", "best-columns", {"scores"}, tied_columns});
  steps.record({"s", "best-rows", f.with_weights({f.a.name}), tied_rows(maximum), tied_columns});
}

}  // namespace detail

// Theorem 2: the maximum is Δ = q⁻BA⁻p, the greatest of the column scores q⁻b_j a_j⁻p.
// The paper assumes that A has no 𝟘. With one in a column that B uses, there is no maximum.
template <Semifield S>
Outcome<S> maximize(const Objective<S>& f, Derivation& steps) {
  const std::size_t n = f.a.cols();
  const auto columns = detail::summarize_columns(f);
  for (std::size_t k = 0; k < n; ++k) {
    if (const std::size_t s = columns[k].zero_row; s != no_node && !columns[k].beta.is_zero()) {
      steps.record({"gap", "gap", {f.a.name}, Indices{s, k}});
      return Unbounded{k, s, Matrix<S>::ones(n).entries(), {k}};
    }
  }

  const Matrix<S> scores = Matrix<S>::generate(
      n, 1, [&](std::size_t j, std::size_t /*column*/) { return columns[j].beta * columns[j].reach; });
  Maximum<S> maximum{norm(scores), {}, f.a, f.p};
  for (std::size_t k = 0; k < n; ++k) {
    if (scores[k] == maximum.delta) {
      maximum.columns.push_back({k, columns[k].reach, columns[k].row_count});
    }
  }
  if (steps.wanted()) {
    detail::record_maximum(f, scores, maximum, steps);
  }
  return maximum;
}

}  // namespace tropical
