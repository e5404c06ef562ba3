#pragma once

#include <cstddef>

namespace tropical {

// Long loops say how far they are, so that a host can show it. No listener, no cost.
using ProgressListener = void (*)(double fraction);
inline ProgressListener progress_listener = nullptr;

inline void report_progress(std::size_t done, std::size_t total) {
  constexpr std::size_t worth_reporting = 128;
  if (progress_listener != nullptr && total >= worth_reporting) {
    progress_listener(static_cast<double>(done) / static_cast<double>(total));
  }
}

}  // namespace tropical
