// The values printed in section 5 of the paper, and the cases that its hypotheses leave out.
#include "support.hpp"
#include "tropical/kinds/paper/operations.hpp"
#include "tropical/kinds/paper/solve.hpp"

namespace tropical::paper {
namespace {

Grid paper_a() { return matrix("4 1 1; 2 2 0; 0 1 3").grid(); }
Grid paper_c() { return matrix(". -2 1; 0 . 2; -1 . .").grid(); }

class Solved {
 public:
  explicit Solved(const Problem& problem) : steps_(problem.order()), answer_(solve(problem, {}, steps_)) {}

  template <class Kind>
  const Kind& as() const {
    return std::get<Kind>(answer_);
  }

  std::string step(const std::string& id) const {
    for (const Step& step : steps_.steps()) {
      if (step.id == id) {
        return std::visit([](const auto& value) { return show(value); }, step.value);
      }
    }
    return "no such step";
  }

  // "k s | bounds | x | y" for each family.
  std::string families() const {
    return joined(as<Maximized>().families, [](const Family& f) {
      return "(" + show(Indices{f.k, f.s}) + " | " + show(f.bounds) + " | " + show(f.x) + " | " + show(f.y) +
             ")";
    });
  }

 private:
  Derivation steps_;
  Answer answer_;
};

std::string least_spread(Problem problem) {
  problem.minimize = true;
  return show(Solved(problem).as<Minimized>().delta);
}

}  // namespace

TEST_CASE("Example 1") {
  const Problem problem{{.fields = {{"A", paper_a()}}}, Kind::finish_spread};
  const Solved solved(problem);
  CHECK(solved.step("conjugate") == "-4 -2 0; -1 -2 -1; -1 0 -3");
  CHECK(solved.step("product") == "0 2 4; 1 0 2; 2 3 0");
  CHECK(solved.step("delta") == "4");
  CHECK(solved.step("scores") == "4 1 3");
  CHECK(solved.families() == "(1 3 | 0 -1 -3 | 0 -1 -3 | 4 2 0)");
  CHECK(least_spread(problem) == "0");
}

TEST_CASE("Example 2") {
  const Problem problem{{.fields = {{"C", paper_c()}}}, Kind::start_spread};
  const Solved solved(problem);
  CHECK(solved.step("power-2") == "0 -inf 0; 1 -2 1; -inf -3 0");
  CHECK(solved.step("power-3") == "-1 -2 1; 0 -1 2; -1 -inf -1");
  CHECK(solved.step("trace") == "0");
  CHECK(solved.step("star") == "0 -2 1; 1 0 2; -1 -3 0");
  CHECK(solved.step("conjugate") == "0 -1 1; 2 0 3; -1 -2 0");
  CHECK(solved.step("product") == "0 -1 1; 2 0 3; -1 -2 0");
  CHECK(solved.step("delta") == "3");
  CHECK(solved.step("scores") == "2 3 2");
  CHECK(solved.families() == "(2 3 | 1 3 0 | 1 3 0 | 1 3 0)");
  CHECK(least_spread(problem) == "2");
}

TEST_CASE("Example 3") {
  const Problem problem{{.fields = {{"A", paper_a()}, {"C", paper_c()}}}, Kind::finish_spread};
  const Solved solved(problem);
  CHECK(solved.step("D") == "4 2 5; 3 2 4; 2 1 3");
  CHECK(solved.step("conjugate") == "-4 -3 -2; -2 -2 -1; -5 -4 -3");
  CHECK(solved.step("product") == "0 1 2; 0 0 1; -1 -1 0");
  CHECK(solved.step("delta") == "2");
  CHECK(solved.step("scores") == "2 1 2");
  CHECK(solved.step("k") == "1 3");
  CHECK(solved.step("s") == "3");
  CHECK(solved.families() == "(1 3 | -2 -1 -3 | -2 -1 -3 | 2 1 0) (3 3 | -2 -1 -3 | -2 -1 -3 | 2 1 0)");
  CHECK(least_spread(problem) == "1");
}

TEST_CASE("Lemma 3 has no maximum for a reducible C") {
  const Solved solved({{.fields = {{"C", matrix(". .; 2 .").grid()}}}, Kind::start_spread});
  CHECK(show(solved.as<Unbounded>().x) == "0 2");
  CHECK(show(solved.as<Unbounded>().grow) == "2");
}

TEST_CASE("a heavy cycle is listed along its arcs") {
  const Solved solved({{.fields = {{"C", matrix(". . 1; 1 . .; . -1 .").grid()}}}, Kind::inequality});
  CHECK(show(solved.as<Infeasible>().cycle.nodes) == "1 2 3");
  CHECK(show(solved.as<Infeasible>().cycle.weight) == "1");
}

TEST_CASE("a column that B does not use may have a zero in A, and is then free") {
  const Solved solved(
      {{.fields = {{"A", matrix("0 .; 1 0").grid()}, {"B", matrix("2 .").grid()}}}, Kind::general});
  CHECK(solved.families() == "(1 1 | 0 free | 0 0 | 0 1)");
}

TEST_CASE("a constant matrix has n times m families, built on demand") {
  const Problem problem{{.fields = {{"A", Matrix<MaxPlus>(30, 20, Scalar<MaxPlus>::one()).grid()}}},
                        Kind::finish_spread};
  Derivation steps;
  const auto maximum = std::get<Maximized>(solve(problem, {.families = {59, 2}}, steps));
  CHECK(maximum.family_count == 600);
  CHECK(joined(maximum.families, [](const Family& f) { return show(Indices{f.k, f.s}); }) == "2 30 3 1");
}

TEST_CASE("a misspelt kind or field is refused") {
  CHECK(error_of([] { kind_named("finish-sprad"); }) ==
        "unknown-value: problem: the paper has no problem “finish-sprad”.");
  const Problem problem{{.fields = {{"A", paper_a()}, {"c", paper_c()}}}, kind_named("finish-spread")};
  CHECK(error_of([&] { solve(problem); }) == "unknown-field: c: this problem has no such field.");
}

TEST_CASE("inputs share one semifield, and hold only its elements") {
  Inputs inputs;
  CHECK(error_of([&] {
          inputs.set("A", Matrix<MaxTimes>{{1, -2}});
        }).starts_with("not-in-semifield: A, row 1, column 2"));
  inputs.set("A", Matrix<MinPlus>{{1}});
  CHECK(error_of([&] { inputs.set("C", Matrix<MaxPlus>{{1}}); }) ==
        "not-in-semifield: C: the other fields are in min-plus.");
}

TEST_CASE("an entry explains itself") {
  const Grid a_conjugate = conjugate(Matrix<MaxPlus>(paper_a())).grid();
  const Explanation product = paper::explain("max-plus", {"product", {paper_a(), a_conjugate}, {}, 0, 2});
  const auto show_term = [](const Term& term) { return show(term.value) + (term.wins ? "!" : ""); };
  CHECK(joined(product.sums.at(0).terms, show_term) == "4! 0 -2");
  const Explanation star = paper::explain("max-plus", {"star", {paper_c()}, {}, 2, 1});
  CHECK(show(star.path) == "2 1 3");
  CHECK(show(star.value) == "-3");
}

}  // namespace tropical::paper
