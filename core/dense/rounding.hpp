#pragma once

#include <utility>

namespace tropical {

// All arithmetic is exact, however long it takes, except while one of these lives. Then a product or star
// that fits no whole lanes, and would take too long in rationals, is computed in floating point.
class Rounding {
 public:
  // A few seconds of work, counted in ⊕⊗ pairs of 64-bit integers.
  static constexpr double default_patience = 0x1p28;

  explicit Rounding(double patience = default_patience)
      : patience_(patience), outer_(std::exchange(current, this)) {}
  Rounding(const Rounding&) = delete;
  Rounding& operator=(const Rounding&) = delete;
  ~Rounding() { current = outer_; }

  // Once a result is inexact, no wait would make it exact again.
  static bool is_allowed_for(double work) {
    return occurred() || (current != nullptr && work > current->patience_);
  }

  static void note() { current->occurred_ = true; }

  // Whether anything has been rounded since the innermost one began.
  static bool occurred() { return current != nullptr && current->occurred_; }

 private:
  static inline Rounding* current = nullptr;

  double patience_;
  Rounding* outer_;
  bool occurred_ = false;
};

}  // namespace tropical
