#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "spectrum/walks.hpp"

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

class Spectrum {
 public:
  Spectrum(const AnySemifield& field, const Grid& a);

  const std::vector<Component>& components() const& { return components_; }
  std::vector<Component> components() && { return std::move(components_); }
  const Component& component_at(std::size_t node) const { return components_[component_of_[node]]; }
  const Indices& component_of() const { return component_of_; }

  // Column `node` of (λ⁻¹A)*, for a critical node of a spectral component with the mean λ.
  Roots eigenvector(std::size_t node);

 private:
  Indices first_cycle(const Component& component) const;
  Indices heavier_cycle(const Component& component);
  void find_mean(Component& component);
  void find_critical_nodes(Component& component);
  void link(Component& component) const;
  void compare_means();
  bool is_inner(std::size_t from, std::size_t to) const { return component_of_[from] == component_of_[to]; }
  std::size_t most_promising(const Indices& pending) const;

  const AnySemifield& field_;
  const Grid& a_;
  Walks walks_;
  std::vector<Component> components_;
  Indices component_of_;
  std::vector<double> potential_;  // Estimates the heaviest walk to each node, within its component.
};

}  // namespace tropical
