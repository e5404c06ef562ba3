// Lets the host hear how far a long computation is.
#include "algebra/progress.hpp"

#include <emscripten/bind.h>

namespace tropical::bindings {
namespace {

void listen_to_progress(const emscripten::val& listener) {
  static emscripten::val current = emscripten::val::undefined();
  current = listener;
  progress_listener = [](double fraction) { current(fraction); };
}

}  // namespace

EMSCRIPTEN_BINDINGS(progress) { emscripten::function("listenToProgress", listen_to_progress); }

}  // namespace tropical::bindings
