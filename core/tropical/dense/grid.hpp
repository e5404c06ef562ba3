#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "tropical/number/number.hpp"

namespace tropical {

using Indices = std::vector<std::size_t>;  // Counted from 0 throughout the core.
using Numbers = std::vector<Number>;
using Bounds = std::vector<std::optional<Number>>;  // Empty where a component has no bound.

// An empty list with room for rows × cols entries. Throws std::bad_alloc, even if that product overflows.
Numbers room_for(std::size_t rows, std::size_t cols);

namespace dense {
struct Packed;
}

// Numbers in rows, with no semifield attached. Copies share their entries until one is written to.
// A large grid may be held packed, as it came from the user or from a kernel, and gives Numbers on demand.
class Grid {
 public:
  Grid() : Grid(0, 0, Numbers{}) {}
  Grid(std::size_t rows, std::size_t cols, Numbers entries);
  explicit Grid(const Numbers& column) : Grid(column.size(), 1, column) {}
  explicit Grid(std::shared_ptr<const dense::Packed> packed);

  static Grid filled(std::size_t rows, std::size_t cols, const Number& fill);

  std::size_t rows() const { return rows_; }
  std::size_t cols() const { return cols_; }
  std::size_t size() const { return rows_ * cols_; }
  std::string shape() const;

  // An index counts row by row.
  Number operator[](std::size_t index) const;
  Number operator()(std::size_t i, std::size_t j) const { return (*this)[i * cols_ + j]; }
  double nearest_double(std::size_t index) const;

  Numbers row(std::size_t i) const { return slice(i * cols_, cols_, 1); }
  Numbers column(std::size_t j) const { return slice(j, rows_, cols_); }

  // A copy of them all, row by row.
  Numbers entries() const { return packed() ? slice(0, size(), 1) : storage_->entries; }

  // The same grid, with entries that are cheap to read again and again.
  Grid unpacked() const { return packed() ? Grid(rows_, cols_, entries()) : *this; }

  // Null unless the grid is held packed.
  const std::shared_ptr<const dense::Packed>& packed() const { return storage_->packed; }

  void set(std::size_t i, std::size_t j, Number value);

  friend bool operator==(const Grid& a, const Grid& b) {
    return a.rows_ == b.rows_ && a.cols_ == b.cols_ && a.entries() == b.entries();
  }

 private:
  struct Storage {
    Numbers entries;
    std::shared_ptr<const dense::Packed> packed = {};
  };

  Numbers slice(std::size_t first, std::size_t count, std::size_t step) const;

  std::size_t rows_;
  std::size_t cols_;
  std::shared_ptr<Storage> storage_;
};

}  // namespace tropical
