#pragma once

#include <optional>
#include <vector>

#include "tropical/algebra/arcs.hpp"
#include "tropical/derivation/explanation.hpp"
#include "tropical/derivation/inputs.hpp"
#include "tropical/syntax/parser.hpp"

namespace tropical::expression {

using syntax::Expression;
using syntax::Part;

struct Calculation {
  std::vector<Part> parts;  // How the line was read. Each part's id is an input's name or a step's id.
  Inputs inputs;            // The variables that it uses, and its literals.
  Derivation steps = {};
  StepValue value = {};
  std::optional<Cycle> divergence = {};  // In place of a value, if a star diverges.
  std::size_t diverging_part = 0;
};

Calculation calculate(const Expression& expression, const Options& options);

// How an entry of one of this kind's steps came about.
Explanation explain(std::string_view semifield, const EntryQuery& query);

}  // namespace tropical::expression
