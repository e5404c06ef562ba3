#include "tropical/kinds/minimize/operations.hpp"

#include <algorithm>
#include <array>

#include "tropical/derivation/layouts.hpp"

namespace tropical::minimize {

namespace {

using namespace layouts;

// [M column; row⁻ corner]. The blocks count in that order, and `at` says which each operand is.
Explanation border(const AnySemifield& /*field*/, const EntryQuery& query) {
  const std::size_t n = query.operands.at(0).rows();
  const bool last_row = query.row == n;
  const bool last_column = query.column == n;
  const auto found =
      std::find(query.at.begin(), query.at.end(), (last_row ? 2U : 0U) + (last_column ? 1U : 0U));
  if (found == query.at.end()) {
    return nothing();
  }
  const auto operand = static_cast<std::size_t>(found - query.at.begin());
  const std::size_t column = last_column ? 0 : query.column;
  return single({last_row ? Factor{operand, column, 0, !last_column} : Factor{operand, query.row, column}});
}

// w⁻¹ a^k ⊕ c^k, entry by entry, for the exponent k. The operands are a, w and c; or a and w; or c alone.
Explanation merged(const EntryQuery& query, bool conjugated) {
  const auto power_of = [&](std::size_t operand) {
    return Factors(static_cast<std::size_t>(query.exponent.inline_numerator()),
                   Factor{operand, query.row, query.column, conjugated});
  };
  const std::size_t count = query.operands.size();
  Sum sum;
  if (count > 1) {
    sum.terms.push_back({power_of(0)});
    sum.terms.back().factors.push_back({1, 0, 0, inverted});
  }
  if (count != 2) {
    sum.terms.push_back({power_of(count - 1)});
  }
  return of(std::move(sum));
}

Explanation merge(const AnySemifield& /*field*/, const EntryQuery& query) { return merged(query, false); }

Explanation merge_conjugates(const AnySemifield& /*field*/, const EntryQuery& query) {
  return merged(query, true);
}

// The least g_ij⁻¹ s_i⁻¹ for operands G, s. A 𝟘 in either sets no limit.
Explanation ceiling(const AnySemifield& field, const EntryQuery& query) {
  const Grid& s = query.operands.at(1);
  Sum sum{{}, true};
  for (std::size_t i = 0; i < s.rows(); ++i) {
    if (!field.is_zero(s[i])) {
      sum.terms.push_back({{{0, i, query.row, inverted}, {1, i, 0, inverted}}});
    }
  }
  return of(std::move(sum));
}

// The entry of the first operand that has one, or else 𝟙.
Explanation choose(const AnySemifield& field, const EntryQuery& query) {
  for (std::size_t operand = 0; operand < query.operands.size(); ++operand) {
    if (!field.is_zero(query.operands[operand].entries().at(query.row))) {
      return single({{operand, query.row, 0}});
    }
  }
  return single({});
}

Explanation root(const AnySemifield& /*field*/, const EntryQuery& query) {
  return single({{0, query.row, 0}}, query.exponent);
}

constexpr auto table = std::to_array<Layout>({
    {operations::border, border},
    {operations::merge, merge},
    {operations::merge_conjugates, merge_conjugates},
    {operations::ceiling, ceiling},
    {operations::choose, choose},
    {operations::root, root},
});

}  // namespace

Explanation explain(std::string_view semifield, const EntryQuery& query) {
  return tropical::explain(semifield, query, table);
}

}  // namespace tropical::minimize
