#pragma once

#include <cstddef>
#include <vector>

#include "tropical/kinds/paper/place.hpp"

namespace tropical::paper {

// The six corners of a convex region in order, as rows (𝟙, x_1⁻¹x_2, x_1⁻¹x_3). Corners may coincide.
// An empty region has no rows, and a coordinate that has no limit is 𝟘.
using Polygon = Grid;

// A problem in three unknowns, which is a plane because multiples of x are all alike.
// Each region here is {x : Mx ≤ x} for some M, so by Theorem 1 its corners can be read from M*.
class Plane {
 public:
  // Regions are cut to the rectangle between two opposite corners, given as a polygon's are, if any.
  Plane(const Problem& problem, const Polygon& window);

  Polygon feasible() const;
  Polygon family(const FamilyFrame& frame) const;

  // The least and the greatest value of the objective in the window, feasible or not.
  Numbers value_range() const;

  // Polygons whose union is where the objective reaches the level, feasible or not.
  std::vector<Polygon> reaching(const Number& level) const;

 private:
  Grid with_constraints(const Grid& m) const;
  Grid with_row(std::size_t k, const Number& factor, const Numbers& row) const;
  Polygon solutions_of(const Grid& m) const;
  Grid matrix_or_identity(const char* name) const;
  Grid weights(const char* name, std::size_t length) const;
  Grid column_gains() const;

  Problem problem_;
  AnySemifield field_;
  Grid window_;
};

}  // namespace tropical::paper
