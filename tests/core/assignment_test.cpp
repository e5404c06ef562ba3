#include "tropical/algebra/assignment.hpp"

#include <algorithm>
#include <numeric>

#include "support.hpp"

namespace tropical {
namespace {

Number weight_of(const AnySemifield& field, const Grid& a, const Indices& permutation) {
  Indices columns(a.rows());
  std::iota(columns.begin(), columns.end(), 0);
  REQUIRE(std::is_permutation(columns.begin(), columns.end(), permutation.begin(), permutation.end()));
  Number weight = field.one();
  for (std::size_t i = 0; i < a.rows(); ++i) {
    weight = field.times(weight, a(i, permutation[i]));
  }
  return weight;
}

void check_proof(const AnySemifield& field, const Grid& a, const Assignment& found) {
  CHECK(weight_of(field, a, found.permutation) == found.value);
  if (field.is_zero(found.value)) {
    const Indices& scarce = found.scarce_columns;
    CHECK(scarce.size() < found.crowded_rows.size());
    for (const std::size_t i : found.crowded_rows) {
      for (std::size_t j = 0; j < a.cols(); ++j) {
        CHECK((field.is_zero(a(i, j)) || std::count(scarce.begin(), scarce.end(), j) == 1));
      }
    }
    return;
  }
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      const Number bound = field.times(found.row_potentials.at(i), found.column_potentials.at(j));
      CHECK((j == found.permutation[i] ? bound == a(i, j) : !field.less(bound, a(i, j))));
    }
  }
}

TEST_CASE_TEMPLATE("the best assignment is the greatest over all permutations", S, ALL_SEMIFIELDS) {
  const AnySemifield field(S::name);
  Random random(12);
  for (int round = 0; round < 150; ++round) {
    const std::size_t n = random.size(5);
    const Grid a = random.matrix<S>(n, n, round % 3 * 25).grid();
    const Assignment found = best_assignment(field, a);
    check_proof(field, a, found);

    Indices permutation(n);
    std::iota(permutation.begin(), permutation.end(), 0);
    int reached = 0;
    do {
      const Number weight = weight_of(field, a, permutation);
      CHECK_FALSE(field.less(found.value, weight));
      reached += static_cast<int>(weight == found.value);
    } while (std::next_permutation(permutation.begin(), permutation.end()));
    REQUIRE(found.another.empty() == (reached == 1));
    if (reached > 1) {
      CHECK(found.another != found.permutation);
      CHECK(weight_of(field, a, found.another) == found.value);
    }
  }
}

TEST_CASE_TEMPLATE("a larger assignment comes with its proof, on lanes and beyond them", S, MaxPlus,
                   MinPlus) {
  const AnySemifield field(S::name);
  Random random(13);
  for (const Number& size : {Number(1), power(10, 9), power(10, 15), power(10, 30)}) {
    for (const int percent_zero : {0, 60, 90}) {
      const auto a = Matrix<S>::generate(27, 27, [&](auto /*i*/, auto /*j*/) {
        const Number entry = size * random.between(-40, 40) + random.between(0, 3);
        return random.between(1, 100) <= percent_zero ? Scalar<S>::zero() : Scalar<S>(entry);
      });
      check_proof(field, a.grid(), best_assignment(field, a.grid()));
    }
  }
}

}  // namespace
}  // namespace tropical
