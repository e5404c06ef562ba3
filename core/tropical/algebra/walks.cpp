// WASM flags: -O2 -sINLINING_LIMIT=0 -mbulk-memory
#include "tropical/algebra/walks.hpp"

#include <algorithm>
#include <cmath>

#include "tropical/dense/packing.hpp"

namespace tropical {
namespace {

// Each entry as the max-plus number that it corresponds to, rounded, and column by column. 𝟘 is NaN.
std::vector<double> estimates_of(const AnySemifield& field, const Grid& a) {
  std::vector<double> estimates(a.size());
  const dense::Shared& packed = a.packed();
  const bool has_lanes = packed && field.flavor().is_plus && packed->sign == field.flavor().sign &&
                         packed->coding != dense::Coding::extended;
  constexpr std::size_t band = 16;  // Of columns, so that reading by rows stays in the cache.
  for (std::size_t left = 0; left < a.cols(); left += band) {
    for (std::size_t i = 0; i < a.rows(); ++i) {
      for (std::size_t j = left; j < std::min(left + band, a.cols()); ++j) {
        double& estimate = estimates[j * a.rows() + i];
        if (has_lanes) {
          const double lane = packed->lane(i * a.cols() + j);
          estimate = std::isinf(lane) ? NAN : lane / packed->scale;
        } else {
          const Number entry = a(i, j);
          estimate = field.is_zero(entry) ? NAN : field.estimate(entry);
        }
      }
    }
  }
  return estimates;
}

}  // namespace

Walks::Walks(const AnySemifield& field, const Grid& a)
    : field_(field), a_(a), successors_(a.cols()), arc_estimates_(estimates_of(field, a)), walks_(a.cols()) {
  double largest = 1;
  Indices heads(a.rows());
  for (std::size_t j = 0; j < a.cols(); ++j) {
    auto end = heads.begin();
    for (std::size_t i = 0; i < a.rows(); ++i) {
      if (const double estimate = arc_estimates_[j * a.rows() + i]; !std::isnan(estimate)) {
        *end++ = i;
        largest = std::max(largest, std::abs(estimate));
      }
    }
    successors_[j].assign(heads.begin(), end);
  }
  // A sum of m rounded terms of this size is off by far less than m² units. Near overflow, trust none.
  unit_error_ = largest < 1e290 ? largest * 1e-13 : HUGE_VAL;
}

void Walks::reset(const Root& lambda) {
  lambda_ = lambda;
  lambda_estimate_ = field_.estimate(lambda);
  parents_ = Indices(walks_.size(), no_node);
  for (Walk& walk : walks_) {
    walk.length = -1;
  }
}

void Walks::start(std::size_t node) { walks_[node] = {field_.one(), false, 0, 0}; }

bool Walks::extend(std::size_t from, std::size_t to) {
  if (walks_[to].length >= 0 && compare(from, to) <= 0) {
    return false;
  }
  walks_[to] = {weight_in_a(from), true, walks_[from].length + 1, offer(from, to)};
  parents_[to] = from;
  return true;
}

void Walks::extend_all(std::size_t from, Indices& gained) {
  const auto most_terms = static_cast<double>(2 * walks_.size() + 1);
  const double surely_less = -unit_error_ * most_terms * most_terms;
  for (const std::size_t to : successors_[from]) {
    if ((walks_[to].length < 0 || !(offer(from, to) - walks_[to].estimate < surely_less)) &&
        extend(from, to)) {
      gained[to] = 1;
    }
  }
}

Root Walks::weight(std::size_t node) {
  const std::int64_t length = walks_[node].length;
  return length < 0 ? field_.zero() : field_.scaled_power(weight_in_a(node), lambda_, -length);
}

double Walks::offer(std::size_t from, std::size_t to) const {
  return walks_[from].estimate + arc_estimates_[from * a_.rows() + to] - lambda_estimate_;
}

int Walks::compare(std::size_t from, std::size_t to) {
  const std::int64_t length = walks_[from].length + 1;
  const auto terms = static_cast<double>(length + walks_[to].length);
  if (const double gap = offer(from, to) - walks_[to].estimate; std::abs(gap) > unit_error_ * terms * terms) {
    return gap > 0 ? 1 : -1;
  }
  const Number weight = field_.times(weight_in_a(from), a_(to, from));
  const Root offered = field_.scaled_power(weight, lambda_, walks_[to].length - length);
  const Root held = weight_in_a(to);
  return static_cast<int>(field_.less(held, offered)) - static_cast<int>(field_.less(offered, held));
}

const Number& Walks::weight_in_a(std::size_t node) {
  Walk& walk = walks_[node];
  if (walk.lacks_last_arc) {
    walk.weight = field_.times(walk.weight, a_(node, parents_[node]));
    walk.lacks_last_arc = false;
  }
  return walk.weight;
}

}  // namespace tropical
