#include "tropical/kinds/paper/hypotheses.hpp"

#include "tropical/base/error.hpp"

namespace tropical::paper {
namespace {

bool has(const Problem& problem, const std::string& name) { return problem.fields.contains(name); }

bool uses_a(const Problem& problem) {
  return problem.kind == Kind::general || problem.kind == Kind::finish_spread;
}

void require_fields_of_kind(const Problem& problem) {
  if (problem.kind == Kind::general) {
    problem.require_only({"A", "B", "p", "q", "C"});
  } else {
    problem.require_only({uses_a(problem) ? "A" : "C", "C"});
  }
  if (problem.minimize && problem.kind != Kind::finish_spread && problem.kind != Kind::start_spread) {
    throw error_at({"sense"}, "unknown-field", "only a spread can be minimized.");
  }
}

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

std::size_t unknown_count(const Problem& problem) {
  return problem.field(uses_a(problem) ? "A" : "C").cols();
}

void require_well_posed(const Problem& problem) {
  require_fields_of_kind(problem);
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
  if (problem.kind == Kind::general) {
    require_columns_of_a(problem, "B");
    require_weights(problem, "p", "A");
    require_weights(problem, "q", "B");
    if (is_zero(problem.semifield, problem.field("B"))) {
      throw error_at({"B"}, "zero-matrix",
                     "every entry is 𝟘, so there is nothing to maximize. Give one of them a number.");
    }
  }
}

}  // namespace tropical::paper
