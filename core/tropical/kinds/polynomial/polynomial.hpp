#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "tropical/dense/grid.hpp"

namespace tropical::polynomial {

inline constexpr std::size_t max_terms = 500;
inline constexpr std::int64_t max_degree = 10'000;

// A term's exponents of x and y, or a direction in the plane.
struct Lattice {
  std::int64_t x = 0;
  std::int64_t y = 0;

  friend bool operator==(const Lattice&, const Lattice&) = default;
  friend Lattice operator+(Lattice a, Lattice b) { return {a.x + b.x, a.y + b.y}; }
  friend Lattice operator-(Lattice a, Lattice b) { return {a.x - b.x, a.y - b.y}; }
};

inline std::int64_t cross(Lattice a, Lattice b) { return a.x * b.y - a.y * b.x; }

struct Point {
  Number x = {};
  Number y = {};
};

struct Monomial {
  Lattice exponents;
  Number coefficient;

  Number at(const Point& point) const { return coefficient + point.x * exponents.x + point.y * exponents.y; }
};

// In the order of a book: by falling degree, then by falling power of x. So terms whose exponents lie on one
// line come in their order along it. No exponents occur twice, and no coefficient is 𝟘.
using Polynomial = std::vector<Monomial>;

}  // namespace tropical::polynomial
