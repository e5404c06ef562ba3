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
