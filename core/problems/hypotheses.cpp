#include "problems/hypotheses.hpp"

#include "algebra/error.hpp"

namespace tropical {
namespace {

bool has(const Problem& problem, const std::string& name) { return problem.fields.contains(name); }

bool uses_a(const Problem& problem) { return problem.kind == "general" || problem.kind == "finish-spread"; }

void require_columns_of_a(const Problem& problem, const std::string& name) {
  const Grid& a = problem.field("A");
  const Grid& other = problem.field(name);
  if (other.cols() != a.cols()) {
    throw InputError("shape-mismatch",
                     name + " is " + other.shape() + " and A is " + a.shape() +
                         ", but both need one column for each component of x.",
                     {name});
  }
}

void require_weights(const Problem& problem, const std::string& name, const std::string& matrix) {
  if (has(problem, name)) {
    require_length(name, problem.field(name), problem.field(matrix).rows(), "row of " + matrix);
    require_regular(problem.semifield, name, problem.field(name));
  }
}

std::optional<std::size_t> zero_row(const std::string& semifield, const Grid& grid) {
  return with_semifield(semifield, [&]<Semifield S>(S /*tag*/) { return first_zero_row(Matrix<S>(grid)); });
}

bool is_zero(const std::string& semifield, const Grid& grid) {
  return with_semifield(semifield, [&]<Semifield S>(S /*tag*/) {
    std::size_t i = 0;
    while (i < grid.size() && !S::contains(grid[i])) {
      ++i;
    }
    return i == grid.size();
  });
}

}  // namespace

void require_regular(const std::string& semifield, const std::string& name, const Grid& vector) {
  if (const auto row = zero_row(semifield, vector)) {
    throw error_at({name, *row + 1}, "zero-entry",
                   "this is the semifield’s zero 𝟘, which " + name + " may not contain. Give it a number.");
  }
}

std::size_t unknown_count(const Problem& problem) {
  return problem.field(uses_a(problem) ? "A" : "C").cols();
}

void require_well_posed(const Problem& problem) {
  if (has(problem, "C") || !uses_a(problem)) {
    require_square("C", problem.field("C"));
  }
  if (!uses_a(problem)) {
    return;
  }
  if (has(problem, "C")) {
    require_columns_of_a(problem, "C");
  }
  if (const auto row = zero_row(problem.semifield, problem.field("A"))) {
    throw InputError("zero-row",
                     "A, row " + std::to_string(*row + 1) +
                         ": every entry is 𝟘, so the objective is undefined. Give one of them a number.",
                     {"A", *row + 1});
  }
  if (problem.kind == "general") {
    require_columns_of_a(problem, "B");
    require_weights(problem, "p", "A");
    require_weights(problem, "q", "B");
    if (is_zero(problem.semifield, problem.field("B"))) {
      throw error_at({"B"}, "zero-matrix",
                     "every entry is 𝟘, so there is nothing to maximize. Give one of them a number.");
    }
  }
}

}  // namespace tropical
