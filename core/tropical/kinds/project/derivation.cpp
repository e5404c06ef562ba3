#include "tropical/kinds/project/derivation.hpp"

#include <initializer_list>

#include "tropical/kinds/paper/operations.hpp"
#include "tropical/kinds/paper/solve.hpp"
#include "tropical/kinds/paper/theorem1.hpp"

namespace tropical::project {
namespace {

// The earliest schedule is the column of C* at time zero, and the makespan is the norm of its finishes.
void derive_makespan(const paper::Problem& matrices, const Makespan& makespan, Derivation& steps) {
  paper::solve_inequality(matrices.get<MaxPlus>("C"), steps);
  Numbers x = makespan.earliest.starts;
  x.emplace_back(0);
  steps.record({"x", operations::product, {"star", "u"}, x});
  steps.record({"y", operations::product, {"A", "x"}, makespan.earliest.finishes});
  steps.record({"delta", operations::norm, {"y"}, makespan.delta});
}

void record_loop(const Impossible& impossible, Derivation& steps) {
  Indices nodes;
  for (const Constraint& constraint : impossible.loop) {
    nodes.push_back(constraint.arc.from);
  }
  steps.record({"cycle", operations::cycle, {"C"}, impossible.excess, nodes});
}

void omit(std::initializer_list<const char*> ids, Derivation& steps) {
  for (const char* id : ids) {
    steps.omit(id);
  }
}

void derive_briefly(const Answer& answer, Derivation& steps) {
  omit({"powers", "trace"}, steps);
  const auto* spread = std::get_if<Spread>(&answer);
  if (const auto* impossible = std::get_if<Impossible>(&answer)) {
    record_loop(*impossible, steps);
  } else if (const auto* makespan = std::get_if<Makespan>(&answer)) {
    omit({"star", "x", "y"}, steps);
    steps.record({"delta", operations::norm, {"y"}, makespan->delta});
  } else if (spread == nullptr) {
    omit({"star", "D", "gap"}, steps);
  } else if (spread->family) {
    omit({"star", "D", "conjugate", "product", "scores", "k", "s", "bounds", "x", "y"}, steps);
    steps.record({"delta", operations::norm, {"product"}, spread->delta});
  } else {
    omit({"star", "D", "bounds", "x", "y"}, steps);
    steps.record({"delta", paper::operations::spread, {"y"}, spread->delta});
  }
}

}  // namespace

paper::Problem as_matrices(const Project& project, const Reduction& plan) {
  Matrix<MaxPlus> a(plan.counted.size(), plan.c.order());
  for (std::size_t row = 0; row < a.rows(); ++row) {
    a.set(row, plan.counted[row], Scalar<MaxPlus>(plan.a[plan.counted[row]]));
  }
  paper::Problem problem{{}, paper::Kind::finish_spread};
  problem.minimize = project.goal != Goal::greatest_spread;
  problem.fields.emplace("A", a.grid());
  problem.fields.emplace("C", plan.c.dense().grid());
  if (project.goal == Goal::least_makespan) {
    Numbers u(plan.c.order(), MaxPlus::zero());
    u[plan.time_zero()] = MaxPlus::one();
    problem.fields.emplace("u", Grid(u));
  }
  return problem;
}

paper::Problem derive(const Project& project, const Reduction& plan, const Answer& answer,
                      Derivation& steps) {
  if (!steps.shows_matrices()) {
    derive_briefly(answer, steps);
    return {};
  }
  paper::Problem matrices = as_matrices(project, plan);
  if (const auto* impossible = std::get_if<Impossible>(&answer)) {
    // Theorem 1 may come upon another cycle than the one that the answer names.
    paper::detail::record_powers(matrices.get<MaxPlus>("C"), steps);
    record_loop(*impossible, steps);
  } else if (const auto* makespan = std::get_if<Makespan>(&answer)) {
    derive_makespan(matrices, *makespan, steps);
  } else {
    const auto* spread = std::get_if<Spread>(&answer);
    const auto family = spread != nullptr && spread->family ? spread->family->position : 0;
    paper::solve_in_max_plus(matrices, {true, {0, 0}, static_cast<std::size_t>(family)}, steps);
  }
  return matrices;
}

}  // namespace tropical::project
