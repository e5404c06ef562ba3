#include "tropical/kinds/eigen/steps.hpp"

#include "tropical/derivation/recorder.hpp"
#include "tropical/kinds/eigen/operations.hpp"

namespace tropical::eigen {
namespace {

// The nodes where some vector of the basis is not 𝟘.
Indices support_of(const AnySemifield& field, const Eigenvalue& eigenvalue) {
  Indices support;
  for (std::size_t i = 0; i < eigenvalue.basis.front().size(); ++i) {
    if (std::any_of(eigenvalue.basis.begin(), eigenvalue.basis.end(),
                    [&](const Roots& vector) { return !field.is_zero(vector[i].coefficient()); })) {
      support.push_back(i);
    }
  }
  return support;
}

// factor × a_ij^exponent in the given columns, and 𝟘 in the others.
Grid scaled_columns(const AnySemifield& field, const Grid& a, const Indices& columns, const Number& factor,
                    std::int64_t exponent) {
  Grid result = field.scale(field.zero(), a);
  for (const std::size_t j : columns) {
    for (std::size_t i = 0; i < a.rows(); ++i) {
      result.set(i, j, field.times(factor, field.power(a(i, j), exponent)));
    }
  }
  return result;
}

// An irrational λ = w^(1/k) has no place in a matrix of rationals. Taking k-th powers keeps sums and
// products, so the star is taken of the k-th powers of the entries of λ⁻¹A, and the roots at the end.
void record_eigenspace(Derivation& steps, const AnySemifield& field, const Grid& a, const Spectrum& spectrum,
                       const Eigenvalue& eigenvalue, std::size_t number) {
  const std::size_t node = eigenvalue.nodes.front();
  const std::string normalized = numbered("normalized", number);
  const std::string star = numbered("star", number);
  std::string divisor = numbered("mean", spectrum.component_of()[node] + 1);
  Number lambda = eigenvalue.value.coefficient();
  std::int64_t k = 1;
  if (!eigenvalue.value.is_rational()) {
    const Indices& cycle = spectrum.component_at(node).cycle;
    k = static_cast<std::int64_t>(cycle.size());
    divisor = numbered("weight", number);
    lambda = field.cycle_weight(a, cycle);
    record(steps, divisor, operations::cycle, {"A"}, lambda, cycle);
  }
  const Indices support = support_of(field, eigenvalue);
  const Grid scaled = scaled_columns(field, a, support, field.inverse(lambda), k);
  record(steps, normalized, operations::normalize, {"A", divisor}, scaled, support, k);
  record(steps, star, operations::star, {normalized}, std::get<Grid>(field.star(scaled)));
  for (std::size_t v = 0; v < eigenvalue.nodes.size(); ++v) {
    const std::size_t column = eigenvalue.nodes[v];
    record(steps, numbered("eigenvector", column + 1), operations::column, {star}, eigenvalue.basis[v],
           {column}, Number::fraction(1, k));
  }
}

void record_eigenspaces(Derivation& steps, const AnySemifield& field, const Grid& a, const Spectrum& spectrum,
                        const Answer& answer) {
  for (std::size_t e = 0; e < answer.spectrum.size(); ++e) {
    const Eigenvalue& eigenvalue = answer.spectrum[e];
    if (!field.is_zero(eigenvalue.value.coefficient())) {
      record_eigenspace(steps, field, a, spectrum, eigenvalue, e + 1);
      continue;
    }
    for (std::size_t v = 0; v < eigenvalue.nodes.size(); ++v) {
      const std::size_t column = eigenvalue.nodes[v];
      record(steps, numbered("eigenvector", column + 1), operations::unit, {}, eigenvalue.basis[v], {column});
    }
  }
}

void record_means(Derivation& steps, const Spectrum& spectrum) {
  for (std::size_t c = 0; c < spectrum.components().size(); ++c) {
    if (const Component& component = spectrum.components()[c]; !component.cycle.empty()) {
      record(steps, numbered("mean", c + 1), operations::mean, {"A"}, component.mean, component.cycle);
    }
  }
}

}  // namespace

void record_steps(Derivation& steps, const AnySemifield& field, const Grid& a, const Spectrum& spectrum,
                  const Answer& answer, bool in_full) {
  if (in_full) {
    const Traces traces = record_powers(steps, field, a, "A", "power");
    steps.record({"traces", operations::traces, traces.powers, traces.values});
    record(steps, "radius", operations::radius, {"traces"}, answer.radius);
  } else {
    steps.omit("powers");
    steps.omit("eigenvectors");
    record(steps, "radius", operations::mean, {"A"}, answer.radius, answer.critical_cycle);
  }
  record(steps, "components", operations::components, {"A"}, spectrum.component_of());
  if (steps.shows_matrices()) {
    record_means(steps, spectrum);
  }
  if (in_full) {
    record_eigenspaces(steps, field, a, spectrum, answer);
  }
  record(steps, "cycle-time", operations::cycle_time, {"A"}, answer.cycle_time);
}

}  // namespace tropical::eigen
