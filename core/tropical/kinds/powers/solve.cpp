#include "tropical/kinds/powers/solve.hpp"

#include <algorithm>
#include <numeric>

#include "tropical/algebra/spectrum.hpp"
#include "tropical/kinds/powers/showing.hpp"
#include "tropical/kinds/powers/transient.hpp"

namespace tropical::powers {
namespace {

// λ⁻¹A. For λ = w^(1/k) it is the k-th powers of those entries, which are rational and repeat in the same
// way.
Grid normalized(const AnySemifield& field, const Grid& a, const Root& lambda) {
  if (field.is_zero(lambda.coefficient())) {
    return a;
  }
  const Number divisor = field.inverse(lambda.is_rational() ? lambda.coefficient() : lambda.raised());
  Numbers entries = a.entries();
  for (Number& entry : entries) {
    entry = field.times(divisor, field.power(entry, lambda.is_rational() ? 1 : lambda.index()));
  }
  return {a.rows(), a.cols(), std::move(entries)};
}

std::int64_t cyclicity_of(const std::vector<CriticalPart>& parts) {
  constexpr std::int64_t largest = 1'000'000'000'000'000;  // A JSON number holds it.
  std::int64_t sigma = 1;
  for (const CriticalPart& part : parts) {
    const auto own = static_cast<std::int64_t>(part.cyclicity);
    const std::int64_t factor = own / std::gcd(sigma, own);
    if (factor > largest / sigma) {
      throw error_at({"A"}, "number-too-large",
                     "the cyclicity is above 10^15. Give each critical component as a matrix of its own.");
    }
    sigma *= factor;
  }
  return sigma;
}

}  // namespace

Answer solve(const Inputs& inputs, Derivation& steps) {
  inputs.require_only({"A"});
  const AnySemifield field(inputs.semifield);
  const Grid& a = inputs.field("A");
  require_square("A", a);

  const Spectrum spectrum(field, a);
  Answer answer{spectrum.components(), field.zero()};
  for (const Component& component : answer.components) {
    if (field.less(answer.radius, component.mean)) {
      answer.radius = component.mean;
      answer.critical_cycle = component.cycle;
    }
  }
  if (!answer.critical_cycle.empty()) {
    answer.critical = critical_graph(spectrum, answer.radius);
  }

  const std::size_t first_few = steps.wanted() && can_show_powers(a) ? most_in_a_row : 0;
  Settling settling;
  if (std::all_of(answer.components.begin(), answer.components.end(), [&](const Component& component) {
        return component.cycle.empty() || component.mean == answer.radius;
      })) {
    const std::int64_t sigma = cyclicity_of(answer.critical);
    settling =
        settle(field, normalized(field, a, answer.radius), static_cast<std::uint64_t>(sigma), first_few);
    answer.period = Period{sigma, settling.transient};
  }
  if (first_few > 0) {
    answer.shown = shown_powers(field, a, answer, settling);
  }
  if (steps.wanted()) {
    record_steps(steps, field, a, answer);
  }
  return answer;
}

}  // namespace tropical::powers
