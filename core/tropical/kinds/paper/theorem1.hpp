#pragma once

#include <cstddef>
#include <string>
#include <variant>
#include <vector>

#include "tropical/algebra/product.hpp"
#include "tropical/algebra/star.hpp"
#include "tropical/derivation/derivation.hpp"
#include "tropical/kinds/paper/answers.hpp"

namespace tropical::paper {

namespace detail {

// The paper's way to Tr C. It is there to teach: the answer never needs the powers.
template <Semifield S>
void record_powers(const Named<S>& c, Derivation& steps) {
  if (!steps.shows_powers(c.rows())) {
    steps.omit("powers");
    steps.omit("trace");
    return;
  }
  Named<S> last = c;
  std::vector<std::string> names{c.name};
  Scalar<S> total = trace(c);
  for (std::size_t exponent = 2; exponent <= c.rows(); ++exponent) {
    last = steps.define_product("power-" + std::to_string(exponent), last, c);
    names.push_back(last.name);
    total += trace(last);
  }
  steps.record({"trace", operations::trace, names, total.number()});
}

// Dividing any one arc by the cycle's weight brings the cycle down to 𝟙.
template <Semifield S>
std::vector<Repair> cycle_repairs(const Named<S>& c, const Cycle& cycle) {
  std::vector<Repair> repairs;
  for (std::size_t i = 0; i < cycle.nodes.size(); ++i) {
    const std::size_t from = cycle.nodes[i];
    const std::size_t to = cycle.nodes[(i + 1) % cycle.nodes.size()];
    repairs.push_back({c.name, to, from, (c(to, from) * Scalar<S>(cycle.weight).inverse()).number()});
  }
  return repairs;
}

}  // namespace detail

// Theorem 1: if Tr C ≤ 𝟙, the regular solutions of Cx ≤ x are x = C*u; otherwise there are none.
template <Semifield S>
std::variant<Named<S>, Infeasible> solve_inequality(const Named<S>& c, Derivation& steps) {
  detail::record_powers(c, steps);
  const auto star = kleene_star<S>(c, steps.computation);
  if (const Cycle* cycle = std::get_if<Cycle>(&star)) {
    steps.record({"cycle", operations::cycle, {c.name}, cycle->weight, cycle->nodes});
    return Infeasible{*cycle, detail::cycle_repairs(c, *cycle)};
  }
  return steps.define("star", operations::star, {c.name}, std::get<Matrix<S>>(star));
}

}  // namespace tropical::paper
