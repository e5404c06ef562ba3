#include <algorithm>
#include <numeric>

#include "algebra/product.hpp"
#include "expression/evaluation.hpp"
#include "problems/eigen.hpp"
#include "problems/lemma1.hpp"
#include "support.hpp"

namespace tropical {
namespace {

template <Semifield S>
Eigen eigen_of(const Matrix<S>& a) {
  Derivation steps(a.rows());
  return solve_eigen({"eigen", std::string(S::name), false, {{"A", a.grid()}}}, steps);
}

// x^k, for a k at which it is rational.
template <Semifield S>
Scalar<S> raised(const Root& x, std::int64_t k) {
  const Root power = AnySemifield(S::name).scaled_power(S::one(), x, k);
  REQUIRE(power.is_rational());
  return Scalar<S>(power.coefficient());
}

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

Calculation calculate_with_paper(const std::string& line) {
  return calculate({line,
                    "max-plus",
                    {{"A", {matrix("4 1 1; 2 2 0; 0 1 3").grid()}}, {"x", {matrix("0; -1; -3").grid()}}}},
                   {});
}

}  // namespace

TEST_CASE("a root has the least index, and is rational when it can be") {
  CHECK(show(Root::of(Number::fraction(8, 27), 3)) == "2/3");
  CHECK(show(Root::of(Number::fraction(4, 9), 4)) == "(2/3)^(1/2)");
  CHECK(show(Root::of(1, 7)) == "1");
  const Number huge = power(10, 200) + 7;
  CHECK(Root::of(power(huge, 5), 5) == Root(huge));
  CHECK_FALSE(Root::of(power(huge, 5) + 1, 5).is_rational());
  CHECK(show(Root::of(3, 200).scaled_power(Number::fraction(1, 2), 7)) == "0.5*3^(7/200)");
  CHECK(show(Root::of(power(10, 80) * 6, 2).scaled_power(power(10, 40).reciprocal(), 1)) == "6^(1/2)");
}

TEST_CASE("a root's decimal has ten digits") {
  CHECK(Root::of(2, 3).to_decimal() == "1.25992105");
  CHECK(Root::of(power(10, 1001), 2).to_decimal() == "3.16227766e500");
  CHECK(Root::of(power(10, 39).reciprocal(), 2).to_decimal() == "3.16227766e-20");
}

TEST_CASE_TEMPLATE("Av = λv, and the radius is the greatest root of a trace", S, ALL_SEMIFIELDS) {
  Random random(17);
  for (int round = 0; round < 40; ++round) {
    const std::size_t n = random.size(9);
    const Matrix<S> a = random.matrix<S>(n, n, random.between(0, 85));
    const Eigen eigen = eigen_of(a);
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
  const Problem problem{.kind = "equation",
                        .fields = {{"A", matrix("2 3 .; 4 5 .").grid()}, {"d", matrix("6; 8").grid()}}};
  Derivation steps(3);
  const Equation equation = solve_equation(problem, {}, steps);
  CHECK(show(equation.x) == "4 3 free");
  CHECK(equation.families.listed == std::vector<Indices>{{0}, {1}});
  CHECK(show(check_equation(problem, matrix("4; .; 9").grid()).tight) == "1");
  CHECK(show(check_equation(problem, matrix("0; 0; 0").grid()).unmet) == "1 2");
}

TEST_CASE("the calculator evaluates the paper's objective") {
  CHECK(show(std::get<Number>(calculate_with_paper("‖Ax‖‖(Ax)⁻‖").value)) == "4");
}

TEST_CASE("no jumble of bytes takes the calculator out of bounds") {
  const std::string line = "‖A^{2}x‖ ⊕ Tr(A⁻ᵀ) [1/2 -inf; ε 1e1]^* \\ eye(2) (A^+ + I) ones(3) 𝟙⁻¹";
  Random random(23);
  int solved = 0;
  for (int round = 0; round < 3000; ++round) {
    const auto piece = [&] {
      return line.substr(random.size(static_cast<int>(line.size())) - 1, random.size(12));
    };
    std::string jumble = piece();
    jumble += random.between(0, 1) == 0 ? piece() : "";
    solved += error_of([&] { calculate_with_paper(jumble); }) == "no error" ? 1 : 0;
  }
  CHECK(solved > 20);
}

}  // namespace tropical
