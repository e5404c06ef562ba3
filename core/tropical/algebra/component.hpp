#pragma once

#include "tropical/dense/grid.hpp"
#include "tropical/number/root.hpp"

namespace tropical {

// A strongly connected component of the graph in which a nonzero a_ij is an arc from j to i.
struct Component {
  Indices nodes;
  Indices next = {};      // The other components that its arcs lead to. They come later in the list.
  Root mean = {};         // The greatest mean of its cycles; 𝟘 with none.
  Indices cycle = {};     // A cycle with that mean.
  Indices critical = {};  // The least node of each connected set of such cycles.
  bool spectral = false;  // Its mean is an eigenvalue's: it leads to no component with a greater one.
  Root cycle_time = {};   // The greatest mean among it and the components that lead to it.
};

}  // namespace tropical
