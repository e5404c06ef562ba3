#include <algorithm>
#include <numeric>

#include "support.hpp"
#include "tropical/kinds/equation/lemma1.hpp"

namespace tropical::equation {
namespace {

// The minimal covers by trying every set of columns, each as a bit mask.
std::vector<unsigned> covers_by_trial(const std::vector<Indices>& rows_of) {
  const auto covered = [&](unsigned columns) {
    unsigned rows = 0;
    for (std::size_t j = 0; j < rows_of.size(); ++j) {
      for (const std::size_t i : rows_of[j]) {
        rows |= (columns >> j & 1U) << i;
      }
    }
    return rows;
  };
  std::vector<unsigned> minimal;
  for (unsigned columns = 0; columns < 1U << rows_of.size(); ++columns) {
    const auto is_within = [&](unsigned smaller) { return (smaller & columns) == smaller; };
    if (covered(columns) == covered(~0U) && std::none_of(minimal.begin(), minimal.end(), is_within)) {
      minimal.push_back(columns);
    }
  }
  return minimal;
}

}  // namespace

TEST_CASE("the minimal covers are those found by trying every set") {
  Random random(19);
  for (int round = 0; round < 200; ++round) {
    const std::size_t rows = random.size(8);
    std::vector<Indices> rows_of(random.size(8));
    for (std::size_t entry = 0; entry < rows * rows_of.size(); ++entry) {
      if (random.between(0, 2) == 0) {
        rows_of[entry / rows].push_back(entry % rows);
      }
    }
    std::vector<unsigned> found;
    for (const Indices& cover : minimal_covers(rows_of, rows, 0, 1000).listed) {
      found.push_back(std::accumulate(cover.begin(), cover.end(), 0U,
                                      [](unsigned mask, std::size_t j) { return mask | 1U << j; }));
    }
    std::sort(found.begin(), found.end());
    CHECK(found == covers_by_trial(rows_of));
  }
}

TEST_CASE("an equation gives its greatest solution and judges another") {
  const Inputs problem{.fields = {{"A", matrix("2 3 .; 4 5 .").grid()}, {"d", matrix("6; 8").grid()}}};
  Derivation steps(3);
  const Answer equation = solve(problem, {}, steps);
  CHECK(show(equation.x) == "4 3 free");
  CHECK(equation.families.listed == std::vector<Indices>{{0}, {1}});
  CHECK(show(check(problem, matrix("4; .; 9").grid()).tight) == "1");
  CHECK(show(check(problem, matrix("0; 0; 0").grid()).unmet) == "1 2");
}

}  // namespace tropical::equation
