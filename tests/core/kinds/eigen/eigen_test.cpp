#include <algorithm>
#include <numeric>

#include "support.hpp"
#include "tropical/algebra/any_semifield.hpp"
#include "tropical/kinds/eigen/solve.hpp"

namespace tropical::eigen {
namespace {

template <Semifield S>
Answer eigen_of(const Matrix<S>& a) {
  Derivation steps(a.rows());
  return solve(Inputs().set("A", a), steps);
}

// x^k, for a k at which it is rational.
template <Semifield S>
Scalar<S> raised(const Root& x, std::int64_t k) {
  const Root power = AnySemifield(S::name).scaled_power(S::one(), x, k);
  REQUIRE(power.is_rational());
  return Scalar<S>(power.coefficient());
}

}  // namespace

TEST_CASE_TEMPLATE("Av = λv, and the radius is the greatest root of a trace", S, ALL_SEMIFIELDS) {
  Random random(17);
  for (int round = 0; round < 40; ++round) {
    const std::size_t n = random.size(9);
    const Matrix<S> a = random.matrix<S>(n, n, random.between(0, 85));
    const Answer eigen = eigen_of(a);
    const AnySemifield field(S::name);
    Root radius = S::zero();
    for (std::size_t m = 1; m <= n; ++m) {
      const Root mean = field.root(trace(power(a, m)).number(), static_cast<std::int64_t>(m));
      radius = field.less(radius, mean) ? mean : radius;
    }
    CHECK(show(eigen.radius) == show(radius));
    for (const Eigenvalue& eigenvalue : eigen.spectrum) {
      const std::int64_t k = eigenvalue.value.index();
      const auto b =
          Matrix<S>::generate(n, n, [&](auto i, auto j) { return raised<S>(a(i, j).number(), k); });
      for (const Roots& vector : eigenvalue.basis) {
        const auto v = Matrix<S>::generate(n, 1, [&](auto i, auto /*j*/) { return raised<S>(vector[i], k); });
        CHECK(show(b * v) == show(raised<S>(eigenvalue.value, k) * v));
      }
    }
  }
}

}  // namespace tropical::eigen
