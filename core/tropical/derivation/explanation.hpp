#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "tropical/algebra/any_semifield.hpp"
#include "tropical/dense/grid.hpp"
#include "tropical/derivation/operations.hpp"
#include "tropical/number/root.hpp"

namespace tropical {

// An entry of one of a step's operands, or its inverse.
struct Factor {
  std::size_t operand;
  std::size_t row;
  std::size_t column;
  bool inverted = false;
  Number entry = {};  // As it stands in the operand.
  Number value = {};  // As it enters the product.
};

// A product of factors, to a power; with no factors, 𝟙.
struct Term {
  std::vector<Factor> factors;
  Number exponent = 1;
  Root value = {};
  bool wins = false;
};

// A sum of terms; with none, 𝟘. When `least` is set it takes the least term instead, as a residual does.
struct Sum {
  std::vector<Term> terms;
  bool least = false;
  Root value = {};
};

// Every entry of every step is a product of sums of products of operands' entries.
struct Explanation {
  std::vector<Sum> sums;
  Indices path = {};  // For a star or a cycle: the nodes passed.
  Root value = {};
};

// Entry (row, column) of a step, with its operands' values. Vectors are columns.
struct EntryQuery {
  std::string operation;
  std::vector<Grid> operands;
  Indices at;
  std::size_t row = 0;
  std::size_t column = 0;
  Number exponent = 1;
};

// Says which entries an operation combines, and leaves their values to `explain`.
struct Layout {
  Operation operation;
  Explanation (*of)(const AnySemifield& field, const EntryQuery& query);
};

// It knows the operations of the algebra itself, and those in `own`.
Explanation explain(std::string_view semifield, const EntryQuery& query, std::span<const Layout> own = {});

}  // namespace tropical
