#pragma once

#include <cstddef>

#include "tropical/algebra/any_semifield.hpp"
#include "tropical/kinds/paper/problem.hpp"

namespace tropical::paper {

// A family as coordinates for all vectors: u_j = α bounds_j t_j, with offsets t and t_k = 𝟙. The family
// itself is t ≤ 𝟙. A bound of 𝟘 stands for none, and counts as 𝟙 in u_j.
struct FamilyFrame {
  std::size_t k;
  Numbers bounds;
};

// One vector x, seen from a family.
struct Place {
  Number alpha;
  Numbers offsets;
  Numbers u;
  Numbers x;
  Bounds limits;           // α bounds_j.
  Indices past;            // The j with u_j beyond its limit.
  Numbers point;           // x as a point of the plane.
  Numbers feasible_point;  // The same for C*x, the least feasible vector above x.
};

// x_1⁻¹x, which stands for all multiples of x.
Numbers point_of(const AnySemifield& field, const Numbers& x);

// The feasible x = C*u with these coordinates.
Place place_at(const Problem& problem, const FamilyFrame& frame, const Number& alpha, const Grid& offsets);

// The coordinates of x = u = factor ⊗ direction, feasible or not.
Place place_of(const Problem& problem, const FamilyFrame& frame, const Number& factor, const Grid& direction);

}  // namespace tropical::paper
