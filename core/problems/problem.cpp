#include "problems/problem.hpp"

#include <algorithm>

#include "algebra/error.hpp"

namespace tropical {

const Grid& Problem::field(const std::string& name) const {
  const auto found = fields.find(name);
  if (found == fields.end()) {
    throw InputError("missing-field", "The problem “" + kind + "” needs " + name + ".", {name});
  }
  return found->second;
}

std::size_t Problem::order() const {
  std::size_t longest = 0;
  for (const auto& [name, grid] : fields) {
    longest = std::max({longest, grid.rows(), grid.cols()});
  }
  return longest;
}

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

}  // namespace tropical
