#include "tropical/kinds/expression/evaluation.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <utility>

#include "tropical/algebra/assignment.hpp"
#include "tropical/derivation/layouts.hpp"
#include "tropical/derivation/recorder.hpp"
#include "tropical/syntax/line.hpp"

namespace tropical::expression {
namespace {

using namespace syntax;

constexpr Dialect dialect{
    .field = "expression",
    .max_parts = 1000,
    .too_many_parts = "the line has more than 1,000 operands and operations.",
    .on_subtraction = "For a negative factor, write A (-3); for the conjugate, A^-.",
    .on_division = "to divide by a scalar a, multiply by a^-. A fractional power needs brackets: a^(1/2).",
    .on_exponent = "after “^” comes a number, a scalar’s name, *, +, - or T.",
    .on_unknown_name =
        [](std::string_view name) { return "there is no variable “" + std::string(name) + "”."; },
};

constexpr std::int64_t max_power = 1'000'000'000'000'000'000;
constexpr std::int32_t max_root_index = 1'000'000;

constexpr Operation determinant_operation{"determinant"};
constexpr std::size_t max_order_with_permutations = 4;

// Every permutation of a small matrix, and otherwise the best one, which is `at`.
Explanation permutations(const AnySemifield& /*field*/, const EntryQuery& query) {
  const bool lists_all = query.at.size() <= max_order_with_permutations;
  Indices columns = query.at;
  if (lists_all) {
    std::iota(columns.begin(), columns.end(), 0);
  }
  Sum sum;
  do {
    layouts::Factors& factors = sum.terms.emplace_back().factors;
    for (const std::size_t column : columns) {
      factors.push_back({0, factors.size(), column});
    }
  } while (lists_all && std::next_permutation(columns.begin(), columns.end()));
  return layouts::of(std::move(sum));
}

std::string shape_of(const Value& value) { return value.scalar ? "a scalar" : value.grid.shape(); }

bool is_square(const Grid& grid) { return grid.rows() == grid.cols(); }

// A bare I has the order that the line's square matrices share.
std::size_t shared_order(const Expression& expression, const std::vector<Part>& parts, const Part& identity) {
  std::size_t order = 0;
  bool shared = true;
  for (const Part& part : parts) {
    if (const Grid& grid = part.value.grid; grid.size() > 0 && is_square(grid) && !part.value.scalar) {
      shared = shared && (order == 0 || order == grid.rows());
      order = grid.rows();
    }
  }
  if (order == 0 || !shared) {
    throw error_in_line(dialect.field, expression.line, identity.position, "shape-mismatch",
                        {"the order of I is not clear from the line. Write eye(n)."});
  }
  return order;
}

class Calculator {
 public:
  Calculator(const Expression& expression, Calculation& calculation)
      : expression_(expression),
        field_(expression.semifield, &calculation.steps.computation),
        out_(calculation) {}

  void gather_inputs() {
    for (Part& part : out_.parts) {
      if (part.what == Operator::identity && part.value.grid.size() == 0) {
        part.value.grid = field_.identity(shared_order(expression_, out_.parts, part));
      }
      if (part.operands.empty()) {
        out_.inputs.fields.emplace(part.id, part.value.grid);
      }
    }
  }

  void run() {
    for (std::size_t i = 0; i < out_.parts.size() && !out_.divergence; ++i) {
      part_ = &out_.parts[i];
      out_.diverging_part = i;
      try {
        evaluate();
      } catch (const InputError& error) {
        throw error_in_line(dialect.field, expression_.line, part_->position, error.code(), {error.what()});
      }
      // Each value is used once, and a long line of large matrices should not keep them all.
      for (const std::size_t operand : part_->operands) {
        out_.parts[operand].value.grid = {};
      }
    }
  }

 private:
  const Part& left() const { return out_.parts[part_->operands.front()]; }
  const Part& right() const { return out_.parts[part_->operands.back()]; }
  const Grid& a() const { return left().value.grid; }
  const Grid& b() const { return right().value.grid; }
  bool is_last() const { return part_ == &out_.parts.back(); }

  void evaluate() {
    switch (part_->what) {
      case Operator::sum:
        return sum();
      case Operator::product:
        return product();
      case Operator::residual:
        return residual();
      case Operator::power:
        return power();
      case Operator::star:
      case Operator::plus:
        return closure();
      case Operator::conjugate:
        return give(operations::conjugate, {field_.conjugate(a()), left().value.scalar});
      case Operator::transpose:
        return give(operations::transpose, {field_.transpose(a()), left().value.scalar});
      case Operator::trace:
        require_square("a trace");
        return give(operations::trace, scalar(field_.trace(a())));
      case Operator::total_trace:
        return total_trace();
      case Operator::norm:
        return give(operations::norm, scalar(field_.norm(a())));
      case Operator::determinant:
        return determinant();
      default:
        return keep(part_->value);
    }
  }

  static Value scalar(const Number& number) { return {Grid(Numbers{number}), true}; }

  void keep(const Value& value) {
    part_->value = value;
    out_.value = value.scalar ? StepValue(value.grid(0, 0)) : StepValue(value.grid);
  }

  // The part's own step, on its own operands.
  void note(Operation operation) {
    if (part_->operands.size() == 2) {
      record(out_.steps, part_->id, operation, {left().id, right().id}, out_.value);
    } else {
      record(out_.steps, part_->id, operation, {left().id}, out_.value, {}, part_->exponent);
    }
  }

  void give(Operation operation, const Value& value) {
    keep(value);
    note(operation);
  }

  [[noreturn]] static void refuse(const char* code, const char* cause) { throw InputError(code, cause); }

  void require_shapes(bool fit, const char* rule) const {
    if (!fit) {
      throw InputError("shape-mismatch", "the left side is " + shape_of(left().value) +
                                             " and the right side is " + shape_of(right().value) + ", but " +
                                             rule);
    }
  }

  void require_square(const char* what) const {
    if (!is_square(a())) {
      throw InputError("shape-mismatch",
                       std::string(what) + " needs a square matrix, but this is " + a().shape() + ".");
    }
  }

  static void require_room(std::uint64_t rows, std::uint64_t cols) {
    if (rows * cols > std::uint64_t{max_expression_order} * max_expression_order) {
      refuse("too-large", "the result would have more than 4096 × 4096 entries.");
    }
  }

  void sum() {
    require_shapes(a().rows() == b().rows() && a().cols() == b().cols(), "a sum needs equal shapes.");
    give(operations::sum, {field_.sum(a(), b()), left().value.scalar && right().value.scalar});
  }

  void product() {
    if (a().size() == 1 || b().size() == 1) {
      const Grid scaled = a().size() == 1 ? field_.scale(a()(0, 0), b()) : field_.scale(b()(0, 0), a());
      return give(operations::scale, {scaled, left().value.scalar && right().value.scalar});
    }
    require_shapes(a().cols() == b().rows(),
                   "a product needs as many columns on the left as rows on the right.");
    require_room(a().rows(), b().cols());
    give(operations::product, {field_.product(a(), b()), a().rows() == 1 && b().cols() == 1});
  }

  void residual() {
    require_shapes(a().rows() == b().rows(), "“\\” needs as many rows on the left as on the right.");
    require_room(a().cols(), b().cols());
    Grid x(a().cols(), b().cols(), Numbers(a().cols() * b().cols()));
    for (std::size_t k = 0; k < b().cols(); ++k) {
      const Bounds bounds = field_.greatest_subsolution(a(), b().column(k));
      for (std::size_t j = 0; j < bounds.size(); ++j) {
        if (!bounds[j]) {
          return give_unbounded(bounds);
        }
        x.set(j, k, *bounds[j]);
      }
    }
    give(operations::residual,
         {x, x.size() == 1 && (a().rows() > 1 || (left().value.scalar && right().value.scalar))});
  }

  void give_unbounded(const Bounds& bounds) {
    if (!is_last() || b().cols() > 1) {
      refuse("no-bound", "the left side has a column of 𝟘, so this has no greatest value to go on with.");
    }
    out_.value = bounds;
    note(operations::residual);
  }

  void power() {
    const Number& exponent = *part_->exponent;
    if (!exponent.is_finite() || exponent > max_power || exponent < -max_power || !exponent.is_inline() ||
        exponent.inline_denominator() > max_root_index) {
      refuse("too-large", "an exponent must lie within ±10^18, with a denominator of at most a million.");
    }
    require_square("a power");
    if (a().size() == 1) {
      return scalar_power(exponent);
    }
    if (!exponent.is_inline_integer() || exponent < 0) {
      refuse("bad-exponent", "a matrix has only the powers 0, 1, 2, … For its conjugate, write A^-.");
    }
    if (exponent < 2) {
      return exponent == 0 ? give(operations::identity, {field_.identity(a().rows())})
                           : give(operations::copy, {a()});
    }
    power_by_squaring(static_cast<std::uint64_t>(exponent.inline_numerator()));
  }

  void scalar_power(const Number& exponent) {
    if (field_.is_zero(a()(0, 0)) && exponent < 0) {
      refuse("bad-exponent", "𝟘 has no inverse, and so no negative power.");
    }
    const Root value = field_.rational_power(a()(0, 0), exponent);
    if (value.is_rational()) {
      return give(operations::scalar_power, {Grid(Numbers{value.coefficient()}), left().value.scalar});
    }
    if (!is_last()) {
      refuse("irrational", "this root is irrational, so it can only be the last operation of a line.");
    }
    out_.value = value;
    note(operations::scalar_power);
  }

  // From the exponent's leading bit down, so that each step is a square or one more factor.
  void power_by_squaring(std::uint64_t exponent) {
    Grid value = a();
    std::string name = left().id;
    std::uint64_t reached = 1;
    for (int bit = 63 - std::countl_zero(exponent); reached < exponent;) {
      const bool square = reached == exponent >> bit;
      bit -= square ? 1 : 0;
      reached += square ? reached : 1;
      value = field_.product(value, square ? value : a());
      const Number shown = static_cast<std::int64_t>(reached);
      const std::string id = reached == exponent ? part_->id : part_->id + "-power-" + shown.to_string();
      record(out_.steps, id, operations::product, {name, square ? name : left().id}, value, {}, shown);
      name = id;
    }
    keep({value});
  }

  // A*, or A⁺ = AA*.
  void closure() {
    require_square("a star");
    const auto star = field_.star(a());
    if (const Cycle* cycle = std::get_if<Cycle>(&star)) {
      record(out_.steps, part_->id + "-cycle", operations::cycle, {left().id}, cycle->weight, cycle->nodes);
      out_.divergence = *cycle;
    } else if (part_->what == Operator::star) {
      give(operations::star, {std::get<Grid>(star), left().value.scalar});
    } else {
      const std::string id = part_->id + "-star";
      record(out_.steps, id, operations::star, {left().id}, std::get<Grid>(star));
      keep({field_.product(a(), std::get<Grid>(star)), left().value.scalar});
      record(out_.steps, part_->id, operations::product, {left().id, id}, out_.value);
    }
  }

  void total_trace() {
    require_square("a trace");
    const std::string stem = part_->id + "-power";
    if (out_.steps.shows_powers(a().rows())) {
      const Traces traces = record_powers(out_.steps, field_, a(), left().id, stem);
      keep(scalar(field_.norm(Grid(traces.values))));
      out_.steps.record({part_->id, operations::trace, traces.powers, out_.value});
    } else {
      keep(scalar(field_.total_trace(a())));
      out_.steps.omit(stem);
      record(out_.steps, part_->id, operations::trace, {stem}, out_.value);
    }
  }

  void determinant() {
    require_square("a determinant");
    const Assignment best = best_assignment(field_, a());
    keep(scalar(best.value));
    record(out_.steps, part_->id, determinant_operation, {left().id}, out_.value, best.permutation);
  }

  const Expression& expression_;
  AnySemifield field_;
  Calculation& out_;
  Part* part_ = nullptr;
};

}  // namespace

Calculation calculate(const Expression& expression, const Options& options) {
  Calculation calculation{parse(expression, dialect), {expression.semifield}};
  Calculator calculator(expression, calculation);
  calculator.gather_inputs();
  calculation.steps = options.derivation(calculation.inputs.order());
  calculator.run();
  return calculation;
}

Explanation explain(std::string_view semifield, const EntryQuery& query) {
  static constexpr std::array own{Layout{determinant_operation, permutations}};
  return tropical::explain(semifield, query, own);
}

}  // namespace tropical::expression
