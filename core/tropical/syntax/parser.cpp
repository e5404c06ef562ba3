// sum     = product { "+" product }
// product = factor { [ "*" | "\" ] factor }
// factor  = primary { superscript }
// primary = name | scalar | matrix | "(" sum ")" | "{" sum "}" | "‖" sum "‖" | function "(" sum ")"
#include "tropical/syntax/parser.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "tropical/algebra/any_semifield.hpp"
#include "tropical/derivation/recorder.hpp"
#include "tropical/syntax/literals.hpp"

namespace tropical::syntax {
namespace {

constexpr std::string_view plus_signs = "+ ⊕ ⨁ \\oplus ";
constexpr std::string_view times_signs = "* ⊗ ⊙ ⨂ ⨀ \\otimes × · ⋅ ∙ ∗ ";
constexpr std::string_view power_signs = "⊗ ⊙ ⨂ ⨀ ";  // As in A^{⊗2}.
constexpr std::string_view norm_bars = "‖ ∥ || ";

class Parser {
 public:
  Parser(const Expression& expression, const Dialect& dialect, const Line& line)
      : expression_(expression),
        dialect_(dialect),
        line_(line),
        field_(expression.semifield),
        cursor_(line) {}

  std::vector<Part> parse() {
    sum(false);
    if (!cursor_.at_end()) {
      cursor_.fail("syntax", {"this “", cursor_.character(), "” closes no bracket."});
    }
    return std::move(parts_);
  }

 private:
  // Each rule adds parts, and the last one added is what it read.
  std::size_t last() const { return parts_.size() - 1; }

  Part& add(Operator what, std::size_t position, std::initializer_list<std::size_t> operands = {}) {
    if (parts_.size() == dialect_.max_parts) {
      cursor_.fail("too-large", {dialect_.too_many_parts});
    }
    Part& part = parts_.emplace_back(Part{what, line_.origin(position), operands});
    if (what != Operator::variable) {
      part.id = operands.size() == 0 ? numbered("literal", ++literals_) : numbered("step", ++steps_);
    }
    return part;
  }

  // Between bars, a bar after an operand closes the norm.
  void sum(bool between_bars) {
    if (depth_++ > max_expression_depth) {
      cursor_.fail("too-deep", {"brackets are nested more than 100 deep."});
    }
    product(between_bars);
    for (std::size_t position = cursor_.position(); cursor_.take(plus_signs); position = cursor_.position()) {
      const std::size_t left = last();
      product(between_bars);
      add(Operator::sum, position, {left, last()});
    }
    --depth_;
  }

  void product(bool between_bars) {
    factor();
    while (!cursor_.at_end() && !cursor_.sees(plus_signs) && !cursor_.sees(") } ") &&
           !(between_bars && cursor_.sees(norm_bars))) {
      const std::size_t position = cursor_.position();
      const std::size_t left = last();
      const Operator what = product_sign();
      factor();
      add(what, position, {left, last()});
    }
  }

  Operator product_sign() {
    const Cursor sign = cursor_;
    if (cursor_.take(times_signs)) {
      cursor_.skip_spaces();
      if (sign.sees("* ∗ ") && (cursor_.at_end() || cursor_.sees(") + ⊕ * ⊗ "))) {
        sign.fail("syntax", {"this product has no right side. For the Kleene star, write A^*."});
      }
    } else if (cursor_.take("\\ ∖ ")) {
      return Operator::residual;
    } else if (cursor_.sees(minus_signs)) {
      sign.fail("syntax", {"there is no subtraction. ", dialect_.on_subtraction});
    } else if (!cursor_.number().empty() && parts_.back().what == Operator::literal) {
      sign.fail("syntax", {"an operator is missing before this number."});
    }
    return Operator::product;
  }

  void factor() {
    cursor_.skip_spaces();
    primary();
    do {
      cursor_.skip_spaces();
    } while (superscript());
  }

  bool superscript() {
    const std::size_t position = cursor_.position();
    std::optional<Number> exponent = take_superscript(cursor_);
    std::optional<Operator> what = exponent ? Operator::power : mark("⋆ ﹡ ", "⁺ ", "⁻ ¯ ", "ᵀ ' ′ ’ ");
    if (!what && cursor_.take("^ ** ")) {
      what = after_caret(exponent);
    }
    if (what) {
      add(*what, position, {last()}).exponent = exponent;
    }
    return what.has_value();
  }

  std::optional<Operator> mark(std::string_view star, std::string_view plus, std::string_view conjugate,
                               std::string_view transpose) {
    for (const auto& [spellings, what] : {std::pair{star, Operator::star},
                                          {plus, Operator::plus},
                                          {conjugate, Operator::conjugate},
                                          {transpose, Operator::transpose}}) {
      if (cursor_.take(spellings)) {
        return what;
      }
    }
    return std::nullopt;
  }

  Operator after_caret(std::optional<Number>& exponent) {
    cursor_.skip_spaces();
    const Cursor opening = cursor_;
    const bool bracketed = cursor_.take("( { ");
    cursor_.skip_spaces();
    cursor_.take(power_signs);
    cursor_.skip_spaces();
    exponent = take_number(cursor_, bracketed);
    std::optional<Operator> what =
        exponent ? Operator::power : mark("* ∗ ⋆ ", "+ ", minus_signs, "T ⊤ \\top ");
    if (!what) {
      exponent = named_exponent();
    } else if (what == Operator::conjugate && bracketed && !cursor_.word().empty()) {
      exponent = -named_exponent();
      what = Operator::power;
    } else if (what == Operator::conjugate && !bracketed && sees_scalar()) {
      opening.fail("syntax", {"this may be a power or a product. Write a^(-n), or a^- n with a space."});
    }
    if (bracketed) {
      close(opening, opening.sees("( ") ? ") " : "} ", "an exponent is one number or one scalar’s name.");
    }
    return what.value_or(Operator::power);
  }

  // A scalar's name or a number, either of which may be in brackets.
  bool sees_scalar() const {
    Cursor ahead = cursor_;
    const bool bracketed = ahead.take("( { ");
    if (const Variable* variable = leading_variable(ahead.word())) {
      ahead.move_to(ahead.position() + variable->name.size());
      return variable->value.scalar && (!bracketed || ahead.sees(") } "));
    }
    return take_number(ahead, true) && ahead.sees(") } ");
  }

  Number named_exponent() {
    const Variable* variable = leading_variable(cursor_.word());
    if (variable == nullptr || variable->value.grid.size() != 1) {
      cursor_.fail("syntax", {dialect_.on_exponent});
    }
    cursor_.move_to(cursor_.position() + variable->name.size());
    return variable->value.grid(0, 0);
  }

  // `rule` says what the brackets may hold, for a line that goes on with something else.
  void close(const Cursor& opening, std::string_view closings, std::string_view rule = {}) {
    cursor_.skip_spaces();
    if (cursor_.take(closings)) {
      return;
    }
    if (rule.empty() || cursor_.at_end()) {
      opening.fail("syntax", {"this “", opening.character(), "” is never closed."});
    }
    cursor_.fail("syntax", {rule});
  }

  // A variable hides a built-in word of the same name.
  void primary() {
    const Cursor start = cursor_;
    const std::string_view word = cursor_.word();
    const Variable* variable = leading_variable(word);
    if ((variable == nullptr || variable->name != word) && (bracket() || literal() || function(word))) {
      return;
    }
    if (variable != nullptr) {
      Part& part = add(Operator::variable, start.position());
      part.id = variable->name;
      part.value = variable->value;
      cursor_.move_to(start.position() + variable->name.size());
    } else if (!word.empty()) {
      start.fail("unknown-name", {dialect_.on_unknown_name(word)});
    } else if (cursor_.at_end()) {
      start.fail("syntax", {"a name, a number or a bracket is missing here."});
    } else if (cursor_.sees("/ ÷ ")) {
      start.fail("syntax", {dialect_.on_division});
    } else if (cursor_.sees(minus_signs)) {
      start.fail("syntax", {"a minus sign must stand right before a number. ", dialect_.on_subtraction});
    } else {
      start.fail("syntax", {"expected a name, a number or a bracket, but found “", start.character(), "”."});
    }
  }

  // The variable that is the word, or that begins it if it is names run together, as in "Ax".
  const Variable* leading_variable(std::string_view word) const {
    const Variable* first = nullptr;
    while (!word.empty()) {
      const Variable* longest = nullptr;
      for (const Variable& variable : expression_.variables) {
        if (word.starts_with(variable.name) &&
            (longest == nullptr || variable.name.size() > longest->name.size())) {
          longest = &variable;
        }
      }
      if (longest == nullptr) {
        return nullptr;
      }
      first = first != nullptr ? first : longest;
      word.remove_prefix(longest->name.size());
    }
    return first;
  }

  bool bracket() {
    const Cursor opening = cursor_;
    if (cursor_.take("( { ")) {
      sum(false);
      close(opening, opening.sees("( ") ? ") " : "} ");
    } else if (cursor_.take(norm_bars)) {
      sum(true);
      close(opening, norm_bars);
      add(Operator::norm, opening.position(), {last()});
    }
    return cursor_.position() != opening.position();
  }

  bool literal() {
    const std::size_t position = cursor_.position();
    if (const auto scalar = take_scalar(cursor_, field_.name())) {
      add(Operator::literal, position).value = {Grid(Numbers{*scalar}), true};
    } else if (const auto matrix = take_matrix(cursor_, field_.name())) {
      add(Operator::literal, position).value = {*matrix};
    }
    return cursor_.position() != position;
  }

  bool function(std::string_view word) {
    static constexpr auto functions = std::to_array<std::pair<std::string_view, Operator>>({
        {"tr", Operator::trace},
        {"Tr", Operator::total_trace},
        {"norm", Operator::norm},
        {"det", Operator::determinant},
        {"eye", Operator::identity},
        {"I", Operator::identity},
        {"ones", Operator::ones},
    });
    const auto function =
        static_cast<std::size_t>(std::find_if(functions.begin(), functions.end(),
                                              [&](const auto& each) { return each.first == word; }) -
                                 functions.begin());
    if (function == functions.size()) {
      return false;
    }
    call(functions.at(function).first, functions.at(function).second);
    return true;
  }

  void call(std::string_view name, Operator what) {
    const std::size_t position = cursor_.position();
    cursor_.move_to(position + name.size());
    if (name == "I") {
      add(what, position);  // Its order comes from the rest of the line.
      return;
    }
    cursor_.skip_spaces();
    if (!cursor_.sees("( ")) {
      cursor_.fail("syntax", {name, " needs brackets: ", name, "(…)."});
    }
    if (what == Operator::identity || what == Operator::ones) {
      const std::size_t n = order_in_brackets();
      add(what, position).value = {what == Operator::ones ? field_.ones(n) : field_.identity(n)};
    } else {
      bracket();
      add(what, position, {last()});
    }
  }

  std::size_t order_in_brackets() {
    const Cursor opening = cursor_;
    cursor_.take("( ");
    cursor_.skip_spaces();
    const Cursor start = cursor_;
    const Number order = take_number(cursor_, false).value_or(0);
    if (!order.is_inline_integer() || order < 1 || order > std::int64_t{max_expression_order}) {
      start.fail("syntax", {"the size must be a whole number from 1 to 4096."});
    }
    close(opening, ") ", "the size is one number.");
    return static_cast<std::size_t>(order.inline_numerator());
  }

  const Expression& expression_;
  const Dialect& dialect_;
  const Line& line_;
  AnySemifield field_;
  Cursor cursor_;
  std::vector<Part> parts_;
  std::size_t depth_ = 0;
  std::size_t literals_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace

std::vector<Part> parse(const Expression& expression, const Dialect& dialect) {
  for (const Variable& variable : expression.variables) {
    if (!is_name(variable.name)) {
      throw InputError(
          "bad-name",
          "“" + variable.name + "” cannot name a variable. Use a letter, then letters, digits or _.",
          {variable.name});
    }
  }
  const Line line(dialect.field, expression.line, [&](std::string_view name) {
    return std::any_of(expression.variables.begin(), expression.variables.end(),
                       [&](const Variable& variable) { return variable.name == name; });
  });
  return Parser(expression, dialect, line).parse();
}

}  // namespace tropical::syntax
