#include "tropical/kinds/polynomial/expansion.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "tropical/algebra/any_semifield.hpp"
#include "tropical/syntax/cursor.hpp"

namespace tropical::polynomial {
namespace {

using syntax::Operator;
using syntax::Part;

constexpr std::size_t most_products_shown = 8;
constexpr std::size_t most_pairs_shown = 40;

std::string on_unknown_name(std::string_view name) {
  const std::string quoted = "“" + std::string(name) + "”";
  if (name == "max" || name == "min") {
    return "write the polynomial with + or ⊕ in place of " + quoted + ": max(2x, 3 + x, 4) is x^2 + 3x + 4.";
  }
  const bool lacks_caret = name.find_first_of("0123456789") == 1 && (name[0] == 'x' || name[0] == 'y');
  return "a polynomial is in x, or in x and y, but this has " + quoted +
         (lacks_caret ? ". A power is written x^2."
                      : ". A third variable, or a letter for a number, cannot be drawn.");
}

constexpr syntax::Dialect dialect{
    .field = "polynomial",
    .max_parts = 10 * max_terms,
    .too_many_parts = "the line is too long. A polynomial may have at most 500 terms.",
    .on_subtraction = "For a negative coefficient, write x + (-3) or x + (-1)y.",
    .on_division = "to divide by y, multiply by y^-1. An exponent is a whole number.",
    .on_exponent = "after “^” comes a whole number.",
    .on_unknown_name = on_unknown_name,
};

// The length of a leading "p(x, y) =". A variable there would make the line an equation, which is refused.
std::size_t length_of_name(std::string_view line) {
  const std::size_t start = line.find_first_not_of(" \t\r\n$");
  const std::size_t equals = line.find('=');
  const bool is_named = equals != std::string_view::npos && syntax::is_name(line.substr(start, 1)) &&
                        line.find_first_of("xyXY") != start &&
                        line.find_first_not_of(" (),:xyXY_{}0123456789", start + 1) == equals;
  return is_named ? equals + 1 : 0;
}

// Blanks what a book puts round a polynomial: its name, quotation marks, a full stop. Columns keep their
// numbers.
std::string without_frame(const std::string& typed) {
  const std::string_view inside = syntax::without_delimiters(typed);
  const std::size_t name = length_of_name(inside);
  std::string line(static_cast<std::size_t>(inside.data() - typed.data()) + name, ' ');
  line += inside.substr(name);
  for (const std::string_view quote : {"“", "”", "\""}) {
    if (const std::size_t at = line.find(quote); at != std::string::npos) {
      line.replace(at, quote.size(), " ");
    }
  }
  return line.substr(0, line.find_last_not_of(" \t\r\n$.,;\"") + 1);
}

bool comes_before(Lattice a, Lattice b) { return std::pair(a.x + a.y, a.x) > std::pair(b.x + b.y, b.x); }

class Expander {
 public:
  Expander(const AnySemifield& field, Expansion& out) : field_(field), out_(out) {}

  // Each part is an operand only once, so its value is moved out of `values`.
  Polynomial value_of(const Part& part, std::vector<Polynomial>& values) {
    const auto operand = [&](std::size_t position) { return std::move(values[part.operands[position]]); };
    switch (part.what) {
      case Operator::variable:
        return unknown(part.id == "y" || part.id == "Y");
      case Operator::sum:
        return sum(operand(0), operand(1));
      case Operator::product:
        return product(operand(0), operand(1));
      case Operator::power:
        return power(operand(0), *part.exponent);
      default:
        return constant(part);
    }
  }

 private:
  Polynomial unknown(bool is_y) {
    out_.has_y = out_.has_y || is_y;
    return {{is_y ? Lattice{0, 1} : Lattice{1, 0}, 0}};
  }

  Polynomial constant(const Part& part) {
    if (part.what != Operator::literal || !part.value.scalar) {
      throw InputError("not-a-polynomial",
                       "a polynomial has only numbers, x, y, sums, products and whole powers.");
    }
    out_.literals.fields.emplace(part.id, part.value.grid);
    return field_.is_zero(part.value.grid[0]) ? Polynomial{} : Polynomial{{{}, part.value.grid[0]}};
  }

  void add(Polynomial& terms, const Monomial& term) const {
    if (std::max(std::abs(term.exponents.x), std::abs(term.exponents.y)) > max_degree) {
      throw InputError("too-large", "an exponent must lie within ±10,000.");
    }
    const auto place = std::partition_point(terms.begin(), terms.end(), [&](const Monomial& each) {
      return comes_before(each.exponents, term.exponents);
    });
    if (place == terms.end() || place->exponents != term.exponents) {
      terms.insert(place, term);
    } else if (field_.less(place->coefficient, term.coefficient)) {
      place->coefficient = term.coefficient;
    }
    if (terms.size() > max_terms) {
      throw InputError("too-large", "multiplied out, this has more than 500 terms, which is the limit.");
    }
  }

  Polynomial sum(Polynomial left, const Polynomial& right) const {
    for (const Monomial& term : right) {
      add(left, term);
    }
    return left;
  }

  Polynomial product(const Polynomial& left, const Polynomial& right) {
    Polynomial value;
    for (const Monomial& a : left) {
      for (const Monomial& b : right) {
        add(value, {a.exponents + b.exponents, a.coefficient + b.coefficient});
      }
    }
    if (left.size() > 1 && right.size() > 1) {
      if (out_.products.size() < most_products_shown && left.size() * right.size() <= most_pairs_shown) {
        out_.products.push_back({left, right, value});
      } else {
        out_.has_more_products = true;
      }
    }
    return value;
  }

  Polynomial power(const Polynomial& base, const Number& exponent) {
    if (exponent > max_degree || exponent < -max_degree) {
      throw InputError("too-large", "an exponent must lie within ±10,000.");
    }
    if (!exponent.is_inline_integer()) {
      throw InputError("bad-exponent", "an exponent in a polynomial is a whole number.");
    }
    const std::int64_t n = exponent.inline_numerator();
    if (base.size() == 1) {
      const Monomial& term = base.front();
      return sum({}, {{{term.exponents.x * n, term.exponents.y * n}, term.coefficient * n}});
    }
    if (n < 0) {
      throw InputError("bad-exponent", "only a single term other than 𝟘 has a negative power.");
    }
    Polynomial value{{{}, 0}};
    for (std::int64_t k = 0; k < n && !value.empty(); ++k) {
      value = product(value, base);
    }
    return value;
  }

  const AnySemifield& field_;
  Expansion& out_;
};

}  // namespace

Expansion expand(const std::string& line, const std::string& semifield) {
  if (!semifield.ends_with("-plus")) {
    throw error_at({"semifield"}, "unknown-value", "a polynomial is solved in max-plus or min-plus.");
  }
  const syntax::Expression expression{
      without_frame(line), semifield, {{"x", {}}, {"y", {}}, {"X", {}}, {"Y", {}}}};
  Expansion expansion{syntax::parse(expression, dialect), {semifield}};
  const AnySemifield field(semifield);
  Expander expander(field, expansion);
  std::vector<Polynomial> values;
  for (const Part& part : expansion.parts) {
    try {
      values.push_back(expander.value_of(part, values));
    } catch (const InputError& error) {
      throw syntax::error_in_line(dialect.field, expression.line, part.position, error.code(),
                                  {error.what()});
    }
  }
  expansion.terms = std::move(values.back());
  if (expansion.terms.empty()) {
    throw error_at({"polynomial"}, "zero-entry",
                   "every coefficient is the semifield’s zero 𝟘, so no term leads anywhere.");
  }
  return expansion;
}

}  // namespace tropical::polynomial
