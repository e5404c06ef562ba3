// Where at least two terms of a polynomial lead. Every list of terms is ascending, so the two terms that lead
// on either side of a line, an edge or a ray are the first and the last of its list.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "tropical/algebra/any_semifield.hpp"
#include "tropical/kinds/polynomial/polynomial.hpp"

namespace tropical::polynomial {

// The points v with normal · v = offset. In one variable the offset is a root, and the weight its
// multiplicity.
struct Line {
  Lattice normal;
  Number offset;
  Point point;  // The nearest to the origin.
  std::int64_t weight;
  Indices terms;
};

struct Vertex {
  Point point;
  Indices terms;
  Indices cell;  // The corners among them, anticlockwise in the Newton polygon.
};

// With no end, a ray.
struct Edge {
  std::size_t from;
  std::optional<std::size_t> to;
  Lattice direction;  // Primitive.
  std::int64_t weight;
  Indices terms;
};

enum class Lead : std::uint8_t { never, tied, alone };

// It has lines if the Newton polygon is a segment, and otherwise vertices and edges.
struct Curve {
  std::vector<Line> lines = {};       // By rising offset.
  std::vector<Vertex> vertices = {};  // By x, then y.
  std::vector<Edge> edges = {};
  std::vector<Lead> leads = {};  // The best that each term does anywhere.
};

Curve curve_of(const AnySemifield& field, const Polynomial& p);

Numbers values_at(const Polynomial& p, const Point& point);

// The positions of the greatest value, in the semifield's order.
Indices leaders(const AnySemifield& field, const Numbers& values);

}  // namespace tropical::polynomial
