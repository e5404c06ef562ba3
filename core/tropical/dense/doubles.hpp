#pragma once

#include <cstddef>
#include <span>
#include <variant>

#include "tropical/dense/grid.hpp"
#include "tropical/dense/packed.hpp"

// Matrices from and to arrays of doubles, each of which means the decimal that it prints as.
namespace tropical::dense {

// An array that lies outside the core's memory. It is copied in pieces that stay in the cache.
class Doubles {
 public:
  virtual void read(std::size_t offset, std::span<double> piece) const = 0;
  virtual void write(std::size_t offset, std::span<const double> piece) = 0;

 protected:
  ~Doubles() = default;
};

// A packed grid, or the index of the first value that is not in the semifield.
std::variant<Grid, std::size_t> read_doubles(const Doubles& source, std::size_t rows, std::size_t cols,
                                             Flavor flavor);

// Writes the nearest doubles, and says whether they all print as the entries.
// Throws "number-too-large" for an entry beyond their range.
bool write_doubles(const Grid& grid, Doubles& target);

}  // namespace tropical::dense
