#pragma once

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <utility>

#include "tropical/algebra/scalar.hpp"
#include "tropical/algebra/shapes.hpp"
#include "tropical/dense/grid.hpp"

namespace tropical {

// A matrix over S (section 3.2). A vector is a matrix of one column. Copies are cheap.
template <Semifield S>
class Matrix {
 public:
  explicit Matrix(Grid grid) : grid_(std::move(grid)) {}
  Matrix(std::size_t rows, std::size_t cols, const Scalar<S>& fill = {})
      : grid_(Grid::filled(rows, cols, fill.number())) {}

  // Row by row: {{4, 1}, {2, S::zero()}}.
  Matrix(std::initializer_list<std::initializer_list<Number>> rows) : grid_(grid_of(rows)) {}

  static Matrix ones(std::size_t n) { return {n, 1, Scalar<S>::one()}; }

  static Matrix identity(std::size_t n) {
    Matrix result(n, n);
    for (std::size_t i = 0; i < n; ++i) {
      result.set(i, i, Scalar<S>::one());
    }
    return result;
  }

  template <class Entry>
  static Matrix generate(std::size_t rows, std::size_t cols, Entry entry) {
    Numbers entries = room_for(rows, cols);
    for (std::size_t i = 0; i < rows; ++i) {
      for (std::size_t j = 0; j < cols; ++j) {
        entries.push_back(entry(i, j).number());
      }
    }
    return Matrix(Grid(rows, cols, std::move(entries)));
  }

  std::size_t rows() const { return grid_.rows(); }
  std::size_t cols() const { return grid_.cols(); }
  const Grid& grid() const { return grid_; }
  Numbers entries() const { return grid_.entries(); }

  Scalar<S> operator()(std::size_t i, std::size_t j) const { return Scalar<S>(grid_(i, j)); }
  Scalar<S> operator[](std::size_t i) const { return Scalar<S>(grid_[i]); }
  void set(std::size_t i, std::size_t j, const Scalar<S>& value) { grid_.set(i, j, value.number()); }

  friend bool operator==(const Matrix& a, const Matrix& b) { return a.grid_ == b.grid_; }

 private:
  Grid grid_;
};

template <Semifield S>
Matrix<S> operator+(const Matrix<S>& a, const Matrix<S>& b) {
  require_equal_shapes(a.grid(), b.grid());
  return Matrix<S>::generate(a.rows(), a.cols(), [&](auto i, auto j) { return a(i, j) + b(i, j); });
}

template <Semifield S>
Matrix<S> operator*(const Scalar<S>& factor, const Matrix<S>& a) {
  return Matrix<S>::generate(a.rows(), a.cols(), [&](auto i, auto j) { return factor * a(i, j); });
}

template <Semifield S>
Matrix<S> transpose(const Matrix<S>& a) {
  return Matrix<S>::generate(a.cols(), a.rows(), [&](auto i, auto j) { return a(j, i); });
}

// A⁻, the multiplicative conjugate transpose.
template <Semifield S>
Matrix<S> conjugate(const Matrix<S>& a) {
  return Matrix<S>::generate(a.cols(), a.rows(), [&](auto i, auto j) { return a(j, i).inverse(); });
}

// ‖A‖, the sum of all entries.
template <Semifield S>
Scalar<S> norm(const Matrix<S>& a) {
  Scalar<S> sum;
  for (std::size_t i = 0; i < a.grid().size(); ++i) {
    sum += a[i];
  }
  return sum;
}

// tr A.
template <Semifield S>
Scalar<S> trace(const Matrix<S>& a) {
  require_square("The matrix", a.grid());
  Scalar<S> sum;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    sum += a(i, i);
  }
  return sum;
}

template <Semifield S>
std::optional<std::size_t> first_zero_row(const Matrix<S>& a) {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    std::size_t j = 0;
    while (j < a.cols() && a(i, j).is_zero()) {
      ++j;
    }
    if (j == a.cols()) {
      return i;
    }
  }
  return std::nullopt;
}

template <Semifield S>
bool is_row_regular(const Matrix<S>& a) {
  return !first_zero_row(a);
}

template <Semifield S>
bool is_column_regular(const Matrix<S>& a) {
  return is_row_regular(transpose(a));
}

}  // namespace tropical
