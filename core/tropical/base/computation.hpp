#pragma once

#include <cstddef>
#include <functional>
#include <limits>

namespace tropical {

// What one run of the solver may do, and what it has done. Each thread uses its own.
class Computation {
 public:
  // Hears how far a long loop is, from 0 to 1.
  std::function<void(double fraction)> on_progress;

  // A few seconds of work, counted in ⊕⊗ pairs of 64-bit integers.
  static constexpr double usual_patience = 0x1p28;

  // Arithmetic is exact, however long it takes, until this is called. After it, a product or star that fits
  // no whole lanes, and would cost more than `patience` in rationals, is computed in floating point.
  void allow_rounding(double patience = usual_patience) { patience_ = patience; }
  bool is_exact() const { return is_exact_; }

  // Once a result is inexact, no wait would make it exact again.
  bool may_round(double work) const { return !is_exact_ || work > patience_; }
  void note_rounding() { is_exact_ = false; }

  void report_progress(std::size_t done, std::size_t total) const {
    constexpr std::size_t worth_reporting = 128;
    if (on_progress && total >= worth_reporting) {
      on_progress(static_cast<double>(done) / static_cast<double>(total));
    }
  }

 private:
  double patience_ = std::numeric_limits<double>::infinity();
  bool is_exact_ = true;
};

}  // namespace tropical
