#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>

#include "derivation/derivation.hpp"
#include "problems/answers.hpp"

namespace tropical {

// A problem as it arrives: matrices and vectors by name, with entries already in the semifield.
struct Problem {
  std::string kind;
  std::string semifield = "max-plus";
  bool minimize = false;
  std::map<std::string, Grid, std::less<>> fields = {};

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
};

struct Options {
  bool steps = true;
  FamilyRange families = {};
  std::size_t derived_family = 0;  // The family whose bounds, x and y end the derivation.

  Derivation derivation_for(const Problem& problem) const {
    return steps ? Derivation(problem.order()) : Derivation();
  }
};

// Each throws an InputError that names the field.
void require_square(const std::string& name, const Grid& matrix);
void require_length(const std::string& name, const Grid& vector, std::size_t length, const std::string& why);

}  // namespace tropical
