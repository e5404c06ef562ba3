// WASM flags: -sINLINING_LIMIT=0 -mbulk-memory
#include "tropical/algebra/spectrum.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "tropical/algebra/cycle_ratio.hpp"
#include "tropical/base/work.hpp"
#include "tropical/dense/packing.hpp"

namespace tropical {

Spectrum::Spectrum(const AnySemifield& field, const Grid& a)
    : field_(field),
      a_(a),
      walks_(field, a),
      component_of_(a.rows()),
      potential_(a.rows()),
      tight_(a.rows()) {
  std::vector<Indices> parts = strong_components(walks_.successors());
  components_ = std::vector<Component>(parts.size());
  for (std::size_t c = 0; c < parts.size(); ++c) {
    for (const std::size_t node : parts[c]) {
      component_of_[node] = c;
    }
    components_[c].nodes = std::move(parts[c]);
  }
  // Of tied cycles the two searches may name different ones, so a matrix that can be read takes the same
  // always.
  constexpr std::size_t largest_shown = 40;
  const dense::Shared whole = a.rows() > largest_shown ? dense::pack_whole(a, field.flavor()) : nullptr;
  for (Component& component : components_) {
    link(component);
    component.mean = field_.zero();
    if (whole) {
      iterate_policies(component, *whole);
    } else {
      climb_cycles(component);
    }
  }
  find_critical_nodes();
  compare_means();
}

void Spectrum::link(Component& component) const {
  if (&component == &components_.back()) {
    return;
  }
  Indices seen(components_.size());
  for (const std::size_t from : component.nodes) {
    for (const std::size_t to : walks_.successors()[from]) {
      if (!is_inner(from, to) && seen[component_of_[to]]++ == 0) {
        component.next.push_back(component_of_[to]);
      }
    }
  }
}

// A good start: follow the heaviest arc into each node backwards until it closes.
Indices Spectrum::first_cycle(const Component& component) const {
  Indices parents(a_.rows(), no_node);
  for (const std::size_t from : component.nodes) {
    for (const std::size_t to : walks_.successors()[from]) {
      if (is_inner(from, to) && (parents[to] == no_node || field_.less(a_(to, parents[to]), a_(to, from)))) {
        parents[to] = from;
      }
    }
  }
  return detail::parent_cycle(parents);
}

// Bellman–Ford on λ⁻¹A: any cycle of parent links there is heavier than 𝟙, so its mean exceeds λ.
Indices Spectrum::heavier_cycle(const Component& component) {
  walks_.reset(component.mean);
  Indices changed(a_.rows(), 1);
  for (const std::size_t node : component.nodes) {
    walks_.start(node);
  }
  Indices cycle;
  for (bool gained = true; gained && cycle.empty(); cycle = detail::parent_cycle(walks_.parents())) {
    gained = false;
    for (const std::size_t from : component.nodes) {
      if (std::exchange(changed[from], 0) == 0) {
        continue;
      }
      work::spend(4 * static_cast<double>(walks_.successors()[from].size()));
      for (const std::size_t to : walks_.successors()[from]) {
        if (is_inner(from, to) && walks_.extend(from, to)) {
          changed[to] = 1;
          gained = true;
        }
      }
    }
  }
  return cycle;
}

void Spectrum::take_cycle(Component& component, Indices cycle) const {
  component.mean = field_.root(field_.cycle_weight(a_, cycle), static_cast<std::int64_t>(cycle.size()));
  component.cycle = std::move(cycle);
}

// Moves to a cycle of greater mean until there is none. Unlike Karp's method, this never forms the long
// products that make the times semifields slow.
void Spectrum::climb_cycles(Component& component) {
  for (Indices cycle = first_cycle(component); !cycle.empty(); cycle = heavier_cycle(component)) {
    take_cycle(component, std::move(cycle));
  }
  if (component.cycle.empty()) {
    return;
  }
  for (const std::size_t from : component.nodes) {
    potential_[from] = walks_.estimate(from);
    for (const std::size_t to : walks_.successors()[from]) {
      if (is_inner(from, to) && walks_.is_tight(from, to)) {
        tight_[from].push_back(to);
      }
    }
  }
}

// The matrix lies row by row, so the search runs on the reversed graph, which has the same cycles.
[[gnu::flatten]] void Spectrum::iterate_policies(Component& component, const dense::Packed& whole) {
  const Indices& nodes = component.nodes;
  ArcsByNode arcs;
  std::vector<std::int64_t> times;
  arcs.to.reserve(nodes.size() * nodes.size());
  times.reserve(nodes.size() * nodes.size());
  for (const std::size_t row : nodes) {
    for (std::uint32_t place = 0; place < nodes.size(); ++place) {
      if (const double lane = whole.lane(row * whole.cols + nodes[place]); !std::isinf(lane)) {
        arcs.to.push_back(place);
        times.push_back(static_cast<std::int64_t>(lane));
      }
    }
    arcs.first.push_back(static_cast<std::uint32_t>(times.size()));
  }
  if (times.empty()) {
    return;
  }
  const CycleRatio proof = greatest_cycle_ratio(arcs, times);
  Indices cycle;
  for (const std::size_t arc : proof.cycle) {
    cycle.push_back(nodes[arcs.to[arc]]);
  }
  std::reverse(cycle.begin(), cycle.end());
  std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
  take_cycle(component, std::move(cycle));
  std::size_t place = 0;
  for (const std::size_t arc : tropical::tight_arcs(arcs, times, proof)) {
    while (arcs.first[place + 1] <= arc) {
      ++place;
    }
    tight_[nodes[arcs.to[arc]]].push_back(nodes[place]);
  }
  for (place = 0; place < nodes.size(); ++place) {
    potential_[nodes[place]] = -proof.potential(place).to_double() / whole.scale;
  }
}

void Spectrum::find_critical_nodes() {
  for (const Indices& part : strong_components(tight_)) {
    const Indices& arcs = tight_[part.front()];
    if (part.size() > 1 || std::find(arcs.begin(), arcs.end(), part.front()) != arcs.end()) {
      components_[component_of_[part.front()]].critical.push_back(part.front());
    }
  }
  for (Component& component : components_) {
    std::sort(component.critical.begin(), component.critical.end());
  }
}

void Spectrum::compare_means() {
  Roots greatest_ahead(components_.size());
  for (std::size_t c = components_.size(); c-- > 0;) {
    Component& component = components_[c];
    greatest_ahead[c] = component.cycle_time = component.mean;
    for (const std::size_t next : component.next) {
      if (field_.less(greatest_ahead[c], greatest_ahead[next])) {
        greatest_ahead[c] = greatest_ahead[next];
      }
    }
    component.spectral = greatest_ahead[c] == component.mean && !component.cycle.empty();
  }
  for (const Component& component : components_) {
    for (const std::size_t next : component.next) {
      if (field_.less(components_[next].cycle_time, component.cycle_time)) {
        components_[next].cycle_time = component.cycle_time;
      }
    }
  }
}

// Dijkstra's order under the potentials, so that a node is seldom taken twice. Any order would be right.
std::size_t Spectrum::most_promising(const Indices& pending) const {
  const auto promise = [&](std::size_t node) { return walks_.estimate(node) - potential_[node]; };
  std::size_t best = no_node;
  for (std::size_t node = 0; node < pending.size(); ++node) {
    if (pending[node] != 0 && (best == no_node || component_of_[node] < component_of_[best] ||
                               (is_inner(node, best) && promise(node) > promise(best)))) {
      best = node;
    }
  }
  return best;
}

Roots Spectrum::eigenvector(std::size_t node) {
  walks_.reset(component_at(node).mean);
  walks_.start(node);
  Indices pending(a_.rows());
  for (std::size_t from = node; from != no_node; from = most_promising(pending)) {
    pending[from] = 0;
    work::spend(2 * static_cast<double>(a_.rows()));
    walks_.extend_all(from, pending);
  }
  Roots vector(a_.rows());
  for (std::size_t i = 0; i < a_.rows(); ++i) {
    vector[i] = walks_.weight(i);
  }
  return vector;
}

}  // namespace tropical
