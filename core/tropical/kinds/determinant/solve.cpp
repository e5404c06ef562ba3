#include "tropical/kinds/determinant/solve.hpp"

#include "tropical/derivation/recorder.hpp"
#include "tropical/kinds/determinant/operations.hpp"

namespace tropical::determinant {
namespace {

constexpr std::size_t max_order_listed = 4;

Numbers weights_of(const AnySemifield& field, const Grid& a, const std::vector<Indices>& permutations) {
  Numbers weights;
  for (const Indices& permutation : permutations) {
    Number& weight = weights.emplace_back(field.one());
    for (std::size_t i = 0; i < a.rows(); ++i) {
      weight = field.times(weight, a(i, permutation[i]));
    }
  }
  return weights;
}

void record_potentials(Derivation& steps, const AnySemifield& field, const Grid& a, const Answer& answer) {
  const Numbers& u = answer.row_potentials;
  const Numbers& v = answer.column_potentials;
  record(steps, "v", operations::column_potentials, {"A"}, v);
  record(steps, "u", operations::row_potentials, {"A", "v"}, u);
  if (steps.shows_matrices()) {
    Numbers reduced = a.entries();
    for (std::size_t k = 0; k < reduced.size(); ++k) {
      reduced[k] = field.times(reduced[k], field.inverse(field.times(u[k / a.cols()], v[k % a.cols()])));
    }
    record(steps, "reduced", operations::reduced, {"A", "u", "v"}, Grid(a.rows(), a.cols(), reduced));
  } else {
    steps.omit("reduced");
  }
  record(steps, "bound", operations::bound, {"u", "v"}, answer.value);
}

}  // namespace

Answer solve(const Inputs& inputs, Derivation& steps) {
  inputs.require_only({"A"});
  const AnySemifield field(inputs.semifield, &steps.computation);
  const Grid& a = inputs.field("A");
  require_square("A", a);

  Answer answer{best_assignment(field, a)};
  answer.singular = field.is_zero(answer.value) || !answer.another.empty();
  if (steps.wanted() && a.rows() <= max_order_listed) {
    answer.listed = permutations_of(a.rows());
    record(steps, "weights", operations::weights, {"A"}, weights_of(field, a, answer.listed));
  }
  if (field.is_zero(answer.value)) {
    record(steps, "crowded", operations::crowded, {"A"}, answer.crowded_rows);
    return answer;
  }
  record(steps, "permutation", operations::assignment, {"A"}, answer.permutation);
  record(steps, "value", operations::weight, {"A"}, answer.value, answer.permutation);
  record_potentials(steps, field, a, answer);
  if (answer.singular) {
    record(steps, "another", operations::another, {"A"}, answer.another);
  }
  return answer;
}

}  // namespace tropical::determinant
