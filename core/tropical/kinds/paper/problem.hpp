#pragma once

#include <string_view>

#include "tropical/derivation/inputs.hpp"

namespace tropical::paper {

enum class Kind {
  general,        // Maximize q⁻Bx(Ax)⁻p. The inputs are A and B, and optionally p, q and C.
  finish_spread,  // The spread of Ax. The inputs are A, and optionally C.
  start_spread,   // The spread of x. The input is C.
  inequality,     // All x with Cx ≤ x. The input is C.
};

// "finish-spread" and its like. Throws "unknown-value" for any other name.
Kind kind_named(std::string_view name);

struct Problem : Inputs {
  Kind kind;
  bool minimize = false;  // For the two spreads.
};

}  // namespace tropical::paper
