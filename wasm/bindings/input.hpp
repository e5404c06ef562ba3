#pragma once

#include <emscripten/val.h>

#include <string>

#include "algebra/entry_reading.hpp"
#include "algebra/grid.hpp"
#include "problems/problem.hpp"

// From JavaScript to the core. The shapes read here are declared in wasm/api/core.ts.
namespace tropical::bindings {

using emscripten::val;

Grid read_table(const val& table, const EntryReader& reader);
Problem read_problem(const val& request);
Options read_options(const val& options);

// JavaScript counts from 1.
Indices read_indices(const val& array);

}  // namespace tropical::bindings
