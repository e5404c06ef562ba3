#include "support.hpp"
#include "tropical/kinds/determinant/solve.hpp"

namespace tropical::determinant {
namespace {

TEST_CASE("the paper's matrix has the determinant 9, and its steps weigh all six permutations") {
  Derivation steps(3);
  const Answer answer = solve(Inputs().set("A", matrix("4 1 1; 2 2 0; 0 1 3")), steps);
  CHECK(show(answer.value) == "9");
  CHECK(show(answer.permutation) == "1 2 3");
  CHECK_FALSE(answer.singular);
  CHECK(show(std::get<Numbers>(steps.steps().front().value)) == "9 5 6 1 4 3");
}

TEST_CASE("a determinant needs a square matrix") {
  Derivation unwanted;
  CHECK(error_of([&] { solve(Inputs().set("A", matrix("1 2")), unwanted); }) ==
        "shape-mismatch: A must be square, but it is 1 × 2.");
}

}  // namespace
}  // namespace tropical::determinant
