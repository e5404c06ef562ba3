#include "tropical/algebra/shapes.hpp"

#include <utility>

#include "tropical/base/error.hpp"

namespace tropical {

namespace {

[[noreturn]] void refuse(const Grid& a, const Grid& b, const char* rule) {
  throw InputError("shape-mismatch",
                   "The left side is " + a.shape() + " and the right side is " + b.shape() + ", but " + rule);
}

}  // namespace

void require_square(const std::string& name, const Grid& matrix) {
  if (matrix.rows() != matrix.cols()) {
    throw InputError("shape-mismatch", name + " must be square, but it is " + matrix.shape() + ".", {name});
  }
}

void require_length(const std::string& name, const Grid& vector, std::size_t length, const std::string& why) {
  if (vector.size() != length) {
    throw InputError("shape-mismatch",
                     name + " needs " + std::to_string(length) + (length == 1 ? " entry" : " entries") +
                         ", one for each " + why + ", but it has " + std::to_string(vector.size()) + ".",
                     {name});
  }
}

void require_equal_shapes(const Grid& a, const Grid& b) {
  if (a.rows() != b.rows() || a.cols() != b.cols()) {
    refuse(a, b, "a sum needs equal shapes.");
  }
}

void require_product_shapes(const Grid& a, const Grid& b) {
  if (a.cols() != b.rows()) {
    refuse(a, b, "a product needs as many columns on the left as rows on the right.");
  }
}

Grid grid_of(std::initializer_list<std::initializer_list<Number>> rows) {
  const std::size_t cols = rows.size() == 0 ? 0 : rows.begin()->size();
  Numbers entries;
  for (const auto& row : rows) {
    if (row.size() != cols) {
      throw InputError("shape-mismatch", "The rows of a matrix must all have the same length.");
    }
    entries.insert(entries.end(), row);
  }
  return {rows.size(), cols, std::move(entries)};
}

}  // namespace tropical
