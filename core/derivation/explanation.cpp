#include "derivation/explanation.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "algebra/error.hpp"
#include "algebra/matrix.hpp"
#include "algebra/paths.hpp"

namespace tropical {
namespace {

constexpr bool inverted = true;

// Each function below says which entries an operation combines; `evaluate` then works them out.
using Layout = Explanation (*)(const EntryQuery&);

template <class Factors>
Sum sum_over(std::size_t count, Factors factors) {
  Sum sum;
  for (std::size_t i = 0; i < count; ++i) {
    sum.terms.push_back({factors(i)});
  }
  return sum;
}

using Factors = std::vector<Factor>;

Explanation single(Factors factors) { return {{Sum{{Term{std::move(factors)}}}}}; }

// The weights p and q are operands only where the problem has them.
Factors weighted(const EntryQuery& query, Factors factors, const Factor& weight) {
  if (weight.operand < query.operands.size()) {
    factors.insert(weight.inverted ? factors.begin() : factors.end(), weight);
  }
  return factors;
}

Explanation copy(const EntryQuery& query) { return single({{0, query.row, query.column}}); }

Explanation conjugate(const EntryQuery& query) { return single({{0, query.column, query.row, inverted}}); }

Explanation product(const EntryQuery& query) {
  return {{sum_over(query.operands.at(0).cols(), [&](std::size_t k) {
    return Factors{{0, query.row, k}, {1, k, query.column}};
  })}};
}

// ‖M‖, or q⁻Mp for operands M, p, q.
Explanation norm(const EntryQuery& query) {
  const Grid& m = query.operands.at(0);
  return {{sum_over(m.size(), [&](std::size_t index) {
    const std::size_t i = index / m.cols();
    const std::size_t j = index % m.cols();
    return weighted(query, weighted(query, {{0, i, j}}, {1, j, 0}), {2, i, 0, inverted});
  })}};
}

// The sum of the traces of all operands.
Explanation trace(const EntryQuery& query) {
  const std::size_t n = query.operands.at(0).rows();
  return {{sum_over(n * query.operands.size(), [&](std::size_t index) {
    return Factors{{index / n, index % n, index % n}};
  })}};
}

// q⁻b_j a_j⁻p for operands B, A, p, q.
Explanation scores(const EntryQuery& query) {
  const std::size_t j = query.row;
  return {{sum_over(query.operands.at(0).rows(),
                    [&](std::size_t i) {
                      return weighted(query, {{0, i, j}}, {3, i, 0, inverted});
                    }),
           sum_over(query.operands.at(1).rows(), [&](std::size_t i) {
             return weighted(query, {{1, i, j, inverted}}, {2, i, 0});
           })}};
}

// a_sj⁻¹ p_s for operands A, p, at (k, s).
Explanation bounds(const EntryQuery& query) {
  const std::size_t s = query.at.at(1);
  return single(weighted(query, {{0, s, query.row, inverted}}, {1, s, 0}));
}

// The least a_ij⁻¹ d_i for operands A, d; d is all 𝟙 if absent.
Explanation residual(const EntryQuery& query) {
  Sum sum = sum_over(query.operands.at(0).rows(), [&](std::size_t i) {
    return weighted(query, {{0, i, query.row, inverted}}, {1, i, query.column});
  });
  sum.least = true;
  return {{sum}};
}

// ‖y‖‖y⁻‖.
Explanation spread(const EntryQuery& query) {
  const std::size_t n = query.operands.at(0).rows();
  return {{sum_over(n,
                    [](std::size_t i) {
                      return Factors{{0, i, 0}};
                    }),
           sum_over(n, [](std::size_t i) {
             return Factors{{0, i, 0, inverted}};
           })}};
}

Explanation walk(Indices nodes) {
  Factors arcs;
  for (std::size_t i = 1; i < nodes.size(); ++i) {
    arcs.push_back({0, nodes[i], nodes[i - 1]});
  }
  Explanation explanation = nodes.empty() ? Explanation{{Sum{}}} : single(arcs);
  explanation.path = std::move(nodes);
  return explanation;
}

Explanation cycle(const EntryQuery& query) {
  Indices nodes = query.at;
  nodes.push_back(query.at.at(0));
  return walk(nodes);
}

Explanation lay_out(const EntryQuery& query) {
  static constexpr auto layouts = std::to_array<std::pair<std::string_view, Layout>>({
      {"copy", copy},
      {"conjugate", conjugate},
      {"product", product},
      {"norm", norm},
      {"trace", trace},
      {"scores", scores},
      {"bounds", bounds},
      {"residual", residual},
      {"spread", spread},
      {"cycle", cycle},
  });
  for (const auto& [operation, layout] : layouts) {
    if (operation == query.operation) {
      return layout(query);
    }
  }
  throw InputError("unknown-value", "The operation “" + query.operation + "” has no entries to explain.");
}

template <Semifield S>
void evaluate(Term& term, const std::vector<Grid>& operands) {
  Scalar<S> value = Scalar<S>::one();
  for (Factor& factor : term.factors) {
    const Grid& operand = operands.at(factor.operand);
    const Scalar<S> entry(operand.entries().at(factor.row * operand.cols() + factor.column));
    factor.entry = entry.number();
    factor.value = (factor.inverted ? entry.inverse() : entry).number();
    value = value * Scalar<S>(factor.value);
  }
  term.value = value.number();
}

template <Semifield S>
void evaluate(Sum& sum, const std::vector<Grid>& operands) {
  for (Term& term : sum.terms) {
    evaluate<S>(term, operands);
  }
  if (sum.least) {
    // A 𝟘 coefficient sets no limit.
    std::erase_if(sum.terms, [](const Term& term) { return !S::contains(term.factors.front().entry); });
  }
  const auto best = std::max_element(sum.terms.begin(), sum.terms.end(), [&](const Term& a, const Term& b) {
    return sum.least ? S::less(b.value, a.value) : S::less(a.value, b.value);
  });
  sum.value = best == sum.terms.end() ? S::zero() : best->value;
  for (Term& term : sum.terms) {
    term.wins = term.value == sum.value && (sum.least || S::contains(sum.value));
  }
}

}  // namespace

Explanation explain(std::string_view semifield, const EntryQuery& query) {
  return with_semifield(semifield, [&]<Semifield S>(S /*tag*/) {
    Explanation explanation =
        query.operation == "star"
            ? walk(heaviest_path(Matrix<S>(query.operands.at(0)), query.column, query.row))
            : lay_out(query);
    Scalar<S> value = Scalar<S>::one();
    for (Sum& sum : explanation.sums) {
      evaluate<S>(sum, query.operands);
      value = value * Scalar<S>(sum.value);
    }
    explanation.value = value.number();
    return explanation;
  });
}

}  // namespace tropical
