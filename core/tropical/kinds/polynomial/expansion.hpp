#pragma once

#include <string>
#include <vector>

#include "tropical/derivation/inputs.hpp"
#include "tropical/kinds/polynomial/polynomial.hpp"
#include "tropical/syntax/parser.hpp"

namespace tropical::polynomial {

// Two sums, multiplied out.
struct Product {
  Polynomial left;
  Polynomial right;
  Polynomial value;
};

struct Expansion {
  std::vector<syntax::Part> parts;  // How the line was read.
  Inputs literals;                  // The numbers among them, by id.
  bool has_y = false;
  Polynomial terms = {};
  std::vector<Product> products = {};  // The first few that are small enough to show.
  bool has_more_products = false;
};

// Reads a line in x, or in x and y, over max-plus or min-plus. Gives at least one term.
Expansion expand(const std::string& line, const std::string& semifield);

}  // namespace tropical::polynomial
