#pragma once

#include <cstddef>
#include <functional>
#include <initializer_list>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "tropical/derivation/derivation.hpp"

namespace tropical {

// What is given: matrices and vectors by name, with their entries in the semifield.
struct Inputs {
  std::string semifield = "max-plus";

  std::map<std::string, Grid, std::less<>> fields = {};

  // The first matrix decides the semifield. Throws for a matrix over another one, or an entry outside it.
  template <Semifield S>
  Inputs& set(const std::string& name, const Matrix<S>& matrix) {
    admit(name, S::name, matrix.grid());
    return *this;
  }

  template <Semifield S>
  std::optional<Named<S>> find(const std::string& name) const {
    const auto field = fields.find(name);
    if (field == fields.end()) {
      return std::nullopt;
    }
    return Named<S>(name, Matrix<S>(field->second));
  }

  template <Semifield S>
  Named<S> get(const std::string& name) const {
    return {name, Matrix<S>(field(name))};
  }

  // Throws "missing-field".
  const Grid& field(const std::string& name) const;

  // The longest side of any field.
  std::size_t order() const;

  // Throws "unknown-field" for any other name, and "empty-matrix" for a field with no entries.
  void require_only(std::initializer_list<std::string_view> names) const;

 private:
  void admit(const std::string& name, std::string_view field_of_matrix, const Grid& grid);
};

// Which of possibly very many families to build.
struct FamilyRange {
  std::size_t first = 0;
  std::size_t count = 100;
};

struct Options {
  bool steps = true;
  FamilyRange families = {};
  std::size_t derived_family = 0;  // The family whose bounds, x and y end the derivation.

  Computation computation = {};

  // `order` is the longest side of any input.
  Derivation derivation(std::size_t order) const {
    Derivation derivation = steps ? Derivation(order) : Derivation();
    derivation.computation = computation;
    return derivation;
  }
};

// The first row that is all 𝟘.
std::optional<std::size_t> zero_row(const std::string& semifield, const Grid& grid);

// Throws an InputError if the vector has a 𝟘.
void require_regular(const std::string& semifield, const std::string& name, const Grid& vector);

}  // namespace tropical
