#include "tropical/derivation/inputs.hpp"

#include <algorithm>

#include "tropical/algebra/entry_reading.hpp"
#include "tropical/base/error.hpp"

namespace tropical {

const Grid& Inputs::field(const std::string& name) const {
  const auto found = fields.find(name);
  if (found == fields.end()) {
    throw InputError("missing-field", "The problem needs " + name + ".", {name});
  }
  return found->second;
}

std::size_t Inputs::order() const {
  std::size_t longest = 0;
  for (const auto& [name, grid] : fields) {
    longest = std::max({longest, grid.rows(), grid.cols()});
  }
  return longest;
}

void Inputs::require_only(std::initializer_list<std::string_view> names) const {
  for (const auto& [name, grid] : fields) {
    if (std::find(names.begin(), names.end(), name) == names.end()) {
      throw error_at({name}, "unknown-field", "this problem has no such field.");
    }
    if (grid.size() == 0) {
      throw error_at({name}, "empty-matrix", "it has no entries.");
    }
  }
}

void Inputs::admit(const std::string& name, std::string_view field_of_matrix, const Grid& grid) {
  if (!fields.empty() && semifield != field_of_matrix) {
    throw error_at({name}, "not-in-semifield", "the other fields are in " + semifield + ".");
  }
  const EntryReader reader(field_of_matrix);
  for (std::size_t i = 0; i < grid.size(); ++i) {
    try {
      reader.admit(grid[i]);
    } catch (const InputError& error) {
      throw error_at({name, i / grid.cols() + 1, i % grid.cols() + 1}, error.code(), error.what());
    }
  }
  semifield = field_of_matrix;
  fields.insert_or_assign(name, grid);
}

std::optional<std::size_t> zero_row(const std::string& semifield, const Grid& grid) {
  return with_semifield(semifield, [&]<Semifield S>(S /*tag*/) { return first_zero_row(Matrix<S>(grid)); });
}

void require_regular(const std::string& semifield, const std::string& name, const Grid& vector) {
  if (const auto row = zero_row(semifield, vector)) {
    throw error_at({name, *row + 1}, "zero-entry",
                   "this is the semifield’s zero 𝟘, which " + name + " may not contain. Give it a number.");
  }
}

}  // namespace tropical
