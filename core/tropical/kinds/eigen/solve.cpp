#include "tropical/kinds/eigen/solve.hpp"

#include <algorithm>

#include "tropical/base/computation.hpp"
#include "tropical/kinds/eigen/steps.hpp"

namespace tropical::eigen {
namespace {

// The node stands for a vector of the basis: it is the first of its critical component, or its column is 𝟘.
bool generates(const Component& component, std::size_t node) {
  if (component.cycle.empty()) {
    return component.next.empty();
  }
  return component.spectral && std::binary_search(component.critical.begin(), component.critical.end(), node);
}

Roots unit_vector(const AnySemifield& field, std::size_t n, std::size_t node) {
  Roots vector(n);
  for (std::size_t i = 0; i < n; ++i) {
    vector[i] = i == node ? field.one() : field.zero();
  }
  return vector;
}

// The greatest mean among the nodes' components.
const Root& greatest_mean(const AnySemifield& field, const Spectrum& spectrum, const Indices& nodes) {
  const Root* greatest = &spectrum.component_at(nodes.front()).mean;
  for (const std::size_t node : nodes) {
    if (field.less(*greatest, spectrum.component_at(node).mean)) {
      greatest = &spectrum.component_at(node).mean;
    }
  }
  return *greatest;
}

std::vector<Eigenvalue> eigenvalues(const AnySemifield& field, Spectrum& spectrum,
                                    const Computation& computation) {
  const std::size_t n = spectrum.component_of().size();
  Indices left;
  for (std::size_t node = 0; node < n; ++node) {
    if (generates(spectrum.component_at(node), node)) {
      left.push_back(node);
    }
  }
  const std::size_t total = left.size();
  std::size_t done = 0;
  std::vector<Eigenvalue> found;
  while (!left.empty()) {
    Eigenvalue& next = found.emplace_back(Eigenvalue{greatest_mean(field, spectrum, left)});
    for (const std::size_t node : std::exchange(left, {})) {
      (spectrum.component_at(node).mean == next.value ? next.nodes : left).push_back(node);
    }
    for (const std::size_t node : next.nodes) {
      computation.report_progress(done++, total);
      next.basis.push_back(spectrum.component_at(node).cycle.empty() ? unit_vector(field, n, node)
                                                                     : spectrum.eigenvector(node));
    }
  }
  return found;
}

std::vector<OrbitPoint> orbit_of(const AnySemifield& field, const Grid& a) {
  constexpr std::size_t length = 30;
  std::vector<OrbitPoint> orbit(length);
  Grid x = field.ones(a.rows());
  for (std::size_t t = 1; t <= length; ++t) {
    x = field.product(a, x);
    orbit[t - 1] = {x.entries(), std::vector<std::optional<double>>(a.rows())};
    for (std::size_t i = 0; i < a.rows(); ++i) {
      if (!field.is_zero(x(i, 0))) {
        orbit[t - 1].rates[i] = field.estimate_root(x(i, 0), static_cast<std::int64_t>(t));
      }
    }
  }
  return orbit;
}

// The orbit and the steps take high powers, which long numbers would not survive. The answer takes none.
bool has_short_entries(const Grid& a) {
  const std::size_t longest = 480 / std::max<std::size_t>(a.rows(), 8);
  const Numbers entries = a.entries();
  return std::all_of(entries.begin(), entries.end(),
                     [&](const Number& entry) { return entry.to_string().size() <= longest; });
}

}  // namespace

Answer solve(const Inputs& inputs, Derivation& steps) {
  inputs.require_only({"A"});
  const AnySemifield field(inputs.semifield);
  const Grid& a = inputs.field("A");
  require_square("A", a);

  Spectrum spectrum(field, a);
  Answer answer{{}, field.zero(), {}, eigenvalues(field, spectrum, steps.computation), Roots(a.rows())};
  for (std::size_t node = 0; node < a.rows(); ++node) {
    const Component& component = spectrum.component_at(node);
    answer.cycle_time[node] = component.cycle_time;
    if (field.less(answer.radius, component.mean)) {
      answer.radius = component.mean;
      answer.critical_cycle = component.cycle;
    }
  }
  const bool small = a.rows() <= Derivation::max_order_with_matrices && has_short_entries(a);
  if (small) {
    answer.orbit = orbit_of(field, a);
  }
  if (steps.wanted()) {
    record_steps(steps, field, a, spectrum, answer, small && steps.shows_powers(a.rows()));
  }
  answer.components = std::move(spectrum).components();
  return answer;
}

Answer solve(const Inputs& inputs) {
  Derivation unwanted;
  return solve(inputs, unwanted);
}

Verdict check(const Inputs& inputs, const Grid& x) {
  const AnySemifield field(inputs.semifield);
  const Grid& a = inputs.field("A");
  require_square("A", a);
  require_length("x", x, a.cols(), "column of A");

  const Grid y = field.product(a, x);
  const Number size = field.norm(x);
  const Number lambda = field.times(field.norm(y), field.inverse(size));
  const bool holds = !field.is_zero(size) && field.scale(lambda, x) == y;
  return {y.entries(), holds ? std::optional(lambda) : std::nullopt};
}

}  // namespace tropical::eigen
