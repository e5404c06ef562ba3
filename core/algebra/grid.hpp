#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "algebra/number.hpp"

namespace tropical {

using Indices = std::vector<std::size_t>;  // Counted from 0 throughout the core.
using Numbers = std::vector<Number>;
using Bounds = std::vector<std::optional<Number>>;  // Empty where a component has no bound.

// Numbers in rows, with no semifield attached. Copies share their entries until one is written to.
class Grid {
 public:
  Grid() : Grid(0, 0, Numbers{}) {}
  Grid(std::size_t rows, std::size_t cols, Numbers entries)
      : rows_(rows), cols_(cols), entries_(std::make_shared<Numbers>(std::move(entries))) {}
  explicit Grid(const Numbers& column) : Grid(column.size(), 1, column) {}

  std::size_t rows() const { return rows_; }
  std::size_t cols() const { return cols_; }
  std::size_t size() const { return rows_ * cols_; }
  std::string shape() const { return std::to_string(rows_) + " × " + std::to_string(cols_); }

  const Numbers& entries() const { return *entries_; }
  const Number& operator()(std::size_t i, std::size_t j) const { return (*entries_)[i * cols_ + j]; }

  void set(std::size_t i, std::size_t j, Number value) {
    if (entries_.use_count() > 1) {
      entries_ = std::make_shared<Numbers>(*entries_);
    }
    (*entries_)[i * cols_ + j] = std::move(value);
  }

  Numbers column(std::size_t j) const {
    Numbers result;
    result.reserve(rows_);
    for (std::size_t i = 0; i < rows_; ++i) {
      result.push_back((*this)(i, j));
    }
    return result;
  }

  friend bool operator==(const Grid& a, const Grid& b) {
    return a.rows_ == b.rows_ && a.cols_ == b.cols_ && a.entries() == b.entries();
  }

 private:
  std::size_t rows_;
  std::size_t cols_;
  std::shared_ptr<Numbers> entries_;
};

}  // namespace tropical
