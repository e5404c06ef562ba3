// WASM flags: -O2 -sINLINING_LIMIT=0
// Howard's policy iteration. A policy gives each node one arc that leads to it, or none, for x = 0.
// Evaluating it finds its best cycle and the potentials along its trees; improving it takes any arc that
// offers more. A choice changes only for a strict gain, in exact arithmetic, so ties cannot make it loop.
#include "tropical/algebra/cycle_ratio.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <optional>
#include <stdexcept>
#include <type_traits>
#include <utility>

#include "tropical/base/work.hpp"
#include "tropical/dense/extended.hpp"

namespace tropical {
namespace {

using Index = std::uint32_t;
constexpr Index none = std::numeric_limits<Index>::max();

// The policy is evaluated once this many nodes and arcs have been scanned for each node of the graph.
constexpr std::size_t scans_per_node = 4;

// Nodes whose arcs may offer a gain, first in and first out, each once.
class Pending {
 public:
  explicit Pending(std::size_t order) : ring_(order), holds_(order) {}

  bool empty() const { return size_ == 0; }

  void add(Index node) {
    if (std::exchange(holds_[node], 1) == 0) {
      const std::size_t place = head_ + size_++;
      ring_[place < ring_.size() ? place : place - ring_.size()] = node;
    }
  }

  Index take() {
    const Index node = ring_[head_];
    head_ = head_ + 1 == ring_.size() ? 0 : head_ + 1;
    --size_;
    holds_[node] = 0;
    return node;
  }

 private:
  std::vector<Index> ring_;
  std::vector<char> holds_;
  std::size_t head_ = 0;
  std::size_t size_ = 0;
};

// With the ratio p/q, an arc weighs q × time − p × tokens, so whole times give whole potentials.
template <class Value>
class PolicyIteration {
 public:
  PolicyIteration(const ArcsByNode& arcs, std::span<const Value> times)
      : arcs_(arcs),
        times_(times),
        potentials_(arcs.order()),
        policy_(arcs.order()),
        walk_of_(arcs.order()),
        pending_(arcs.order()) {
    if constexpr (is_machine) {
      for (const Value time : times) {
        longest_time_ = std::max(longest_time_, std::abs(rounded(time)));
      }
      for (const Index tokens : arcs.tokens) {
        most_tokens_ = std::max(most_tokens_, tokens);
      }
    }
  }

  // Nothing if a machine integer might overflow.
  std::optional<CycleRatio> run() {
    if (!fits()) {
      return std::nullopt;
    }
    choose_fastest_arcs();
    if (!consider_policy_cycles()) {
      consider(find_cycle(arcs_));
    }
    for (bool is_new = true; fits(); is_new = consider_policy_cycles()) {
      evaluate(is_new);
      if (improve()) {
        CycleRatio found{std::move(cycle_), ratio_, Numbers(potentials_.size()), exact(q_)};
        std::transform(potentials_.begin(), potentials_.end(), found.scaled_potentials.begin(), exact);
        return found;
      }
    }
    return std::nullopt;
  }

 private:
  static constexpr bool is_machine = !std::is_same_v<Value, Number>;

  static Number exact(const Value& value) {
    if constexpr (std::is_same_v<Value, Long>) {
      return to_number(LongFraction{value, 1});
    } else {
      return value;
    }
  }

  static double rounded(const Value& value) {
    if constexpr (std::is_same_v<Value, Long>) {
      return approximate(value);
    } else {
      return static_cast<double>(value);
    }
  }

  struct Choice {
    Index from = none;
    Index arc = none;
  };

  // A potential is the weight of a walk: a path of the policy, and one more arc for each node scanned since.
  bool fits() const {
    if constexpr (is_machine) {
      const double heaviest_arc = rounded(q_) * longest_time_ + std::abs(rounded(p_)) * most_tokens_;
      return heaviest_arc * (scans_per_node + 2) * static_cast<double>(arcs_.order()) <
             (sizeof(Value) > 8 ? 0x1p125 : 0x1p62);
    }
    return true;
  }

  Value weight(Index arc) const { return q_ * times_[arc] - p_ * std::int64_t{arcs_.tokens_on(arc)}; }

  // A good start: into each node, the arc with the most time for its tokens.
  void choose_fastest_arcs() {
    if constexpr (is_machine) {
      std::vector<float> best(arcs_.order(), -HUGE_VALF);
      for (Index from = 0; from < arcs_.order(); ++from) {
        for (Index arc = arcs_.first[from]; arc < arcs_.first[from + 1]; ++arc) {
          const float ratio =
              static_cast<float>(rounded(times_[arc])) / (static_cast<float>(arcs_.tokens_on(arc)) + 0.5F);
          if (const Index to = arcs_.to[arc]; ratio > best[to]) {
            best[to] = ratio;
            policy_[to] = {from, arc};
          }
        }
      }
    }
  }

  // Keeps the cycle if it is the best so far.
  bool consider(const Indices& cycle) {
    if (cycle.empty()) {
      return false;
    }
    Value time = 0;
    std::int64_t tokens = 0;
    for (const std::size_t arc : cycle) {
      time = time + times_[arc];
      tokens += arcs_.tokens_on(arc);
    }
    if (tokens == 0) {
      throw std::invalid_argument("A cycle with no token has no ratio.");
    }
    Number ratio = exact(time) / tokens;
    if (!cycle_.empty() && ratio <= ratio_) {
      return false;
    }
    cycle_ = cycle;
    ratio_ = std::move(ratio);
    if constexpr (std::is_same_v<Value, std::int64_t>) {
      p_ = time / std::gcd(time, tokens);
      q_ = tokens / std::gcd(time, tokens);
    } else {
      p_ = std::move(time);
      q_ = tokens;
    }
    return true;
  }

  // Each cycle of the policy beats the ratio under which it closed. Cuts them all, and says if there was one.
  bool consider_policy_cycles() {
    std::fill(walk_of_.begin(), walk_of_.end(), none);
    bool is_better = false;
    Indices cycle;
    for (Index start = 0; start < arcs_.order(); ++start) {
      Index node = start;
      for (; node != none && walk_of_[node] == none; node = policy_[node].from) {
        walk_of_[node] = start;
      }
      if (node != none && walk_of_[node] == start) {
        cycle = {policy_[node].arc};
        for (Index before = policy_[node].from; before != node; before = policy_[before].from) {
          cycle.push_back(policy_[before].arc);
        }
        std::reverse(cycle.begin(), cycle.end());
        is_better = consider(cycle) || is_better;
        policy_[node] = {};
      }
    }
    return is_better;
  }

  // The potentials that the policy's trees give. Under a new ratio, every arc must be looked at again.
  void evaluate(bool is_new_ratio) {
    if (is_new_ratio) {
      for (Index node = 0; node < arcs_.order(); ++node) {
        pending_.add(node);
      }
    }
    std::vector<char> is_done(arcs_.order());
    std::vector<Index> path;
    for (Index start = 0; start < arcs_.order(); ++start) {
      for (Index node = start; node != none && is_done[node] == 0; node = policy_[node].from) {
        is_done[node] = 1;
        path.push_back(node);
      }
      for (; !path.empty(); path.pop_back()) {
        follow_choice(path.back());
      }
    }
  }

  void follow_choice(Index node) {
    const auto [from, arc] = policy_[node];
    Value potential = from == none ? Value(0) : potentials_[from] + weight(arc);
    if (potential < Value(0)) {
      potential = 0;
      policy_[node] = {};
    }
    if (potential != potentials_[node]) {
      potentials_[node] = std::move(potential);
      pending_.add(node);
    }
  }

  // Says whether no arc is left that offers a gain, which is the proof.
  bool improve() {
    std::size_t scans = 0;
    while (!pending_.empty() && scans < scans_per_node * arcs_.order()) {
      const Index node = pending_.take();
      scans += 1 + arcs_.first[node + 1] - arcs_.first[node];
      offer_from(node);
    }
    work::spend(2 * static_cast<double>(scans + arcs_.order()));
    return pending_.empty();
  }

  // Small and often called, so that a browser soon optimizes it.
  [[gnu::noinline]] void offer_from(Index from) {
    const Value start = potentials_[from];
    const Index end = arcs_.first[from + 1];
    for (Index arc = arcs_.first[from]; arc < end; ++arc) {
      // Most offers are negative, and testing that first spares a miss of the cache.
      if (Value offer = start + weight(arc); offer > Value(0) && offer > potentials_[arcs_.to[arc]]) {
        const Index to = arcs_.to[arc];
        potentials_[to] = std::move(offer);
        policy_[to] = {from, arc};
        pending_.add(to);
      }
    }
  }

  const ArcsByNode& arcs_;
  std::span<const Value> times_;
  double longest_time_ = 0;
  Index most_tokens_ = 1;

  Indices cycle_;
  Number ratio_;
  Value p_ = 0;
  Value q_ = 1;
  std::vector<Value> potentials_;
  std::vector<Choice> policy_;
  std::vector<Index> walk_of_;
  Pending pending_;
};

CycleRatio divided(CycleRatio found, const Number& denominator) {
  found.ratio = found.ratio / denominator;
  found.scale = found.scale * denominator;
  return found;
}

CycleRatio in_long_numbers(const ArcsByNode& arcs, std::span<const Number> times) {
  if (const dense::Shared whole = dense::pack_extended(Grid(Numbers(times.begin(), times.end())), 1)) {
    if (auto found = PolicyIteration<Long>(arcs, {whole->longs(), times.size()}).run()) {
      return divided(std::move(*found), to_number(LongFraction{whole->long_scale, 1}));
    }
  }
  return *PolicyIteration<Number>(arcs, times).run();
}

}  // namespace

// A depth-first search, with its own stack so that a long chain cannot overflow the machine's.
Indices find_cycle(const ArcsByNode& arcs) {
  constexpr Index closed = none - 1;
  std::vector<Index> depth(arcs.order(), none);
  std::vector<Index> nodes;
  Indices walk;  // The arc by which each of `nodes` is being left.
  const auto enter = [&](Index node) {
    depth[node] = static_cast<Index>(nodes.size());
    nodes.push_back(node);
    walk.push_back(arcs.first[node]);
  };
  for (Index root = 0; root < arcs.order(); ++root) {
    if (depth[root] == none) {
      enter(root);
    }
    while (!nodes.empty()) {
      if (walk.back() == arcs.first[nodes.back() + 1]) {
        depth[nodes.back()] = closed;
        nodes.pop_back();
        walk.pop_back();
      } else if (const Index to = arcs.to[walk.back()]; depth[to] == none) {
        enter(to);
      } else if (depth[to] == closed) {
        ++walk.back();
      } else {
        return {walk.begin() + static_cast<std::ptrdiff_t>(depth[to]), walk.end()};
      }
    }
  }
  return {};
}

CycleRatio greatest_cycle_ratio(const ArcsByNode& arcs, std::span<const std::int64_t> times) {
  auto found = PolicyIteration<std::int64_t>(arcs, times).run();
  return found ? std::move(*found) : in_long_numbers(arcs, Numbers(times.begin(), times.end()));
}

CycleRatio greatest_cycle_ratio(const ArcsByNode& arcs, std::span<const Number> times) {
  const WholeTimes whole = whole_times(times);
  if (whole.times.size() != times.size()) {
    return in_long_numbers(arcs, times);
  }
  return divided(greatest_cycle_ratio(arcs, whole.times), whole.denominator);
}

Indices tight_arcs(const ArcsByNode& arcs, std::span<const std::int64_t> times, const CycleRatio& proof) {
  const Numbers& x = proof.scaled_potentials;
  const Number per_token = proof.ratio * proof.scale;
  // Equal numbers are equal modulo 2⁶⁴, so few arcs need the exact test.
  const auto low = [](const Number& n) { return static_cast<std::uint64_t>(n.inline_numerator()); };
  const auto is_small = [](const Number& n) { return n.is_inline_integer(); };
  const bool can_sift =
      is_small(per_token) && is_small(proof.scale) && std::all_of(x.begin(), x.end(), is_small);
  Indices tight;
  for (std::size_t from = 0; from < arcs.order(); ++from) {
    for (std::size_t arc = arcs.first[from]; arc < arcs.first[from + 1]; ++arc) {
      const Number& end = x[arcs.to[arc]];
      const Index tokens = arcs.tokens_on(arc);
      if ((!can_sift || low(end) + low(per_token) * tokens ==
                            low(x[from]) + low(proof.scale) * static_cast<std::uint64_t>(times[arc])) &&
          end + per_token * std::int64_t{tokens} == x[from] + proof.scale * times[arc]) {
        tight.push_back(arc);
      }
    }
  }
  return tight;
}

WholeTimes whole_times(std::span<const Number> times) {
  WholeTimes whole;
  for (const Number& time : times) {
    const std::int64_t own = time.inline_denominator();
    if (!time.is_inline() ||
        (own != 1 && whole.denominator % own != 0 &&
         __builtin_mul_overflow(whole.denominator, own / std::gcd(whole.denominator, own),
                                &whole.denominator))) {
      return {};
    }
  }
  whole.times.resize(times.size());
  for (std::size_t arc = 0; arc < times.size(); ++arc) {
    const Number& time = times[arc];
    if (whole.denominator == 1) {
      whole.times[arc] = time.inline_numerator();
    } else if (__builtin_mul_overflow(time.inline_numerator(), whole.denominator / time.inline_denominator(),
                                      &whole.times[arc])) {
      return {};
    }
  }
  return whole;
}

}  // namespace tropical
