#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tropical/dense/grid.hpp"

namespace tropical::syntax {

inline constexpr std::size_t max_expression_depth = 100;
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
  determinant,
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
  std::string id = {};  // A variable's name; otherwise "literal-1" or "step-1", which no name can be.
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

// What differs between the kinds of problem that are typed as a line: a limit, and the advice in errors.
struct Dialect {
  std::string_view field;
  std::size_t max_parts;
  std::string_view too_many_parts;
  std::string_view on_subtraction;
  std::string_view on_division;
  std::string_view on_exponent;
  std::string (*on_unknown_name)(std::string_view name);
};

// The parts in the order of evaluation, the whole line last. Only names and literals have values as yet.
std::vector<Part> parse(const Expression& expression, const Dialect& dialect);

}  // namespace tropical::syntax
