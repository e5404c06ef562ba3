#include "support.hpp"
#include "tropical/algebra/any_semifield.hpp"
#include "tropical/algebra/product.hpp"
#include "tropical/algebra/star.hpp"

namespace tropical {

TEST_CASE("the matrix operations follow their definitions") {
  const auto a = matrix("1 . 3; 0 -2 .");
  CHECK(show(a + matrix("2 . 0; . . 1")) == "2 -inf 3; 0 -2 1");
  CHECK(show(conjugate(a)) == "-1 0; -inf 2; -3 -inf");
  CHECK(show(a * conjugate(a)) == "0 1; -1 0");
  CHECK(show(norm(a).number()) == "3");
  CHECK(show(power(matrix("1 2; 3 4"), 0)) == "0 -inf; -inf 0");
  CHECK(show(power(matrix("1 2; 3 4"), 5)) == "17 18; 19 20");
  CHECK(show(trace(matrix("1 9; 9 4")).number()) == "4");
  CHECK(show(matrix<MinTimes>("2 3") * matrix<MinTimes>("5; 1/2")) == "1.5");
}

TEST_CASE("regularity and irreducibility") {
  CHECK(is_row_regular(matrix("0 .; 1 .")));
  CHECK_FALSE(is_column_regular(matrix("0 .; 1 .")));
  CHECK(is_irreducible(matrix(". 0; 0 .")));
  CHECK_FALSE(is_irreducible(matrix(". .; 2 .")));
}

TEST_CASE_TEMPLATE("the star is the sum of powers, or there is a heavy cycle", S, ALL_SEMIFIELDS) {
  Random random(2);
  int diverged = 0;
  const int rounds = 150;
  for (int round = 0; round < rounds; ++round) {
    const std::size_t n = random.size(5);
    const Matrix<S> c = random.matrix<S>(n, n, 65);
    Matrix<S> sum(n, n);
    Scalar<S> traces;
    for (std::size_t k = 0; k < n; ++k) {
      sum = sum + power(c, k);
      traces += trace(power(c, k + 1));
    }
    CHECK(AnySemifield(S::name).total_trace(c.grid()) == traces.number());
    const auto star = kleene_star(c);
    if (traces <= Scalar<S>::one()) {
      CHECK(std::get<Matrix<S>>(star) == sum);
      const auto is_zero = [](const Number& entry) { return !S::contains(entry); };
      const Numbers entries = sum.entries();
      CHECK(is_irreducible(c) == std::none_of(entries.begin(), entries.end(), is_zero));
    } else {
      const auto& cycle = std::get<Cycle>(star);
      CHECK(cycle_weight(c, cycle.nodes).number() == cycle.weight);
      CHECK(Scalar<S>(cycle.weight) > Scalar<S>::one());
      ++diverged;
    }
  }
  CHECK(diverged > 10);
  CHECK(diverged < rounds - 10);
}

TEST_CASE("mismatched shapes throw") {
  const Matrix<MaxPlus> wide{{1, 2, 3}, {4, 5, 6}};
  const Matrix<MaxPlus> square{{1, 2}, {3, 4}};
  CHECK(error_of([&] { return wide + square; }) ==
        "shape-mismatch: The left side is 2 × 3 and the right side is 2 × 2, but a sum needs equal shapes.");
  CHECK(error_of([&] { return wide * square; }).starts_with("shape-mismatch: The left side is 2 × 3"));
  CHECK(error_of([&] { return kleene_star(wide); }) == "shape-mismatch: C must be square, but it is 2 × 3.");
  CHECK(error_of([&] { return power(wide, 0); }).starts_with("shape-mismatch"));
  CHECK(error_of([&] { return trace(wide); }).starts_with("shape-mismatch"));
  CHECK(error_of([] { return Matrix<MaxPlus>{{1, 2}, {3}}; }).starts_with("shape-mismatch"));
  CHECK(error_of([] { return Grid(2, 2, Numbers(3)); }).starts_with("shape-mismatch"));
}

}  // namespace tropical
