#pragma once

#include <emscripten/val.h>

#include <utility>

#include "tropical/dense/doubles.hpp"

namespace tropical::bindings {

// JavaScript's Float64Array, which stays where it is.
class Float64Array final : public dense::Doubles {
 public:
  explicit Float64Array(emscripten::val array) : array_(std::move(array)) {}

  void read(std::size_t offset, std::span<double> piece) const override {
    view_of(piece).call<void>("set", part(offset, piece.size()));
  }

  void write(std::size_t offset, std::span<const double> piece) override {
    part(offset, piece.size()).call<void>("set", view_of(piece));
  }

 private:
  static emscripten::val view_of(std::span<const double> piece) {
    return emscripten::val(emscripten::typed_memory_view(piece.size(), piece.data()));
  }

  emscripten::val part(std::size_t offset, std::size_t count) const {
    return array_.call<emscripten::val>("subarray", offset, offset + count);
  }

  emscripten::val array_;
};

}  // namespace tropical::bindings
