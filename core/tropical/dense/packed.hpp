#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "tropical/kernels/lanes.hpp"
#include "tropical/number/long.hpp"
#include "tropical/number/number.hpp"
#include "tropical/number/semifield.hpp"

// Between matrices and the kernels: which lanes the data allows, and the way there and back.
namespace tropical::dense {

// A semifield, as far as packing cares. The kernels maximize, so a min semifield has the sign −1.
struct Flavor {
  bool is_plus;
  double sign;
};

template <Semifield S>
inline constexpr Flavor flavor_of{S::is_plus, S::is_max ? 1 : -1};

// What entry a lane stands for, once it is multiplied by the sign.
enum class Coding {
  narrow,     // A 32-bit integer, over the scale.
  wide,       // A whole double, over the scale.
  extended,   // Close to a 128-bit integer, which is kept beside it, over the long scale.
  printed,    // The decimal that the double prints as.
  logarithm,  // Ten to its power, to 12 digits.
};

// A matrix as the kernels read it: mostly 4 or 8 bytes an entry, where a Number takes 16 or more.
struct Packed {
  // All lanes start at 0.
  Packed(std::size_t row_count, std::size_t column_count, Coding lane_coding, double lane_sign);

  // A copy of the lanes, with all that is known of them.
  Packed clone() const;

  std::size_t size() const { return rows * cols; }
  bool is_whole() const { return coding == Coding::narrow || coding == Coding::wide; }

  // A lane of either width as a double, with −∞ for 𝟘.
  double lane(std::size_t index) const {
    if (coding != Coding::narrow) {
      return lanes<double>()[index];
    }
    const std::int32_t value = lanes<std::int32_t>()[index];
    return value == kernels::Lanes<std::int32_t>::zero ? kernels::Lanes<double>::zero : value;
  }

  void set_lane(std::size_t index, double value);

  Number entry(std::size_t index) const;
  double nearest_double(std::size_t index) const;
  std::string text(std::size_t index) const;  // As entry(index).to_string(), with no Number on the way.

  // Nothing for an entry that is infinite or too long.
  std::optional<LongFraction> fraction(std::size_t index) const;

  // Sets `bound` from the lanes.
  void measure();

  // The lane type must be that of the coding.
  template <class Lane>
  Lane* lanes() {
    return static_cast<Lane*>(memory_.get());
  }

  template <class Lane>
  const Lane* lanes() const {
    return static_cast<const Lane*>(memory_.get());
  }

  // The exact values of extended lanes.
  Long* longs() { return lanes<Long>() + long_offset(); }
  const Long* longs() const { return lanes<Long>() + long_offset(); }

  template <class Lane>
  kernels::View<Lane> view() {
    return {lanes<Lane>(), rows, cols, cols};
  }

  template <class Lane>
  kernels::View<const Lane> view() const {
    return {lanes<Lane>(), rows, cols, cols};
  }

  // Calls `work` with a lane of the type in use, as a tag.
  template <class Work>
  auto with_lane_type(Work work) const {
    return coding == Coding::narrow ? work(std::int32_t{}) : work(double{});
  }

  std::size_t rows;
  std::size_t cols;
  Coding coding;
  double sign;
  double scale = 1;
  Long long_scale = 1;
  double bound = 0;  // No lane but 𝟘 has a greater magnitude.

 private:
  struct Release {
    void operator()(void* memory) const { ::operator delete(memory); }
  };

  LongFraction exact(std::size_t index) const;
  std::size_t bytes() const;
  std::size_t long_offset() const { return (size() + kernels::padding + 1) / 2; }

  std::unique_ptr<void, Release> memory_;
};

}  // namespace tropical::dense
