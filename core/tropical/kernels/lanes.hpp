#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>

// The hot loops. They know only max-plus, on 32-bit integers or on doubles. They are written with the
// compilers' vector types, which become SIMD in WASM and build on any other machine too.
namespace tropical::kernels {

template <class Lane>
struct Lanes;

// 𝟘 + 𝟘 does not overflow. While all other values stay strictly within ±limit, 𝟘 plus one of them is at
// most −limit, and so is still known for 𝟘.
template <>
struct Lanes<std::int32_t> {
  using Vector [[gnu::vector_size(16)]] = std::int32_t;
  static constexpr std::int32_t zero = -(1 << 30);
  static constexpr std::int32_t limit = 1 << 29;
};

// Two whole numbers within ±limit add exactly.
template <>
struct Lanes<double> {
  using Vector [[gnu::vector_size(16)]] = double;
  static constexpr double zero = -std::numeric_limits<double>::infinity();
  static constexpr double limit = 0x1p52;
};

template <class Lane>
using Vector = typename Lanes<Lane>::Vector;

template <class Lane>
inline constexpr std::size_t width = sizeof(Vector<Lane>) / sizeof(Lane);

// Every array is followed by this many spare lanes that hold 0, so no loop has a ragged end.
inline constexpr std::size_t padding = 8;

template <class Lane>
Vector<Lane> load(const Lane* from) {
  Vector<Lane> vector;
  std::memcpy(&vector, from, sizeof vector);
  return vector;
}

template <class Lane>
void store(Lane* to, Vector<Lane> vector) {
  std::memcpy(to, &vector, sizeof vector);
}

inline Vector<std::int32_t> splat(std::int32_t lane) { return Vector<std::int32_t>{lane, lane, lane, lane}; }
inline Vector<double> splat(double lane) { return Vector<double>{lane, lane}; }

template <class Values>
Values greater(Values a, Values b) {
  return a < b ? b : a;
}

// A rectangle within a matrix that is stored row by row.
template <class Lane>
struct View {
  Lane* first;
  std::size_t rows;
  std::size_t cols;
  std::size_t stride;

  Lane* row(std::size_t i) const { return first + i * stride; }

  View part(std::size_t i, std::size_t j, std::size_t row_count, std::size_t column_count) const {
    return {row(i) + j, row_count, column_count, stride};
  }

  operator View<const Lane>() const { return {first, rows, cols, stride}; }
};

}  // namespace tropical::kernels
