#include "tropical/kinds/equation/covers.hpp"

#include <cstdint>
#include <utility>

namespace tropical::equation {
namespace {

// Work is counted in rows looked at, so that a search ends at the same cover on every machine.
constexpr std::int64_t work_to_list = 100'000'000;
constexpr std::int64_t work_to_count = 2'000'000;
constexpr std::int64_t work_to_keep_an_index = 50;

// Murakami and Uno's MMCS: branch on the columns of an uncovered row, and turn back as soon as a chosen
// column has no row to itself.
class CoverSearch {
 public:
  CoverSearch(const std::vector<Indices>& rows_of, std::size_t row_count, std::size_t first,
              std::size_t count)
      : rows_of_(rows_of), rows_(row_count), columns_(rows_of.size()), first_(first), end_(first + count) {
    for (std::size_t j = 0; j < rows_of.size(); ++j) {
      for (const std::size_t i : rows_of[j]) {
        rows_[i].columns.push_back(j);
      }
      allow(j, true);
    }
  }

  Covers run() {
    extend();
    if (work_left_ > 0) {
      covers_.count = found_;
    }
    if (work_left_ > 0 || found_ > end_) {
      covers_.more = found_ > end_;
    }
    return std::move(covers_);
  }

 private:
  struct Row {
    Indices columns;
    std::size_t allowed = 0;     // How many of its columns may still be chosen.
    std::size_t chosen = 0;      // How many are.
    std::size_t chosen_xor = 0;  // With one chosen, which.
  };

  struct Column {
    bool allowed = false;
    bool chosen = false;
    std::size_t own_rows = 0;  // The rows that no other chosen column covers.
  };

  void allow(std::size_t j, bool allowed) {
    columns_[j].allowed = allowed;
    for (const std::size_t i : rows_of_[j]) {
      rows_[i].allowed = allowed ? rows_[i].allowed + 1 : rows_[i].allowed - 1;
    }
  }

  // Says whether every chosen column still has a row to itself.
  bool choose(std::size_t j, bool chosen) {
    bool minimal = true;
    columns_[j].chosen = chosen;
    work_left_ -= 2 * static_cast<std::int64_t>(rows_of_[j].size());
    for (const std::size_t i : rows_of_[j]) {
      Row& row = rows_[i];
      if (row.chosen == 1 && --columns_[row.chosen_xor].own_rows == 0) {
        minimal = false;
      }
      row.chosen = chosen ? row.chosen + 1 : row.chosen - 1;
      row.chosen_xor ^= j;
      if (row.chosen == 1) {
        ++columns_[row.chosen_xor].own_rows;
      }
    }
    return minimal;
  }

  const Row* tightest_uncovered_row() {
    work_left_ -= static_cast<std::int64_t>(rows_.size());
    const Row* best = nullptr;
    for (const Row& row : rows_) {
      if (row.chosen == 0 && !row.columns.empty() && (best == nullptr || row.allowed < best->allowed)) {
        best = &row;
      }
    }
    return best;
  }

  void extend() {
    const Row* row = tightest_uncovered_row();
    if (row == nullptr) {
      report();
      return;
    }
    Indices tried;
    work_left_ -= static_cast<std::int64_t>(row->columns.size());
    for (const std::size_t j : row->columns) {
      if (columns_[j].allowed && work_left_ > 0) {
        allow(j, false);
        tried.push_back(j);
        if (choose(j, true)) {
          extend();
        }
        choose(j, false);
      }
    }
    for (const std::size_t j : tried) {
      allow(j, true);
    }
  }

  void report() {
    if (first_ <= found_ && found_ < end_) {
      Indices& cover = covers_.listed.emplace_back();
      for (std::size_t j = 0; j < columns_.size(); ++j) {
        if (columns_[j].chosen) {
          cover.push_back(j);
        }
      }
      work_left_ -= static_cast<std::int64_t>(columns_.size() + cover.size() * work_to_keep_an_index);
    }
    if (found_++ == end_) {
      work_left_ = work_to_count;
    }
  }

  const std::vector<Indices>& rows_of_;
  std::vector<Row> rows_;
  std::vector<Column> columns_;
  std::size_t first_;
  std::size_t end_;
  std::size_t found_ = 0;
  std::int64_t work_left_ = work_to_list;
  Covers covers_;
};

}  // namespace

Covers minimal_covers(const std::vector<Indices>& rows_of, std::size_t row_count, std::size_t first,
                      std::size_t count) {
  return CoverSearch(rows_of, row_count, first, count).run();
}

}  // namespace tropical::equation
