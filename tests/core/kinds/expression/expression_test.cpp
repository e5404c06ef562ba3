#include "support.hpp"
#include "tropical/kinds/expression/evaluation.hpp"

namespace tropical::expression {
namespace {

Calculation calculate_with_paper(const std::string& line) {
  return calculate({line,
                    "max-plus",
                    {{"A", {matrix("4 1 1; 2 2 0; 0 1 3").grid()}}, {"x", {matrix("0; -1; -3").grid()}}}},
                   {});
}

}  // namespace

TEST_CASE("the calculator evaluates the paper's objective") {
  CHECK(show(std::get<Number>(calculate_with_paper("‖Ax‖‖(Ax)⁻‖").value)) == "4");
}

TEST_CASE("no jumble of bytes takes the calculator out of bounds") {
  const std::string line =
      "‖A^{2}x‖ ⊕ Tr(A⁻ᵀ) [1/2 -inf; ε 1e1]^* \\ eye(2) (A^+ + I) ones(3) 𝟙⁻¹ \\det(A_{1}) -\\frac{1}{2} "
      "\\(\\mathbb 0\\)";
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

}  // namespace tropical::expression
