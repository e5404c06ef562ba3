#pragma once

#include <map>
#include <utility>
#include <vector>

#include "tropical/algebra/any_semifield.hpp"

namespace tropical::powers {

// Two different products were too close to be told apart at the precision given.
struct TooClose {};

// A power of a square matrix in a times semifield. 0.999^(10¹²) cannot be written out, so an entry is held as
// how often it uses each entry of the matrix. Logarithms with a bound on their error order such products, and
// ties are settled by factoring, so every comparison is exact.
class LogMatrix {
 public:
  static constexpr std::size_t least_bits = 38;  // As many as doubles give.

  // Logarithms are kept to `bits` binary places.
  LogMatrix(const AnySemifield& field, const Grid& a, std::size_t bits);

  LogMatrix identity() const;
  LogMatrix times(const LogMatrix& other) const;  // Throws TooClose.
  bool agrees_at(const LogMatrix& other, std::size_t index) const;

 private:
  struct Entry {
    bool is_zero = true;
    Number logarithm = {};
    std::map<Number, Number> exponents = {};
  };

  LogMatrix(std::size_t order, Number error)
      : order_(order), entries_(order * order), error_(std::move(error)) {}

  Entry product_entry(const LogMatrix& other, std::size_t i, std::size_t j, const Number& margin) const;

  std::size_t order_;
  std::vector<Entry> entries_;
  Number error_;  // No logarithm is further off.
};

}  // namespace tropical::powers
