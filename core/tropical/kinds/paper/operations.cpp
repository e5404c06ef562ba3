#include "tropical/kinds/paper/operations.hpp"

#include <array>

#include "tropical/derivation/layouts.hpp"

namespace tropical::paper {

namespace {

using namespace layouts;

// q⁻b_j a_j⁻p for operands B, A, p, q.
Explanation scores(const AnySemifield& /*field*/, const EntryQuery& query) {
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
Explanation bounds(const AnySemifield& /*field*/, const EntryQuery& query) {
  const std::size_t s = query.at.at(1);
  return single(weighted(query, {{0, s, query.row, inverted}}, {1, s, 0}));
}

// ‖y‖‖y⁻‖.
Explanation spread(const AnySemifield& /*field*/, const EntryQuery& query) {
  const std::size_t n = query.operands.at(0).rows();
  return {{sum_over(n,
                    [](std::size_t i) {
                      return Factors{{0, i, 0}};
                    }),
           sum_over(n, [](std::size_t i) {
             return Factors{{0, i, 0, inverted}};
           })}};
}

// Δ⁻¹ ⊕ c_ij for operands C, Δ.
Explanation within(const AnySemifield& /*field*/, const EntryQuery& query) {
  return of(sum_over(2, [&](std::size_t term) {
    return Factors{term == 0 ? Factor{1, 0, 0, inverted} : Factor{0, query.row, query.column}};
  }));
}

constexpr auto table = std::to_array<Layout>({
    {operations::scores, scores},
    {operations::bounds, bounds},
    {operations::spread, spread},
    {operations::within, within},
});

}  // namespace

Explanation explain(std::string_view semifield, const EntryQuery& query) {
  return tropical::explain(semifield, query, table);
}

}  // namespace tropical::paper
