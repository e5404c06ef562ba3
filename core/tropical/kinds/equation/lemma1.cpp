#include "tropical/kinds/equation/lemma1.hpp"

#include <algorithm>

#include "tropical/algebra/any_semifield.hpp"
#include "tropical/derivation/recorder.hpp"
#include "tropical/kinds/equation/operations.hpp"

namespace tropical::equation {
namespace {

Numbers right_side(const Inputs& inputs) {
  inputs.require_only({"A", "d"});
  require_length("d", inputs.field("d"), inputs.field("A").rows(), "row of A");
  return inputs.field("d").entries();
}

Indices differing_rows(const Numbers& y, const Numbers& d) {
  Indices rows;
  for (std::size_t i = 0; i < d.size(); ++i) {
    if (y[i] != d[i]) {
      rows.push_back(i);
    }
  }
  return rows;
}

// Works out each a_ij x_j, and from them Ax and the rows that each column covers.
Grid substitute(const AnySemifield& field, const Grid& a, const Numbers& d, Answer& answer) {
  Grid terms = a.unpacked();
  answer.y.assign(a.rows(), field.zero());
  answer.rows_of.resize(a.cols());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      const Number term = field.times(a(i, j), answer.x[j].value_or(field.one()));
      terms.set(i, j, term);
      if (field.less(answer.y[i], term)) {
        answer.y[i] = term;
      }
      if (term == d[i] && !field.is_zero(term)) {
        answer.rows_of[j].push_back(i);
      }
    }
  }
  return terms;
}

// No component can be lowered: each is 𝟘 already, or alone covers some row.
bool is_unique(const AnySemifield& field, const Answer& answer) {
  Indices coverers(answer.y.size());
  for (const Indices& rows : answer.rows_of) {
    for (const std::size_t i : rows) {
      ++coverers[i];
    }
  }
  for (std::size_t j = 0; j < answer.x.size(); ++j) {
    const Indices& rows = answer.rows_of[j];
    if (answer.x[j] != field.zero() &&
        std::none_of(rows.begin(), rows.end(), [&](std::size_t i) { return coverers[i] == 1; })) {
      return false;
    }
  }
  return true;
}

// The formula x = (d⁻A)⁻ holds unless it has to invert a 𝟘. Then x is a minimum of ratios instead.
void record_subsolution(const AnySemifield& field, const Grid& a, const Numbers& d, const Bounds& x,
                        Derivation& steps) {
  if (std::find(d.begin(), d.end(), field.zero()) != d.end() ||
      std::find(x.begin(), x.end(), std::nullopt) != x.end() || !steps.shows_matrices()) {
    record(steps, "x", operations::residual, {"A", "d"}, x);
    return;
  }
  const Grid conjugate = field.conjugate(Grid(d));
  record(steps, "conjugate", operations::conjugate, {"d"}, conjugate);
  record(steps, "product", operations::product, {"conjugate", "A"}, field.product(conjugate, a));
  record(steps, "x", operations::conjugate, {"product"}, x);
}

// The subsolution x never passes d, and falls short of it by at most (Ax)⁻d. Raising all of x by the square
// root δ of that shares the error evenly between too high and too low, and no vector does better.
std::optional<Nearest> nearest(const AnySemifield& field, const Numbers& d, const Answer& answer,
                               Derivation& steps) {
  const Numbers& y = answer.y;
  if (std::any_of(answer.unmet.begin(), answer.unmet.end(),
                  [&](std::size_t i) { return field.is_zero(y[i]); })) {
    return std::nullopt;
  }
  const Number shortfall = field.product(field.conjugate(Grid(y)), Grid(d))[0];
  Nearest found{field.root(shortfall, 2)};
  const auto raised = [&](const Number& value) { return field.scaled_power(value, found.distance, 1); };
  Roots bounded;
  for (const auto& bound : answer.x) {
    found.x.push_back(bound ? std::optional(bounded.emplace_back(raised(*bound))) : std::nullopt);
  }
  for (std::size_t i = 0; i < d.size(); ++i) {
    found.y.push_back(raised(y[i]));
    found.misses.push_back(field.is_zero(d[i]) ? field.one()
                                               : raised(field.times(y[i], field.inverse(d[i]))));
  }

  record(steps, "shortfall", operations::shortfall, {"y", "d"}, shortfall);
  record(steps, "distance", operations::scalar_power, {"shortfall"}, found.distance, {},
         Number::fraction(1, 2));
  if (bounded.size() == found.x.size()) {
    record(steps, "nearest", operations::halfway, {"x", "shortfall"}, bounded);
  }
  record(steps, "misses", operations::misses, {"y", "shortfall", "d"}, found.misses);
  return found;
}

}  // namespace

Answer solve(const Inputs& inputs, const Options& options, Derivation& steps) {
  const AnySemifield field(inputs.semifield);
  const Grid& a = inputs.field("A");
  const Numbers d = right_side(inputs);

  Answer answer{field.greatest_subsolution(a, d)};
  record_subsolution(field, a, d, answer.x, steps);
  record(steps, "terms", operations::terms, {"A", "x"}, substitute(field, a, d, answer));
  record(steps, "y", operations::product, {"A", "x"}, answer.y);
  answer.unmet = differing_rows(answer.y, d);
  if (!answer.unmet.empty()) {
    record(steps, "unmet", operations::unmet, {"y", "d"}, answer.unmet);
    answer.nearest = nearest(field, d, answer, steps);
    return answer;
  }

  answer.unique = is_unique(field, answer);
  answer.families = minimal_covers(answer.rows_of, a.rows(), options.families.first, options.families.count);
  if (const auto& listed = answer.families.listed; !listed.empty()) {
    const std::size_t derived = options.derived_family - options.families.first;
    record(steps, "cover", operations::cover, {"terms", "d"}, listed[derived < listed.size() ? derived : 0]);
  }
  return answer;
}

Answer solve(const Inputs& inputs, FamilyRange families) {
  Derivation unwanted;
  return solve(inputs, {.families = families}, unwanted);
}

Verdict check(const Inputs& inputs, const Grid& x) {
  const AnySemifield field(inputs.semifield);
  const Grid& a = inputs.field("A");
  const Numbers d = right_side(inputs);
  require_length("x", x, a.cols(), "column of A");

  Verdict verdict{field.product(a, x).entries()};
  verdict.unmet = differing_rows(verdict.y, d);
  const Bounds greatest = field.greatest_subsolution(a, d);
  for (std::size_t j = 0; j < a.cols(); ++j) {
    if (greatest[j] == x(j, 0)) {
      verdict.tight.push_back(j);
    }
  }
  return verdict;
}

}  // namespace tropical::equation
