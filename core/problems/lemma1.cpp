#include "problems/lemma1.hpp"

#include <algorithm>

#include "algebra/any_semifield.hpp"
#include "derivation/recorder.hpp"

namespace tropical {
namespace {

const Numbers& right_side(const Problem& problem) {
  require_length("d", problem.field("d"), problem.field("A").rows(), "row of A");
  return problem.field("d").entries();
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
Grid substitute(const AnySemifield& field, const Grid& a, const Numbers& d, Equation& equation) {
  Grid terms = a;
  equation.y.assign(a.rows(), field.zero());
  equation.rows_of.resize(a.cols());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      const Number term = field.times(a(i, j), equation.x[j].value_or(field.one()));
      terms.set(i, j, term);
      if (field.less(equation.y[i], term)) {
        equation.y[i] = term;
      }
      if (term == d[i] && !field.is_zero(term)) {
        equation.rows_of[j].push_back(i);
      }
    }
  }
  return terms;
}

// No component can be lowered: each is 𝟘 already, or alone covers some row.
bool is_unique(const AnySemifield& field, const Equation& equation) {
  Indices coverers(equation.y.size());
  for (const Indices& rows : equation.rows_of) {
    for (const std::size_t i : rows) {
      ++coverers[i];
    }
  }
  for (std::size_t j = 0; j < equation.x.size(); ++j) {
    const Indices& rows = equation.rows_of[j];
    if (equation.x[j] != field.zero() &&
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
    record(steps, "x", "residual", {"A", "d"}, x);
    return;
  }
  const Grid conjugate = field.conjugate(Grid(d));
  record(steps, "conjugate", "conjugate", {"d"}, conjugate);
  record(steps, "product", "product", {"conjugate", "A"}, field.product(conjugate, a));
  record(steps, "x", "conjugate", {"product"}, x);
}

}  // namespace

Equation solve_equation(const Problem& problem, const Options& options, Derivation& steps) {
  const AnySemifield field(problem.semifield);
  const Grid& a = problem.field("A");
  const Numbers& d = right_side(problem);

  Equation equation{field.greatest_subsolution(a, d)};
  record_subsolution(field, a, d, equation.x, steps);
  record(steps, "terms", "terms", {"A", "x"}, substitute(field, a, d, equation));
  record(steps, "y", "product", {"A", "x"}, equation.y);
  equation.unmet = differing_rows(equation.y, d);
  if (!equation.unmet.empty()) {
    record(steps, "unmet", "unmet", {"y", "d"}, equation.unmet);
    return equation;
  }

  equation.unique = is_unique(field, equation);
  equation.families =
      minimal_covers(equation.rows_of, a.rows(), options.families.first, options.families.count);
  if (const auto& listed = equation.families.listed; !listed.empty()) {
    const std::size_t derived = options.derived_family - options.families.first;
    record(steps, "cover", "cover", {"terms", "d"}, listed[derived < listed.size() ? derived : 0]);
  }
  return equation;
}

EquationVerdict check_equation(const Problem& problem, const Grid& x) {
  const AnySemifield field(problem.semifield);
  const Grid& a = problem.field("A");
  const Numbers& d = right_side(problem);
  require_length("x", x, a.cols(), "column of A");

  EquationVerdict verdict{field.product(a, x).entries()};
  verdict.unmet = differing_rows(verdict.y, d);
  const Bounds greatest = field.greatest_subsolution(a, d);
  for (std::size_t j = 0; j < a.cols(); ++j) {
    if (greatest[j] == x(j, 0)) {
      verdict.tight.push_back(j);
    }
  }
  return verdict;
}

}  // namespace tropical
