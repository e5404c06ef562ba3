#include "derivation/explanation.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "algebra/any_semifield.hpp"
#include "algebra/error.hpp"
#include "spectrum/spectrum.hpp"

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

Explanation of(Sum sum) {
  Explanation explanation;
  explanation.sums.push_back(std::move(sum));
  return explanation;
}

Explanation single(Factors factors, const Number& exponent = 1) {
  Sum sum;
  sum.terms.push_back({std::move(factors), exponent});
  return of(std::move(sum));
}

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
  return of(sum_over(query.operands.at(0).cols(), [&](std::size_t k) {
    return Factors{{0, query.row, k}, {1, k, query.column}};
  }));
}

// ‖M‖, or q⁻Mp for operands M, p, q.
Explanation norm(const EntryQuery& query) {
  const Grid& m = query.operands.at(0);
  return of(sum_over(m.size(), [&](std::size_t index) {
    const std::size_t i = index / m.cols();
    const std::size_t j = index % m.cols();
    return weighted(query, weighted(query, {{0, i, j}}, {1, j, 0}), {2, i, 0, inverted});
  }));
}

// The sum of the traces of all operands.
Explanation trace(const EntryQuery& query) {
  const std::size_t n = query.operands.at(0).rows();
  return of(sum_over(n * query.operands.size(), [&](std::size_t index) {
    return Factors{{index / n, index % n, index % n}};
  }));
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
  return of(std::move(sum));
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

// 𝟘, as a sum of no terms.
Explanation nothing() { return of(Sum{}); }

Factors arcs_along(const Indices& nodes) {
  Factors arcs;
  for (std::size_t i = 1; i < nodes.size(); ++i) {
    arcs.push_back({0, nodes[i], nodes[i - 1]});
  }
  return arcs;
}

Explanation walk(Indices nodes) {
  Explanation explanation = nodes.empty() ? nothing() : single(arcs_along(nodes));
  explanation.path = std::move(nodes);
  return explanation;
}

Indices closed(Indices cycle) {
  if (!cycle.empty()) {
    cycle.push_back(cycle.front());
  }
  return cycle;
}

Explanation cycle(const EntryQuery& query) { return walk(closed(query.at)); }

Number reciprocal_of(std::size_t count) { return Number::fraction(1, static_cast<std::int64_t>(count)); }

Explanation mean(const EntryQuery& query) {
  Explanation explanation = cycle(query);
  for (Term& term : explanation.sums.front().terms) {
    term.exponent = reciprocal_of(query.at.size());
  }
  return explanation;
}

// Entry m is the trace of operand m.
Explanation traces(const EntryQuery& query) {
  return of(sum_over(query.operands.at(0).rows(), [&](std::size_t i) { return Factors{{query.row, i, i}}; }));
}

// The sum of the m-th roots of the entries m of the operand.
Explanation radius(const EntryQuery& query) {
  Sum sum;
  for (std::size_t m = 0; m < query.operands.at(0).rows(); ++m) {
    sum.terms.push_back({{{0, m, 0}}, reciprocal_of(m + 1)});
  }
  return of(std::move(sum));
}

// a_ij^k w⁻¹ for operands A, w and the exponent k, in the columns `at`.
Explanation normalize(const EntryQuery& query) {
  if (std::find(query.at.begin(), query.at.end(), query.column) == query.at.end()) {
    return nothing();
  }
  const Factor entry{0, query.row, query.column};
  const Factor divisor{1, 0, 0, inverted};
  if (query.exponent == 1) {
    return single({divisor, entry});
  }
  Explanation explanation = single({divisor});
  explanation.sums.push_back(std::move(single({entry}, query.exponent).sums.front()));
  return explanation;
}

Explanation column(const EntryQuery& query) {
  return single({{0, query.row, query.at.at(0)}}, query.exponent);
}

// a_ij x_j for operands A, x.
Explanation terms(const EntryQuery& query) {
  return single({{0, query.row, query.column}, {1, query.column, 0}});
}

Explanation sum(const EntryQuery& query) {
  return of(sum_over(2, [&](std::size_t operand) { return Factors{{operand, query.row, query.column}}; }));
}

// One of the two operands is a scalar.
Explanation scale(const EntryQuery& query) {
  const auto entry = [&](std::size_t operand) {
    return query.operands.at(operand).size() == 1 ? Factor{operand, 0, 0}
                                                  : Factor{operand, query.row, query.column};
  };
  return single({entry(0), entry(1)});
}

Explanation transpose(const EntryQuery& query) { return single({{0, query.column, query.row}}); }

Explanation scalar_power(const EntryQuery& query) { return single({{0, 0, 0}}, query.exponent); }

Explanation identity(const EntryQuery& query) { return query.row == query.column ? single({}) : nothing(); }

Explanation unit(const EntryQuery& query) { return query.row == query.at.at(0) ? single({}) : nothing(); }

// The means of the best cycles of the components that lead to the node.
Explanation cycle_time(const AnySemifield& field, const EntryQuery& query) {
  const Spectrum spectrum(field, query.operands.at(0));
  const std::size_t last = spectrum.component_of().at(query.row);
  Indices leads(spectrum.components().size());
  leads[last] = 1;
  Sum sum;
  for (std::size_t c = last + 1; c-- > 0;) {
    const Component& component = spectrum.components()[c];
    for (const std::size_t next : component.next) {
      leads[c] |= leads[next];
    }
    if (leads[c] != 0 && !component.cycle.empty()) {
      sum.terms.push_back({arcs_along(closed(component.cycle)), reciprocal_of(component.cycle.size())});
    }
  }
  return of(std::move(sum));
}

Explanation lay_out(const AnySemifield& field, const EntryQuery& query) {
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
      {"mean", mean},
      {"traces", traces},
      {"radius", radius},
      {"normalize", normalize},
      {"column", column},
      {"terms", terms},
      {"sum", sum},
      {"scale", scale},
      {"transpose", transpose},
      {"scalar-power", scalar_power},
      {"identity", identity},
      {"unit", unit},
  });
  if (query.operation == "star") {
    return walk(field.heaviest_path(query.operands.at(0), query.column, query.row));
  }
  if (query.operation == "cycle-time") {
    return cycle_time(field, query);
  }
  for (const auto& [operation, layout] : layouts) {
    if (operation == query.operation) {
      return layout(query);
    }
  }
  throw InputError("unknown-value", "The operation “" + query.operation + "” has no entries to explain.");
}

void evaluate(const AnySemifield& field, Term& term, const std::vector<Grid>& operands) {
  Number value = field.one();
  for (Factor& factor : term.factors) {
    const Grid& operand = operands.at(factor.operand);
    factor.entry = operand.entries().at(factor.row * operand.cols() + factor.column);
    factor.value = factor.inverted ? field.inverse(factor.entry) : factor.entry;
    value = field.times(value, factor.value);
  }
  term.value = term.exponent == 1 ? value : field.rational_power(value, term.exponent);
}

void evaluate(const AnySemifield& field, Sum& sum, const std::vector<Grid>& operands) {
  for (Term& term : sum.terms) {
    evaluate(field, term, operands);
  }
  if (sum.least) {
    // A 𝟘 coefficient sets no limit.
    std::erase_if(sum.terms, [&](const Term& term) { return field.is_zero(term.factors.front().entry); });
  }
  const auto best = std::max_element(sum.terms.begin(), sum.terms.end(), [&](const Term& a, const Term& b) {
    return sum.least ? field.less(b.value, a.value) : field.less(a.value, b.value);
  });
  sum.value = best == sum.terms.end() ? field.zero() : best->value;
  for (Term& term : sum.terms) {
    term.wins = term.value == sum.value && (sum.least || !field.is_zero(sum.value.coefficient()));
  }
}

}  // namespace

Explanation explain(std::string_view semifield, const EntryQuery& query) {
  const AnySemifield field(semifield);
  Explanation explanation = lay_out(field, query);
  explanation.value = field.one();
  for (Sum& sum : explanation.sums) {
    evaluate(field, sum, query.operands);
    // Only the last sum is ever irrational.
    explanation.value = field.scaled_power(explanation.value.coefficient(), sum.value, 1);
  }
  return explanation;
}

}  // namespace tropical
