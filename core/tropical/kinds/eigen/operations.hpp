#pragma once

#include "tropical/derivation/explanation.hpp"

namespace tropical::eigen {

namespace operations {

using namespace tropical::operations;

inline constexpr Operation traces{"traces"};
inline constexpr Operation radius{"radius"};
inline constexpr Operation components{"components"};
inline constexpr Operation normalize{"normalize"};
inline constexpr Operation column{"column"};
inline constexpr Operation unit{"unit"};
inline constexpr Operation cycle_time{"cycle-time"};

}  // namespace operations

// How an entry of one of this kind's steps came about.
Explanation explain(std::string_view semifield, const EntryQuery& query);

}  // namespace tropical::eigen
