#include "tropical/kinds/determinant/operations.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "tropical/derivation/layouts.hpp"

namespace tropical::determinant {
namespace {

using namespace layouts;

Explanation along(const Indices& permutation) {
  Factors factors;
  for (std::size_t i = 0; i < permutation.size(); ++i) {
    factors.push_back({0, i, permutation[i]});
  }
  return single(factors);
}

// Entry m is the weight of the m-th permutation.
Explanation weights(const AnySemifield& /*field*/, const EntryQuery& query) {
  return along(permutations_of(query.operands.at(0).rows()).at(query.row));
}

Explanation weight(const AnySemifield& /*field*/, const EntryQuery& query) { return along(query.at); }

// The sum of a_ij v_j⁻¹ over j, for operands A, v.
Explanation row_potentials(const AnySemifield& /*field*/, const EntryQuery& query) {
  return of(sum_over(query.operands.at(0).cols(), [&](std::size_t j) {
    return Factors{{0, query.row, j}, {1, j, 0, inverted}};
  }));
}

// u_i⁻¹ a_ij v_j⁻¹ for operands A, u, v.
Explanation reduced(const AnySemifield& /*field*/, const EntryQuery& query) {
  return single({{0, query.row, query.column}, {1, query.row, 0, inverted}, {2, query.column, 0, inverted}});
}

// The product of all entries of u and v.
Explanation bound(const AnySemifield& /*field*/, const EntryQuery& query) {
  const std::size_t n = query.operands.at(0).rows();
  Factors factors;
  for (std::size_t index = 0; index < 2 * n; ++index) {
    factors.push_back({index / n, index % n, 0});
  }
  return single(factors);
}

constexpr auto table = std::to_array<Layout>({
    {operations::weights, weights},
    {operations::weight, weight},
    {operations::row_potentials, row_potentials},
    {operations::reduced, reduced},
    {operations::bound, bound},
});

}  // namespace

std::vector<Indices> permutations_of(std::size_t n) {
  Indices permutation(n);
  std::iota(permutation.begin(), permutation.end(), 0);
  std::vector<Indices> all;
  do {
    all.push_back(permutation);
  } while (std::next_permutation(permutation.begin(), permutation.end()));
  return all;
}

Explanation explain(std::string_view semifield, const EntryQuery& query) {
  return tropical::explain(semifield, query, table);
}

}  // namespace tropical::determinant
