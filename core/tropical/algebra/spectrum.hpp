#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "tropical/algebra/component.hpp"
#include "tropical/algebra/walks.hpp"

namespace tropical {

class Spectrum {
 public:
  Spectrum(const AnySemifield& field, const Grid& a);

  const std::vector<Component>& components() const& { return components_; }
  std::vector<Component> components() && { return std::move(components_); }
  const Component& component_at(std::size_t node) const { return components_[component_of_[node]]; }
  const Indices& component_of() const { return component_of_; }

  // Arcs within components, in ascending order. Their cycles are just those that have their component's mean.
  const Successors& tight_arcs() const { return tight_; }

  // Column `node` of (λ⁻¹A)*, for a critical node of a spectral component with the mean λ.
  Roots eigenvector(std::size_t node);

 private:
  Indices first_cycle(const Component& component) const;
  Indices heavier_cycle(const Component& component);
  void take_cycle(Component& component, Indices cycle) const;

  // Each finds a component's mean, potentials and tight arcs: for any numbers, and for machine integers.
  void climb_cycles(Component& component);
  void iterate_policies(Component& component, const dense::Packed& whole);

  void find_critical_nodes();
  void link(Component& component) const;
  void compare_means();
  bool is_inner(std::size_t from, std::size_t to) const { return component_of_[from] == component_of_[to]; }
  std::size_t most_promising(const Indices& pending) const;

  const AnySemifield& field_;
  const Grid& a_;
  Walks walks_;
  std::vector<Component> components_;
  Indices component_of_;
  std::vector<double> potential_;  // Estimates an x with Ax ≤ λx, within each component.
  Successors tight_;
};

}  // namespace tropical
