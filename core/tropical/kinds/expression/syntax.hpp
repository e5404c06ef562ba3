#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tropical/dense/grid.hpp"

namespace tropical::expression {

inline constexpr std::size_t max_expression_depth = 100;
inline constexpr std::size_t max_expression_parts = 1000;
inline constexpr std::size_t max_expression_order = 4096;

enum class Operator : std::uint8_t {
  variable,
  literal,
  identity,
  ones,
  sum,
  product,
  residual,
  power,
  star,
  plus,
  conjugate,
  transpose,
  trace,
  total_trace,
  norm,
};

// A scalar is held as 1 × 1. Either serves as the other, but each is answered in kind.
struct Value {
  Grid grid;
  bool scalar = false;
};

// A sub-expression. Its operands are earlier parts of the same line.
struct Part {
  Operator what = Operator::literal;
  std::size_t position = 0;  // The byte of the line at which an error is reported.
  Indices operands = {};
  std::string id = {};  // A variable's name; otherwise it has a hyphen, which no name has.
  Value value = {};
  std::optional<Number> exponent = {};
};

struct Variable {
  std::string name;
  Value value;
};

struct Expression {
  std::string line;
  std::string semifield = "max-plus";
  std::vector<Variable> variables = {};
};

// The parts in the order of evaluation, the whole line last. Only names and literals have values as yet.
std::vector<Part> parse(const Expression& expression);

}  // namespace tropical::expression
