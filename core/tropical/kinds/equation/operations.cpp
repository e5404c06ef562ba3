#include "tropical/kinds/equation/operations.hpp"

#include <array>

#include "tropical/derivation/layouts.hpp"

namespace tropical::equation {

namespace {

using namespace layouts;

// a_ij x_j for operands A, x.
Explanation terms(const AnySemifield& /*field*/, const EntryQuery& query) {
  return single({{0, query.row, query.column}, {1, query.column, 0}});
}

// y⁻d for operands y, d.
Explanation shortfall(const AnySemifield& /*field*/, const EntryQuery& query) {
  return of(sum_over(query.operands.at(0).rows(), [](std::size_t i) {
    return Factors{{1, i, 0}, {0, i, 0, inverted}};
  }));
}

// Some factors, times the square root of the second operand.
Explanation times_root(Factors factors) {
  Explanation explanation = single(std::move(factors));
  explanation.sums.push_back(single({{1, 0, 0}}, reciprocal_of(2)).sums.front());
  return explanation;
}

// x_j w^½ for operands x, w.
Explanation halfway(const AnySemifield& /*field*/, const EntryQuery& query) {
  return times_root({{0, query.row, 0}});
}

// y_i d_i⁻¹ w^½ for operands y, w, d. A row that is 𝟘, as it should be, misses by nothing.
Explanation misses(const AnySemifield& field, const EntryQuery& query) {
  if (field.is_zero(query.operands.at(2).entries().at(query.row))) {
    return single({});
  }
  return times_root({{0, query.row, 0}, {2, query.row, 0, inverted}});
}

constexpr auto table = std::to_array<Layout>({
    {operations::terms, terms},
    {operations::shortfall, shortfall},
    {operations::halfway, halfway},
    {operations::misses, misses},
});

}  // namespace

Explanation explain(std::string_view semifield, const EntryQuery& query) {
  return tropical::explain(semifield, query, table);
}

}  // namespace tropical::equation
