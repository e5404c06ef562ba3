#pragma once

#include <span>

#include "tropical/kernels/lanes.hpp"

// Single passes over lanes. Each may run on into the padding.
namespace tropical::kernels {

// Writes sign × value as integer lanes. Returns their greatest magnitude, or ∞ if one is not whole.
// The lanes are of use only if that is within the limit.
double narrow(std::span<const double> values, double sign, std::int32_t* lanes);

// Writes lane ÷ divisor as doubles, with an infinity for 𝟘.
void widen(std::span<const std::int32_t> lanes, double divisor, double* values);

// The greatest magnitude of a lane that is not 𝟘.
template <class Lane>
double magnitude(std::span<const Lane> lanes);

// Writes each j for which factor + row[j] > held[j], and returns how many there are.
std::size_t exceeding(double factor, std::span<const double> row, const double* held, std::uint32_t* found);

// For each column: the greatest term so far, how many rows gave it, and the least entry.
template <class Lane>
struct Tally {
  Lane* best;
  Lane* count;
  Lane* least;
};

// Enters the terms weight + entry, or weight − entry, of one row. An entry that is 𝟘 has the term 𝟘.
template <class Lane>
void tally_row(const Tally<Lane>& tally, std::span<const Lane> row, Lane weight, bool inverted);

}  // namespace tropical::kernels
