// WASM flags: -O2 -sINLINING_LIMIT=0
// Most heaviest paths between far-apart activities pass one hub: time zero, if the plan has a horizon.
// For those, c*_sk = c*_sh + c*_hk. That bounds every row's score from above, so few rows are looked at,
// and a row differs from the hub's only in the few columns that have a heavier path of their own.
#include "tropical/kinds/project/greatest_spread.hpp"

#include <algorithm>
#include <iterator>
#include <numeric>
#include <utility>

#include "tropical/base/computation.hpp"
#include "tropical/kinds/project/ties.hpp"

namespace tropical::project {
namespace {

std::optional<std::size_t> first_missing(const Reduction& plan, const Numbers& paths) {
  for (const std::size_t i : plan.counted) {
    if (!paths[i].is_finite()) {
      return i;
    }
  }
  return std::nullopt;
}

template <class Key>
std::size_t furthest(const Reduction& plan, Key key) {
  std::size_t best = no_node;
  Number most = MaxPlus::zero();
  for (const std::size_t i : plan.counted) {
    if (const Number value = key(i); value > most) {
      best = i;
      most = value;
    }
  }
  return best;
}

// The busiest node on a heaviest path between two activities that can lie far apart. Any node that they
// all reach and are reached from would give the same answer, more slowly.
std::size_t choose_hub(const Reduction& plan, SparseStar& star) {
  const auto degree = [&](std::size_t node) {
    return plan.c.leaving(node).size() + plan.c.entering(node).size();
  };
  const std::size_t first = furthest(plan, [&](std::size_t i) { return -(plan.a[i] + star.solution()[i]); });
  const Numbers to_first = star.row(first);
  const std::size_t last = furthest(plan, [&](std::size_t i) { return plan.a[i] - to_first[i]; });
  const Numbers from_last = star.column(last);
  std::size_t hub = first;
  for (std::size_t node = 0; node < plan.c.order(); ++node) {
    if (degree(node) > degree(hub) && from_last[node].is_finite() && to_first[node].is_finite() &&
        from_last[node] + to_first[node] == to_first[last]) {
      hub = node;
    }
  }
  return hub;
}

class RowSearch {
 public:
  RowSearch(const Reduction& plan, SparseStar& star, std::size_t hub)
      : plan_(plan),
        star_(star),
        beta_(star.left_times(plan.a)),
        from_hub_(hub == plan.time_zero() ? star.solution() : star.column(hub)),
        to_hub_(star.row(hub)),
        row_(to_hub_),
        lead_(beta_),
        ceiling_(plan.c.order(), MaxPlus::zero()) {
    for (std::size_t k = 0; k < lead_.size(); ++k) {
      if (beta_[k].is_finite()) {
        lead_[k] = beta_[k] - to_hub_[k];
      }
    }
    columns_ = ranked(lead_);
    for (const std::size_t s : plan.counted) {
      ceiling_[s] = lead_[columns_.front()] - offset(s);
    }
  }

  GreatestSpread run(const Computation& computation) {
    GreatestSpread spread{greatest_score(computation), beta_, {}, {}};
    count_families(spread, computation);
    return spread;
  }

 private:
  // Row s of D is row_ + offset(s).
  Number offset(std::size_t s) const { return plan_.a[s] + from_hub_[s]; }

  Number lead_in_row(std::size_t k) const { return beta_[k].is_finite() ? beta_[k] - row_[k] : beta_[k]; }

  void enter_row(std::size_t s) {
    const std::size_t before = rises_.size();
    star_.add_row(row_, s, -from_hub_[s], rises_);
    visited_ += rises_.size() - before;
  }

  std::size_t undo_last_rise() {
    const std::size_t k = rises_.back().node;
    row_[k] = std::move(rises_.back().before);
    rises_.pop_back();
    return k;
  }

  // max_k β_k − d_sk, for the row s that row_ holds.
  Number score(std::size_t s) const {
    const auto through_hub =
        std::find_if(columns_.begin(), columns_.end(), [&](std::size_t k) { return row_[k] == to_hub_[k]; });
    Number best = lead_[*through_hub];  // The hub's own column is always such a one.
    for (auto k = columns_.begin(); k != through_hub; ++k) {
      best = std::max(best, lead_in_row(*k));
    }
    return best - offset(s);
  }

  Number greatest_score(const Computation& computation) {
    const Indices rows = ranked(ceiling_);
    Number delta = MaxPlus::zero();
    for (std::size_t done = 0; done < rows.size(); ++done) {
      if (const std::size_t s = rows[done]; ceiling_[s] > delta) {
        enter_row(s);
        ceiling_[s] = score(s);
        delta = std::max(delta, ceiling_[s]);
        pause(s, done, computation);
        while (!rises_.empty()) {
          undo_last_rise();
        }
      }
    }
    return delta;
  }

  // Row s makes a family with each column whose lead in that row is Δ + offset(s).
  void count_families(GreatestSpread& spread, const Computation& computation) {
    Indices rows;
    Numbers asked;
    for (const std::size_t s : plan_.counted) {
      if (ceiling_[s] == spread.delta) {
        rows.push_back(s);
        asked.push_back(spread.delta + offset(s));
      }
    }
    TieTally tally(std::move(asked), lead_.size());
    for (std::size_t k = 0; k < lead_.size(); ++k) {
      tally.set_lead(k, lead_[k]);
    }
    Indices rises_above;  // For each depth, how many rises the rows above it made.
    std::size_t done = plan_.counted.size();
    for (const auto [s, depth] : nested(rows, plan_.c, from_hub_)) {
      rises_above.resize(depth + 1, rises_.size());
      while (rises_.size() > rises_above[depth]) {
        const std::size_t k = undo_last_rise();
        tally.set_lead(k, lead_in_row(k));
      }
      if (ceiling_[s] == spread.delta) {
        enter_row(s);
        for (std::size_t rise = rises_above[depth]; rise < rises_.size(); ++rise) {
          tally.set_lead(rises_[rise].node, lead_in_row(rises_[rise].node));
        }
        if (!tally.add_row(spread.delta + offset(s))) {
          ceiling_[s] = MaxPlus::zero();
        }
        pause(s, done++, computation);
      }
    }
    spread.families_in_column = std::move(tally).totals();
    std::copy_if(rows.begin(), rows.end(), std::back_inserter(spread.tied_rows),
                 [&](std::size_t s) { return ceiling_[s] == spread.delta; });
  }

  // Where the hub serves badly, rows are dear. Whenever they have cost as much as a whole search, spend
  // one on lowering all ceilings with the row in hand: c*_tk ≥ c*_ts + c*_sk.
  void pause(std::size_t s, std::size_t done, const Computation& computation) {
    if (visited_ < columns_.size() / 2) {
      return;
    }
    visited_ = 0;
    computation.report_progress(done, 2 * plan_.counted.size());
    const Numbers from_s = star_.column(s);
    const Number reach = score(s) + plan_.a[s];
    for (const std::size_t t : plan_.counted) {
      ceiling_[t] = std::min(ceiling_[t], reach - from_s[t] - plan_.a[t]);
    }
  }

  const Reduction& plan_;
  SparseStar& star_;
  Numbers beta_;
  Numbers from_hub_;
  Numbers to_hub_;
  Numbers row_;  // The row in hand, shifted to agree with to_hub_ on paths through the hub.
  std::vector<SparseStar::Rise> rises_;  // What turned to_hub_ into it.
  Numbers lead_;                         // β_k − c*_hk
  Indices columns_;                      // By falling lead.
  Numbers ceiling_;                      // No less than the row's score.
  std::size_t visited_ = 0;
};

}  // namespace

std::optional<std::size_t> column_with_gap(const Reduction& plan, SparseStar& star) {
  const std::size_t first = plan.counted.front();
  return first_missing(plan, star.column(first)) ? first : first_missing(plan, star.row(first));
}

std::uint64_t GreatestSpread::family_count() const {
  return std::accumulate(families_in_column.begin(), families_in_column.end(), std::uint64_t{0});
}

GreatestSpread greatest_spread(const Reduction& plan, SparseStar& star, const Computation& computation) {
  return RowSearch(plan, star, choose_hub(plan, star)).run(computation);
}

FamilyColumn family_at(const Reduction& plan, SparseStar& star, const GreatestSpread& spread,
                       std::uint64_t position) {
  std::size_t k = 0;
  for (; position >= spread.families_in_column[k]; ++k) {
    position -= spread.families_in_column[k];
  }
  Numbers column = star.column(k);
  const auto s = std::find_if(spread.tied_rows.begin(), spread.tied_rows.end(), [&](std::size_t row) {
    return spread.is_family(k, plan.a[row] + column[row]) && position-- == 0;
  });
  return {{k, *s}, std::move(column)};
}

}  // namespace tropical::project
