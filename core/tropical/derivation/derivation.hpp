#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "tropical/algebra/product.hpp"
#include "tropical/derivation/operations.hpp"
#include "tropical/number/root.hpp"

namespace tropical {

// A scalar, a vector, a vector of bounds, a matrix, or a set of indices.
using StepValue = std::variant<Number, Numbers, Bounds, Grid, Indices, Root, Roots>;

// One line of a derivation: which operation, on which inputs or earlier steps, gave which value.
struct Step {
  std::string id;
  Operation operation;
  std::vector<std::string> operands;
  StepValue value;
  Indices at = {};  // Indices that the operation depends on: a family's k and s, or a cycle's nodes.
  std::optional<Number> exponent = {};  // For a power or a root.
};

// A matrix, with the name by which steps refer to it.
template <Semifield S>
struct Named : Matrix<S> {
  Named(std::string id, Matrix<S> matrix) : Matrix<S>(std::move(matrix)), name(std::move(id)) {}
  std::string name;
};

// Collects steps. What is too large to read is not computed for show, and is listed as omitted.
class Derivation {
 public:
  static constexpr std::size_t max_order_with_powers = 12;
  static constexpr std::size_t max_order_with_matrices = 40;

  // The run that these steps belong to, which knows whether they are exact.
  Computation computation;

  // A derivation that nobody asked for.
  Derivation() = default;

  // `order` is the longest side of any input.
  explicit Derivation(std::size_t order) : wanted_(true), order_(order) {}

  bool wanted() const { return wanted_; }
  bool shows_matrices() const { return wanted_ && order_ <= max_order_with_matrices; }
  bool shows_powers(std::size_t n) const { return shows_matrices() && n <= max_order_with_powers; }

  void record(Step step) {
    if (std::holds_alternative<Grid>(step.value) && !shows_matrices()) {
      omit(std::move(step.id));
    } else if (wanted_) {
      steps_.push_back(std::move(step));
    }
  }

  template <Semifield S>
  Named<S> define(std::string id, Operation operation, std::vector<std::string> operands, Matrix<S> value) {
    record({id, operation, std::move(operands), value.grid()});
    return {std::move(id), std::move(value)};
  }

  template <Semifield S>
  Named<S> define_product(std::string id, const Named<S>& a, const Named<S>& b) {
    return define(std::move(id), operations::product, {a.name, b.name}, product<S>(a, b, computation));
  }

  void omit(std::string id) {
    if (wanted_) {
      omitted_.push_back(std::move(id));
    }
  }

  const std::vector<Step>& steps() const { return steps_; }
  const std::vector<std::string>& omitted() const { return omitted_; }

 private:
  bool wanted_ = false;
  std::size_t order_ = 0;
  std::vector<Step> steps_;
  std::vector<std::string> omitted_;
};

}  // namespace tropical
