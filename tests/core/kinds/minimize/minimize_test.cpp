#include "support.hpp"
#include "tropical/kinds/minimize/solve.hpp"

namespace tropical::minimize {
namespace {

template <Semifield S>
bool is_below(const Matrix<S>& a, const Matrix<S>& b) {
  return a + b == b;
}

// The rational values of some roots, as a column.
template <Semifield S>
Matrix<S> column_of(const Roots& roots) {
  return Matrix<S>::generate(roots.size(), 1,
                             [&](auto i, auto /*j*/) { return Scalar<S>(roots[i].coefficient()); });
}

TEST_CASE("the paper's project has the least flow time 4") {
  Inputs inputs;
  inputs.set("A", matrix("4 1 1; 2 2 0; 0 1 3")).set("C", matrix(". -2 1; 0 . 2; -1 . ."));
  inputs.set("g", matrix("0; 0; 0")).set("h", matrix("5; 5; 5"));
  const auto found = std::get<Optimal>(solve(inputs));
  CHECK(show(found.delta) == "4");
  CHECK(joined(found.generators, [](const Roots& row) { return show(row); }) == "0 -2 1 1 0 2 -1 -3 0");
  CHECK(show(found.lower) == "0 0 0");
  CHECK(joined(found.upper, [](const auto& bound) { return show(*bound); }) == "4 5 3");

  inputs.set("h", matrix("5; 1; 5"));
  CHECK(show(std::get<Infeasible>(solve(inputs)).cycle.weight) == "1");
}

TEST_CASE("an irrational minimum and its solutions stay exact") {
  Inputs inputs;
  inputs.set("A", matrix<MaxTimes>(". 2; 1 ."));
  const auto found = std::get<Optimal>(solve(inputs));
  CHECK(show(found.delta) == "2^(1/2)");
  CHECK(show(found.x) == "2^(1/2) 1");
  CHECK(show(found.basis) == "1");
  CHECK(check(inputs, found.x).optimal());
  CHECK(show(check(inputs, {Root(1), Root(1)}).value) == "2");
}

TEST_CASE("a part of the wrong shape is named") {
  Inputs inputs;
  inputs.set("A", matrix("1")).set("r", matrix("1; 2"));
  CHECK(error_of([&] { solve(inputs); }) == "shape-mismatch: r: it must be a single number.");
}

TEST_CASE_TEMPLATE("a vector is optimal just when it is Gu within the bounds", S, ALL_SEMIFIELDS) {
  Random random(16);
  int members = 0;
  for (int round = 0; round < 150; ++round) {
    const std::size_t n = random.size(2);
    const auto a = random.matrix<S>(n, n, 30);
    const auto c = random.matrix<S>(n, n, 70);
    const auto p = random.matrix<S>(n, 1, 50);
    const auto h = random.matrix<S>(n, 1, 50);
    Inputs inputs;
    const Answer answer = solve(inputs.set("A", a).set("C", c).set("p", p).set("h", h));
    const auto* found = std::get_if<Optimal>(&answer);
    if (found == nullptr || !found->delta.is_rational()) {
      continue;
    }
    const Scalar<S> delta(found->delta.coefficient());
    const auto generators = Matrix<S>::generate(
        n, n, [&](auto i, auto j) { return Scalar<S>(found->generators[i][j].coefficient()); });
    for (int trial = 0; trial < 20; ++trial) {
      const auto x = trial == 0 ? column_of<S>(found->x) : random.matrix<S>(n, 1);
      const bool feasible = is_below(c * x, x) && (conjugate(h) * x)[0] <= Scalar<S>::one();
      const Scalar<S> value = (conjugate(x) * (a * x + p))[0];
      bool member = generators * x == x && is_below(column_of<S>(found->lower), x);
      for (std::size_t j = 0; j < n; ++j) {
        member = member && (!found->upper[j] || x[j] <= Scalar<S>(found->upper[j]->coefficient()));
      }
      CHECK((!feasible || value >= delta));
      CHECK(member == (feasible && value == delta));
      members += member ? 1 : 0;
    }
  }
  CHECK(members > 100);
}

}  // namespace
}  // namespace tropical::minimize
