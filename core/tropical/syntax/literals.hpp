#pragma once

#include <optional>

#include "tropical/algebra/entry_reading.hpp"
#include "tropical/dense/grid.hpp"
#include "tropical/syntax/cursor.hpp"

namespace tropical::syntax {

inline constexpr std::string_view minus_signs = "- − – ";

// Each reads what begins at the cursor. Where that is something else, it gives nothing and does not move.

// "-7/3", "1e3", "-inf", "ε", "𝟘" or "𝟙", as an element of the semifield.
std::optional<Number> take_scalar(Cursor& cursor, std::string_view semifield);

// "[4 1; 2 0]", with commas or line breaks, or "[[4, 1], [2, 0]]".
std::optional<Grid> take_matrix(Cursor& cursor, std::string_view semifield);

// An ordinary number with its sign. A fraction counts as one only if `fractions` is set.
std::optional<Number> take_number(Cursor& cursor, bool fractions);

// "¹⁰⁰" or "⁻¹".
std::optional<Number> take_superscript(Cursor& cursor);

}  // namespace tropical::syntax
