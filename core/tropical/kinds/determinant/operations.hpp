#pragma once

#include "tropical/derivation/explanation.hpp"

namespace tropical::determinant {

namespace operations {

using namespace tropical::operations;

inline constexpr Operation weights{"weights"};
inline constexpr Operation assignment{"assignment"};
inline constexpr Operation weight{"weight"};
inline constexpr Operation row_potentials{"row-potentials"};
inline constexpr Operation column_potentials{"column-potentials"};
inline constexpr Operation reduced{"reduced"};
inline constexpr Operation bound{"bound"};
inline constexpr Operation another{"another"};
inline constexpr Operation crowded{"crowded"};

}  // namespace operations

// All permutations of n columns, in the order of a dictionary.
std::vector<Indices> permutations_of(std::size_t n);

// How an entry of one of this kind's steps came about.
Explanation explain(std::string_view semifield, const EntryQuery& query);

}  // namespace tropical::determinant
