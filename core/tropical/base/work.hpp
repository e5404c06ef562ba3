#pragma once

#include <limits>

// Work is counted in steps, so that a limit means the same on every machine. A step is about a nanosecond.
// Arithmetic on fractions and long numbers, reading a matrix, products, stars and searches for paths count
// themselves. Any other loop that can far outgrow its input calls `spend`.
namespace tropical::work {

namespace detail {
#if defined(__EMSCRIPTEN__) && !defined(__EMSCRIPTEN_PTHREADS__)  // Its linker refuses thread_local there.
inline double steps_left = std::numeric_limits<double>::infinity();
#else
inline thread_local double steps_left = std::numeric_limits<double>::infinity();
#endif
[[noreturn]] void refuse();
}  // namespace detail

// Throws "too-much-work" past the limit. Where the cost is known, spend it first, to be refused at once.
[[gnu::always_inline]] inline void spend(double steps) {
  if ((detail::steps_left -= steps) < 0) {
    detail::refuse();
  }
}

// Limits the work of this thread for as long as it lives. Without one, there is no limit.
class Limit {
 public:
  static constexpr double usual = 5e9;

  explicit Limit(double steps = usual) : outer_(detail::steps_left) { detail::steps_left = steps; }
  Limit(const Limit&) = delete;
  Limit& operator=(const Limit&) = delete;
  ~Limit() { detail::steps_left = outer_; }

 private:
  double outer_;
};

}  // namespace tropical::work
