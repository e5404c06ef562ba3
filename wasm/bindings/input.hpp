#pragma once

#include <emscripten/val.h>

#include <string>

#include "tropical/algebra/entry_reading.hpp"
#include "tropical/dense/grid.hpp"
#include "tropical/derivation/inputs.hpp"

// From JavaScript to the core. The shapes read here are declared in wasm/api/core.ts.
namespace tropical::bindings {

using emscripten::val;

Grid read_table(const val& table, const EntryReader& reader);
Inputs read_inputs(const val& request);
Options read_options(const val& options);
Computation read_computation(const val& options);

// JavaScript counts from 1.
Indices read_indices(const val& array);

}  // namespace tropical::bindings
