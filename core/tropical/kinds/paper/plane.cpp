#include "tropical/kinds/paper/plane.hpp"

#include <utility>
#include <variant>

#include "tropical/kinds/paper/hypotheses.hpp"
#include "tropical/kinds/paper/solve.hpp"

namespace tropical::paper {
namespace {

constexpr std::size_t order = 3;

}  // namespace

Plane::Plane(const Problem& problem, const Polygon& window)
    : problem_(problem), field_(problem.semifield), window_(field_.identity(order)) {
  require_well_posed(problem);
  require_length("plane", field_.ones(order), unknown_count(problem), "unknown");
  for (std::size_t i = 1; i < order && window.rows() == 2; ++i) {
    const std::size_t low = field_.less(window(0, i), window(1, i)) ? 0 : 1;
    window_.set(i, 0, window(low, i));
    window_.set(0, i, field_.inverse(window(1 - low, i)));
  }
}

Polygon Plane::feasible() const { return solutions_of(with_constraints(window_)); }

// A feasible x may stand for its own u, and then the bounds say that bounds_k bounds_j⁻¹ x_j ≤ x_k.
Polygon Plane::family(const FamilyFrame& frame) const {
  const Numbers inverses = field_.conjugate(Grid(frame.bounds)).entries();
  return solutions_of(with_constraints(with_row(frame.k, frame.bounds[frame.k], inverses)));
}

// With W the window's star, the greatest value is at a column of W (Theorem 2), and the least at (q⁻BW)⁻.
Numbers Plane::value_range() const {
  const Grid generators = std::get<Grid>(field_.star(window_));
  const auto value_at = [&](const Grid& x) { return *check(problem_, x).value; };
  Numbers corners;
  for (std::size_t k = 0; k < order; ++k) {
    corners.push_back(value_at(Grid(generators.column(k))));
  }
  return {value_at(field_.conjugate(field_.product(column_gains(), generators))), field_.norm(Grid(corners))};
}

// The objective is the greatest β_k x_k p_s (Ax)_s⁻¹, and one such term reaches the level exactly when
// level (β_k p_s)⁻¹ a_sj x_j ≤ x_k for all j.
std::vector<Polygon> Plane::reaching(const Number& level) const {
  const Grid a = matrix_or_identity("A");
  const Grid gains = field_.product(weights("p", a.rows()), column_gains());
  std::vector<Polygon> pieces;
  for (std::size_t s = 0; s < a.rows(); ++s) {
    for (std::size_t k = 0; k < order; ++k) {
      if (!field_.is_zero(gains(s, k))) {
        pieces.push_back(
            solutions_of(with_row(k, field_.times(level, field_.inverse(gains(s, k))), a.row(s))));
      }
    }
  }
  return pieces;
}

Grid Plane::with_constraints(const Grid& m) const { return field_.sum(m, matrix_or_identity("C")); }

// The window, and factor ⊗ row ⊗ x ≤ x_k.
Grid Plane::with_row(std::size_t k, const Number& factor, const Numbers& row) const {
  Grid m = field_.identity(order);
  for (std::size_t j = 0; j < order; ++j) {
    m.set(k, j, field_.times(factor, row[j]));
  }
  return field_.sum(m, window_);
}

// Column j of M* is the corner where x_j leads furthest, and column j of its conjugate is the opposite one.
Polygon Plane::solutions_of(const Grid& m) const {
  const auto star = field_.star(m);
  const auto* leading = std::get_if<Grid>(&star);
  if (leading == nullptr) {
    return {};
  }
  const Grid trailing = field_.conjugate(*leading);
  Numbers corners;
  for (std::size_t corner = 0; corner < 2 * order; ++corner) {
    const Grid& source = corner % 2 == 0 ? *leading : trailing;
    for (const Number& coordinate : point_of(field_, source.column(corner % order))) {
      corners.push_back(coordinate);
    }
  }
  return {2 * order, order, std::move(corners)};
}

Grid Plane::matrix_or_identity(const char* name) const {
  return problem_.fields.contains(name) ? problem_.field(name) : field_.identity(order);
}

Grid Plane::weights(const char* name, std::size_t length) const {
  return problem_.fields.contains(name) ? problem_.field(name) : field_.ones(length);
}

// The row β = q⁻B. A spread has B = A.
Grid Plane::column_gains() const {
  const Grid b = matrix_or_identity(problem_.kind == Kind::general ? "B" : "A");
  return field_.product(field_.conjugate(weights("q", b.rows())), b);
}

}  // namespace tropical::paper
