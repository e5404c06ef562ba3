#pragma once

#include "tropical/kinds/powers/solve.hpp"
#include "tropical/kinds/powers/transient.hpp"

// What is worked out for a reader alone: the powers side by side, and the steps.
namespace tropical::powers {

namespace operations {

using namespace tropical::operations;

inline constexpr Operation cyclicity{"cyclicity"};
inline constexpr Operation transient{"transient"};
inline constexpr Operation matrix_power{"matrix-power"};

}  // namespace operations

inline constexpr std::size_t most_in_a_row = 12;

// Whether A is small enough, and its entries short enough.
bool can_show_powers(const Grid& a);

std::vector<ShownPower> shown_powers(const AnySemifield& field, const Grid& a, const Answer& answer,
                                     const Settling& settling);

void record_steps(Derivation& steps, const AnySemifield& field, const Grid& a, const Answer& answer);

}  // namespace tropical::powers
