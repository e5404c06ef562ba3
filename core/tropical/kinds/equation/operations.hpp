#pragma once

#include "tropical/derivation/explanation.hpp"

namespace tropical::equation {

namespace operations {

using namespace tropical::operations;

inline constexpr Operation terms{"terms"};
inline constexpr Operation unmet{"unmet"};
inline constexpr Operation cover{"cover"};
inline constexpr Operation shortfall{"shortfall"};
inline constexpr Operation halfway{"halfway"};
inline constexpr Operation misses{"misses"};

}  // namespace operations

// How an entry of one of this kind's steps came about.
Explanation explain(std::string_view semifield, const EntryQuery& query);

}  // namespace tropical::equation
