// Floating point: when it is used, how near it comes, and what stays exact all the same.

#include <cmath>
#include <variant>

#include "dense_support.hpp"
#include "tropical/algebra/product.hpp"

using namespace tropical;

namespace {

constexpr double no_patience = 0;
constexpr std::size_t n = 14;

Computation rounding(double patience) {
  Computation run;
  run.allow_rounding(patience);
  return run;
}

// An element that fits no whole lanes.
template <Semifield S>
Scalar<S> awkward(Random& random) {
  return Scalar<S>(Number(random.between(1, 1 << 30)) * 1'000'000'007 / power(10, 17));
}

// Every cycle weighs exactly 𝟙.
template <Semifield S>
Matrix<S> borderline(Random& random, int percent_zero) {
  const auto x = Matrix<S>::generate(n, 1, [&](auto /*i*/, auto /*j*/) { return awkward<S>(random); });
  return Matrix<S>::generate(n, n, [&](std::size_t i, std::size_t j) {
    return random.between(1, 100) <= percent_zero ? Scalar<S>::zero() : x[i] * x[j].inverse();
  });
}

template <Semifield S>
void check_near(const Matrix<S>& rounded, const Matrix<S>& exact) {
  for (std::size_t i = 0; i < n * n; ++i) {
    REQUIRE(rounded[i].is_zero() == exact[i].is_zero());
    const double expected = exact[i].number().to_double();
    if (!exact[i].is_zero()) {
      CHECK(std::abs(rounded[i].number().to_double() - expected) < 1e-11 * (S::is_plus ? 1 : expected));
    }
  }
}

}  // namespace

TEST_CASE_TEMPLATE("nothing is rounded unless that is allowed and the work is long", S, ALL_SEMIFIELDS) {
  Random random(1);
  const Matrix<S> a = borderline<S>(random, 50);
  const Matrix<S> exact = rational_product(a, a);
  CHECK(a * a == exact);
  Computation run = rounding(Computation::usual_patience);
  CHECK(product(a, a, run) == exact);
  CHECK(run.is_exact());
}

TEST_CASE_TEMPLATE("what fits whole lanes is never rounded", S, MaxPlus, MinPlus) {
  Random random(2);
  const Matrix<S> c = feasible_matrix<S>(random, n, 1000, 3, 20);
  Computation run = rounding(no_patience);
  CHECK(product(c, std::get<Matrix<S>>(kleene_star(c, run)), run) ==
        rational_product(c, std::get<Matrix<S>>(rational_star(c))));
  CHECK(run.is_exact());
}

TEST_CASE_TEMPLATE("a rounded product is near the exact one, and says so", S, ALL_SEMIFIELDS) {
  Random random(3);
  const Matrix<S> a = borderline<S>(random, 75);
  const Matrix<S> b = borderline<S>(random, 75);
  Computation run = rounding(no_patience);
  check_near(product(product(a, b, run), a, run), rational_product(rational_product(a, b), a));
  CHECK(!run.is_exact());
}

TEST_CASE_TEMPLATE("rounding never makes a cycle of weight 𝟙 diverge", S, ALL_SEMIFIELDS) {
  Random random(4);
  for (const int zeros : {0, 50, 85}) {
    const Matrix<S> c = borderline<S>(random, zeros);
    Computation run = rounding(no_patience);
    check_near(std::get<Matrix<S>>(kleene_star(c, run)), std::get<Matrix<S>>(rational_star(c)));
    CHECK(!run.is_exact());
  }
}

TEST_CASE_TEMPLATE("a heavy cycle found in floating point is exact, among many of weight 𝟙", S,
                   ALL_SEMIFIELDS) {
  Random random(5);
  const Number little = Number::fraction(S::is_max ? 1 : -1, 1'000'000'000);
  for (const std::size_t node : {std::size_t{1}, n - 1}) {
    Matrix<S> c = borderline<S>(random, 0);
    c.set(node, node - 1, c(node, node - 1) * Scalar<S>(S::one() + little));
    Computation run = rounding(no_patience);
    check_heavy_cycle(c, run);
    CHECK(run.is_exact());
  }
}

TEST_CASE_TEMPLATE("short products in a times semifield come back as they are", S, MaxTimes, MinTimes) {
  Random random(6);
  const auto a = Matrix<S>::generate(
      n, n, [&](auto /*i*/, auto /*j*/) { return Scalar<S>(Number::fraction(random.between(1, 999), 100)); });
  Computation run = rounding(no_patience);
  CHECK(product(a, a, run) == rational_product(a, a));
  CHECK(!run.is_exact());
}

TEST_CASE("a product of factors may leave the range of doubles without becoming 𝟘") {
  const Matrix<MaxTimes> tiny(n, n, Scalar<MaxTimes>(power(10, 200).reciprocal()));
  Computation run = rounding(no_patience);
  CHECK(product(tiny, tiny, run)(0, 0).number() == power(10, 400).reciprocal());
  CHECK(!run.is_exact());
}

TEST_CASE_TEMPLATE("entries beyond the range of doubles stay rational", S, ALL_SEMIFIELDS) {
  const Matrix<S> huge(n, n, Scalar<S>(power(10, 400)));
  Computation run = rounding(no_patience);
  CHECK(product(huge, huge, run)(0, 0) == huge(0, 0) * huge(0, 0));
  CHECK(run.is_exact());
}
