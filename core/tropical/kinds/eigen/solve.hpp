#pragma once

#include <optional>
#include <vector>

#include "tropical/algebra/component.hpp"
#include "tropical/derivation/inputs.hpp"

namespace tropical::eigen {

struct Eigenvalue {
  Root value;
  Indices nodes = {};             // For each vector, the column of (λ⁻¹A)* that it is.
  std::vector<Roots> basis = {};  // Every eigenvector is a tropical combination of these, and none is spare.
};

// x(t + 1) = Ax(t) from x(0) = 𝟙.
struct OrbitPoint {
  Numbers x;
  std::vector<std::optional<double>>
      rates;  // The t-th root of each x_i(t) ≠ 𝟘, which tends to its cycle time.
};

// All λ and x ≠ 𝟘 with Ax = λx. 𝟘 is an eigenvalue when A has a column of 𝟘.
struct Answer {
  std::vector<Component> components;
  Root radius = {};
  Indices critical_cycle = {};
  std::vector<Eigenvalue> spectrum = {};  // Greatest first, in the semifield's order.
  Roots cycle_time = {};
  std::vector<OrbitPoint> orbit = {};  // For t = 1, 2, …; only for a matrix small enough to plot.
};

// The one input is A.
Answer solve(const Inputs& inputs, Derivation& steps);
Answer solve(const Inputs& inputs);

struct Verdict {
  Numbers y;                    // Ax.
  std::optional<Number> value;  // The λ for which x is an eigenvector, if there is one.
};

Verdict check(const Inputs& inputs, const Grid& x);

}  // namespace tropical::eigen
