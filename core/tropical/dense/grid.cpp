// WASM flags: -sINLINING_LIMIT=0
#include "tropical/dense/grid.hpp"

#include <atomic>
#include <cstdint>
#include <new>

#include "tropical/base/error.hpp"
#include "tropical/base/work.hpp"
#include "tropical/dense/packed.hpp"

namespace tropical {

Numbers room_for(std::size_t rows, std::size_t cols) {
  Numbers numbers;
  if (std::uint64_t{rows} * cols > numbers.max_size()) {
    throw std::bad_alloc();
  }
  numbers.reserve(rows * cols);
  return numbers;
}

Grid Grid::filled(std::size_t rows, std::size_t cols, const Number& fill) {
  Numbers entries = room_for(rows, cols);
  while (entries.size() < rows * cols) {
    entries.push_back(fill);
  }
  return {rows, cols, std::move(entries)};
}

Grid::Grid(std::size_t rows, std::size_t cols, Numbers entries)
    : rows_(rows), cols_(cols), storage_(std::make_shared<Storage>(Storage{std::move(entries)})) {
  if (storage_->entries.size() != size()) {
    throw InputError("shape-mismatch", "A matrix of " + shape() + " was given " +
                                           std::to_string(storage_->entries.size()) + " entries.");
  }
}

Grid::Grid(std::shared_ptr<const dense::Packed> packed)
    : rows_(packed->rows),
      cols_(packed->cols),
      storage_(std::make_shared<Storage>(Storage{{}, std::move(packed)})) {}

std::string Grid::shape() const { return std::to_string(rows_) + " × " + std::to_string(cols_); }

Number Grid::operator[](std::size_t index) const {
  constexpr double steps_to_read = 8;
  work::spend(steps_to_read);
  return packed() ? packed()->entry(index) : storage_->entries[index];
}

double Grid::nearest_double(std::size_t index) const {
  return packed() ? packed()->nearest_double(index) : storage_->entries[index].to_double();
}

Numbers Grid::slice(std::size_t first, std::size_t count, std::size_t step) const {
  Numbers result = room_for(count, 1);
  for (std::size_t i = 0; i < count; ++i) {
    result.push_back((*this)[first + i * step]);
  }
  return result;
}

void Grid::set(std::size_t i, std::size_t j, Number value) {
  if (storage_.use_count() > 1 || packed()) {
    *this = Grid(rows_, cols_, entries());
  }
  // Another thread may have read these entries just before it let go of its copy.
  std::atomic_thread_fence(std::memory_order_acquire);
  storage_->entries[i * cols_ + j] = std::move(value);
}

}  // namespace tropical
