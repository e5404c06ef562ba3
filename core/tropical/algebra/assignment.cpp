// WASM flags: -O2 -sINLINING_LIMIT=0
#include "tropical/algebra/assignment.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "tropical/algebra/graph.hpp"
#include "tropical/base/work.hpp"
#include "tropical/dense/extended.hpp"

namespace tropical {
namespace {

// A matrix of any semifield, in rationals.
struct RationalWeights {
  using Value = Number;

  const AnySemifield& field;
  std::size_t n;
  Numbers entries;

  Number zero() const { return field.zero(); }
  Number one() const { return field.one(); }
  Number times(const Number& a, const Number& b) const { return field.times(a, b); }
  Number inverse(const Number& a) const { return field.inverse(a); }
  bool less(const Number& a, const Number& b) const { return field.less(a, b); }
  static Number exact(const Number& a) { return a; }

  // best_j ⊕= base a_ij discount_j for every j. Gives the greatest best_j.
  Number relax(std::size_t i, const Number& base, const Numbers& discount, Numbers& best) const {
    work::spend(30 * static_cast<double>(n));
    Number top = zero();
    for (std::size_t j = 0; j < n; ++j) {
      if (Number offer = times(times(entries[i * n + j], discount[j]), base); less(best[j], offer)) {
        best[j] = std::move(offer);
      }
      top = less(top, best[j]) ? best[j] : top;
    }
    return top;
  }
};

// A matrix of a plus semifield, as whole lanes in max-plus.
template <class Lane>
struct WholeWeights {
  using Value = Lane;

  std::size_t n;
  const Lane* entries;
  Number unit;  // What the lane 1 stands for.

  explicit WholeWeights(const dense::Packed& whole)
      : n(whole.rows),
        entries(whole.lanes<Lane>()),
        unit(Number::printed(whole.sign * whole.scale).reciprocal()) {}

  static Lane zero() { return kernels::Lanes<Lane>::zero; }
  static Lane one() { return 0; }
  static Lane times(Lane a, Lane b) { return a + b; }
  static Lane inverse(Lane a) { return -a; }
  Number exact(Lane a) const { return unit * static_cast<std::int64_t>(a); }

  // Not inlined, since an engine swaps in optimized code only between calls.
  [[gnu::noinline]] Lane relax(std::size_t i, Lane base, const std::vector<Lane>& discount,
                               std::vector<Lane>& best) const {
    using namespace kernels;
    work::spend(static_cast<double>(n * sizeof(Lane)) / 4);
    constexpr std::size_t step = width<Lane>;
    const Lane* row = entries + i * n;
    const Lane* discounts = discount.data();
    Lane* bests = best.data();
    const auto relax_at = [=](std::size_t j) {
      const auto kept = greater(load(bests + j), load(row + j) + load(discounts + j) + splat(base));
      store(bests + j, kept);
      return kept;
    };
    auto tops = splat(zero());
    std::size_t j = 0;
    for (const std::size_t end = n - n % (2 * step); j < end; j += 2 * step) {
      tops = greater(tops, greater(relax_at(j), relax_at(j + step)));
    }
    Lane top = zero();
    for (std::size_t lane = 0; lane < step; ++lane) {
      top = std::max<Lane>(top, tops[lane]);
    }
    for (; j < n; ++j) {
      bests[j] = std::max(bests[j], row[j] + discounts[j] + base);
      top = std::max(top, bests[j]);
    }
    return top;
  }
};

// A matrix of a plus semifield, as 128-bit integers in max-plus.
struct LongWeights {
  using Value = Long;
  static constexpr double limit = 0x1p124;

  std::size_t n;
  std::vector<Long> entries;
  Long denominator;  // Negative in min-plus.

  explicit LongWeights(const dense::Packed& extended)
      : n(extended.rows),
        entries(extended.size()),
        denominator(extended.sign < 0 ? -extended.long_scale : extended.long_scale) {
    for (std::size_t i = 0; i < entries.size(); ++i) {
      entries[i] = std::isinf(extended.lane(i)) ? zero() : extended.longs()[i];
    }
  }

  static Long zero() { return -(Long{1} << 125); }
  static Long one() { return 0; }
  static Long times(Long a, Long b) { return a == zero() || b == zero() ? zero() : a + b; }
  static Long inverse(Long a) { return -a; }
  Number exact(Long a) const {
    return to_number(denominator < 0 ? LongFraction{-a, -denominator} : LongFraction{a, denominator});
  }

  [[gnu::noinline]] Long relax(std::size_t i, Long base, const std::vector<Long>& discount,
                               std::vector<Long>& best) const {
    work::spend(4 * static_cast<double>(n));
    Long top = zero();
    for (std::size_t j = 0; j < n; ++j) {
      best[j] = std::max(best[j], times(times(entries[i * n + j], discount[j]), base));
      top = std::max(top, best[j]);
    }
    return top;
  }
};

// The Hungarian method: each row in turn joins the assignment along the heaviest alternating path, which
// Dijkstra's search finds because the potentials keep every u_i⁻¹ a_ij v_j⁻¹ at most 𝟙.
template <class Weights>
class Hungarian {
  using Value = typename Weights::Value;

 public:
  explicit Hungarian(Weights weights)
      : w_(std::move(weights)),
        u_(w_.n, w_.one()),
        v_inverse_(w_.n, w_.one()),
        column_of_(w_.n, no_node),
        row_of_(w_.n, no_node),
        free_columns_(w_.n) {
    std::iota(free_columns_.begin(), free_columns_.end(), 0);
    // Pricing each column at its greatest entry shortens the searches.
    std::vector<Value> greatest(w_.n, w_.zero());
    for (std::size_t i = 0; i < w_.n; ++i) {
      w_.relax(i, w_.one(), v_inverse_, greatest);
    }
    for (std::size_t j = 0; j < w_.n; ++j) {
      v_inverse_[j] = greatest[j] == w_.zero() ? w_.one() : w_.inverse(greatest[j]);
    }
  }

  // The potentials and the permutation, or the crowded rows.
  Assignment solve() {
    Assignment found{};
    for (std::size_t row = 0; row < w_.n; ++row) {
      if (!search_from(row)) {
        for (const Visit& visit : visits_) {
          found.crowded_rows.push_back(visit.row);
        }
        return found;
      }
    }
    found.permutation = column_of_;
    for (std::size_t i = 0; i < w_.n; ++i) {
      found.row_potentials.push_back(w_.exact(u_[i]));
      found.column_potentials.push_back(w_.exact(w_.inverse(v_inverse_[i])));
    }
    return found;
  }

  // Row i leads to row k if it could take the column of k at no loss.
  Successors tight_exchanges() const {
    Successors exchanges(w_.n);
    for (std::size_t i = 0; i < w_.n; ++i) {
      for (std::size_t j = 0; j < w_.n; ++j) {
        if (discounted(i, j) == u_[i] && j != column_of_[i]) {
          exchanges[i].push_back(row_of_[j]);
        }
      }
    }
    return exchanges;
  }

 private:
  struct Visit {
    std::size_t row;
    Value reach;  // The weight of the heaviest alternating path to it.
  };

  Value discounted(std::size_t i, std::size_t j) const {
    return w_.times(w_.entries[i * w_.n + j], v_inverse_[j]);
  }
  Value base(const Visit& visit) const { return w_.times(visit.reach, w_.inverse(u_[visit.row])); }

  bool search_from(std::size_t row) {
    std::vector<Value> best(w_.n, w_.zero());
    std::vector<Value> open = v_inverse_;  // 𝟘 for a column that the search has passed.
    visits_ = {{row, w_.one()}};
    while (true) {
      const Value top = w_.relax(visits_.back().row, base(visits_.back()), open, best);
      if (top == w_.zero()) {
        return false;
      }
      const auto free = std::find_if(free_columns_.begin(), free_columns_.end(),
                                     [&](std::size_t j) { return best[j] == top; });
      if (free != free_columns_.end()) {
        augment(*free, top);
        free_columns_.erase(free);
        return true;
      }
      const auto column = static_cast<std::size_t>(std::find(best.begin(), best.end(), top) - best.begin());
      best[column] = open[column] = w_.zero();
      visits_.push_back({row_of_[column], top});
    }
  }

  void augment(std::size_t column, const Value& top) {
    // Finding the path again costs less than recording it in the hot loop.
    std::vector<std::pair<std::size_t, std::size_t>> path;
    for (Value reach = top; column != no_node;) {
      const Visit& from = *std::find_if(visits_.begin(), visits_.end(), [&](const Visit& visit) {
        return w_.times(discounted(visit.row, column), base(visit)) == reach;
      });
      path.emplace_back(from.row, column);
      column = column_of_[from.row];
      reach = from.reach;
    }
    for (const auto& [row, reach] : visits_) {
      const Value shift = w_.times(top, w_.inverse(reach));
      u_[row] = w_.times(u_[row], shift);
      if (const std::size_t held = column_of_[row]; held != no_node) {
        v_inverse_[held] = w_.times(v_inverse_[held], shift);
      }
    }
    for (const auto& [row, taken] : path) {
      column_of_[row] = taken;
      row_of_[taken] = row;
    }
  }

  Weights w_;
  std::vector<Value> u_;
  std::vector<Value> v_inverse_;
  Indices column_of_;
  Indices row_of_;
  Indices free_columns_;
  std::vector<Visit> visits_;
};

// The permutation after a cycle of exchanges; empty if there is no such cycle.
Indices exchanged(const Indices& permutation, const Successors& exchanges) {
  for (const Indices& part : strong_components(exchanges)) {
    if (part.size() == 1) {
      continue;
    }
    Indices next(permutation.size(), no_node);
    std::size_t row = part.front();
    for (; next[row] == no_node; row = next[row]) {
      next[row] = *std::find_if(exchanges[row].begin(), exchanges[row].end(), [&](std::size_t other) {
        return std::binary_search(part.begin(), part.end(), other);
      });
    }
    Indices another = permutation;
    for (; another[row] == permutation[row]; row = next[row]) {
      another[row] = permutation[next[row]];
    }
    return another;
  }
  return {};
}

void complete_zero(const AnySemifield& field, const Grid& a, Assignment& found) {
  std::sort(found.crowded_rows.begin(), found.crowded_rows.end());
  for (std::size_t j = 0; j < a.cols(); ++j) {
    found.permutation.push_back(j);
    if (std::any_of(found.crowded_rows.begin(), found.crowded_rows.end(),
                    [&](std::size_t i) { return !field.is_zero(a(i, j)); })) {
      found.scarce_columns.push_back(j);
    }
  }
  if (a.rows() > 1) {
    found.another = found.permutation;
    std::swap(found.another[0], found.another[1]);
  }
}

bool has_zero(const dense::Packed& narrow) {
  const auto* lanes = narrow.lanes<std::int32_t>();
  return std::count(lanes, lanes + narrow.size(), kernels::Lanes<std::int32_t>::zero) > 0;
}

template <class Weights>
Assignment assign(const AnySemifield& field, const Grid& a, Weights weights) {
  Hungarian<Weights> method(std::move(weights));
  Assignment found = method.solve();
  if (found.crowded_rows.empty()) {
    found.another = exchanged(found.permutation, method.tight_exchanges());
  } else {
    complete_zero(field, a, found);
  }
  found.value = field.one();
  for (std::size_t i = 0; i < a.rows(); ++i) {
    found.value = field.times(found.value, a(i, found.permutation[i]));
  }
  return found;
}

}  // namespace

Assignment best_assignment(const AnySemifield& field, const Grid& a) {
  const dense::Flavor flavor = field.flavor();
  // A potential is the difference of two alternating paths, and an offer the sum of a few such. With no 𝟘,
  // which 32-bit lanes could not add twice, each column's potential is within two entries of any other's.
  constexpr double terms = 16;
  const dense::Shared whole = dense::pack_whole(a, flavor);
  if (whole && whole->coding == dense::Coding::narrow &&
      whole->bound * terms < kernels::Lanes<std::int32_t>::limit && !has_zero(*whole)) {
    return assign(field, a, WholeWeights<std::int32_t>(*whole));
  }
  if (whole && whole->bound * terms * static_cast<double>(a.rows()) < kernels::Lanes<double>::limit) {
    return assign(field, a, WholeWeights<double>(dense::recode(*whole, dense::Coding::wide, whole->scale)));
  }
  const dense::Shared extended = flavor.is_plus ? dense::pack_extended(a, flavor.sign) : nullptr;
  if (extended && extended->bound * terms * static_cast<double>(a.rows()) < LongWeights::limit) {
    return assign(field, a, LongWeights(*extended));
  }
  return assign(field, a, RationalWeights{field, a.rows(), a.entries()});
}

}  // namespace tropical
