#include "tropical/derivation/explanation.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "tropical/algebra/any_semifield.hpp"
#include "tropical/base/error.hpp"
#include "tropical/derivation/layouts.hpp"

namespace tropical {
namespace {

using namespace layouts;

Explanation copy(const AnySemifield& /*field*/, const EntryQuery& query) {
  return single({{0, query.row, query.column}});
}

Explanation conjugate(const AnySemifield& /*field*/, const EntryQuery& query) {
  return single({{0, query.column, query.row, inverted}});
}

Explanation product(const AnySemifield& /*field*/, const EntryQuery& query) {
  return of(sum_over(query.operands.at(0).cols(), [&](std::size_t k) {
    return Factors{{0, query.row, k}, {1, k, query.column}};
  }));
}

// ‖M‖, or q⁻Mp for operands M, p, q.
Explanation norm(const AnySemifield& /*field*/, const EntryQuery& query) {
  const Grid& m = query.operands.at(0);
  return of(sum_over(m.size(), [&](std::size_t index) {
    const std::size_t i = index / m.cols();
    const std::size_t j = index % m.cols();
    return weighted(query, weighted(query, {{0, i, j}}, {1, j, 0}), {2, i, 0, inverted});
  }));
}

// The sum of the traces of all operands.
Explanation trace(const AnySemifield& /*field*/, const EntryQuery& query) {
  const std::size_t n = query.operands.at(0).rows();
  return of(sum_over(n * query.operands.size(), [&](std::size_t index) {
    return Factors{{index / n, index % n, index % n}};
  }));
}

// The least a_ij⁻¹ d_i for operands A, d; d is all 𝟙 if absent.
Explanation residual(const AnySemifield& /*field*/, const EntryQuery& query) {
  Sum sum = sum_over(query.operands.at(0).rows(), [&](std::size_t i) {
    return weighted(query, {{0, i, query.row, inverted}}, {1, i, query.column});
  });
  sum.least = true;
  return of(std::move(sum));
}

Explanation walk(Indices nodes) {
  Explanation explanation = nodes.empty() ? nothing() : single(arcs_along(nodes));
  explanation.path = std::move(nodes);
  return explanation;
}

Explanation cycle(const AnySemifield& /*field*/, const EntryQuery& query) { return walk(closed(query.at)); }

Explanation mean(const AnySemifield& field, const EntryQuery& query) {
  Explanation explanation = cycle(field, query);
  for (Term& term : explanation.sums.front().terms) {
    term.exponent = reciprocal_of(query.at.size());
  }
  return explanation;
}

Explanation sum(const AnySemifield& /*field*/, const EntryQuery& query) {
  return of(sum_over(2, [&](std::size_t operand) { return Factors{{operand, query.row, query.column}}; }));
}

// One of the two operands is a scalar.
Explanation scale(const AnySemifield& /*field*/, const EntryQuery& query) {
  const auto entry = [&](std::size_t operand) {
    return query.operands.at(operand).size() == 1 ? Factor{operand, 0, 0}
                                                  : Factor{operand, query.row, query.column};
  };
  return single({entry(0), entry(1)});
}

Explanation transpose(const AnySemifield& /*field*/, const EntryQuery& query) {
  return single({{0, query.column, query.row}});
}

Explanation scalar_power(const AnySemifield& /*field*/, const EntryQuery& query) {
  return single({{0, 0, 0}}, query.exponent);
}

Explanation identity(const AnySemifield& /*field*/, const EntryQuery& query) {
  return query.row == query.column ? single({}) : nothing();
}

Explanation star(const AnySemifield& field, const EntryQuery& query) {
  return walk(field.heaviest_path(query.operands.at(0), query.column, query.row));
}

constexpr auto table = std::to_array<Layout>({
    {operations::copy, copy},
    {operations::identity, identity},
    {operations::sum, sum},
    {operations::scale, scale},
    {operations::product, product},
    {operations::scalar_power, scalar_power},
    {operations::transpose, transpose},
    {operations::conjugate, conjugate},
    {operations::norm, norm},
    {operations::trace, trace},
    {operations::star, star},
    {operations::cycle, cycle},
    {operations::mean, mean},
    {operations::residual, residual},
});

Explanation lay_out(const AnySemifield& field, const EntryQuery& query, std::span<const Layout> own) {
  for (const std::span<const Layout> known : {own, std::span<const Layout>(table)}) {
    for (const Layout& layout : known) {
      if (layout.operation.name() == query.operation) {
        return layout.of(field, query);
      }
    }
  }
  throw InputError("unknown-value", "The operation “" + query.operation + "” has no entries to explain.");
}

void evaluate(const AnySemifield& field, Term& term, const std::vector<Grid>& operands) {
  Number value = field.one();
  for (Factor& factor : term.factors) {
    const Grid& operand = operands.at(factor.operand);
    if (factor.row >= operand.rows() || factor.column >= operand.cols()) {
      throw std::out_of_range("There is no such entry to explain.");
    }
    factor.entry = operand(factor.row, factor.column);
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

Explanation explain(std::string_view semifield, const EntryQuery& query, std::span<const Layout> own) {
  const AnySemifield field(semifield);
  Explanation explanation = lay_out(field, query, own);
  explanation.value = field.one();
  for (Sum& sum : explanation.sums) {
    evaluate(field, sum, query.operands);
    // Only the last sum is ever irrational.
    explanation.value = field.scaled_power(explanation.value.coefficient(), sum.value, 1);
  }
  return explanation;
}

}  // namespace tropical
