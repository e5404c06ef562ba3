#include "tropical/kinds/eigen/operations.hpp"

#include <algorithm>
#include <array>

#include "tropical/algebra/spectrum.hpp"
#include "tropical/derivation/layouts.hpp"

namespace tropical::eigen {

namespace {

using namespace layouts;

// Entry m is the trace of operand m.
Explanation traces(const AnySemifield& /*field*/, const EntryQuery& query) {
  return of(sum_over(query.operands.at(0).rows(), [&](std::size_t i) { return Factors{{query.row, i, i}}; }));
}

// The sum of the m-th roots of the entries m of the operand.
Explanation radius(const AnySemifield& /*field*/, const EntryQuery& query) {
  Sum sum;
  for (std::size_t m = 0; m < query.operands.at(0).rows(); ++m) {
    sum.terms.push_back({{{0, m, 0}}, reciprocal_of(m + 1)});
  }
  return of(std::move(sum));
}

// a_ij^k w⁻¹ for operands A, w and the exponent k, in the columns `at`.
Explanation normalize(const AnySemifield& /*field*/, const EntryQuery& query) {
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

Explanation column(const AnySemifield& /*field*/, const EntryQuery& query) {
  return single({{0, query.row, query.at.at(0)}}, query.exponent);
}

Explanation unit(const AnySemifield& /*field*/, const EntryQuery& query) {
  return query.row == query.at.at(0) ? single({}) : nothing();
}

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

constexpr auto table = std::to_array<Layout>({
    {operations::traces, traces},
    {operations::radius, radius},
    {operations::normalize, normalize},
    {operations::column, column},
    {operations::unit, unit},
    {operations::cycle_time, cycle_time},
});

}  // namespace

Explanation explain(std::string_view semifield, const EntryQuery& query) {
  return tropical::explain(semifield, query, table);
}

}  // namespace tropical::eigen
