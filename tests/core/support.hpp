#pragma once

#include <doctest/doctest.h>

#include <random>
#include <sstream>
#include <string>

#include "tropical/algebra/entry_reading.hpp"
#include "tropical/algebra/matrix.hpp"
#include "tropical/number/root.hpp"

#define ALL_SEMIFIELDS MaxPlus, MinPlus, MaxTimes, MinTimes

TYPE_TO_STRING(tropical::MaxPlus);
TYPE_TO_STRING(tropical::MinPlus);
TYPE_TO_STRING(tropical::MaxTimes);
TYPE_TO_STRING(tropical::MinTimes);

namespace tropical {

// "4 1; . 0", where a dot is 𝟘.
template <Semifield S = MaxPlus>
Matrix<S> matrix(const std::string& text) {
  const EntryReader reader(S::name);
  std::istringstream rows(text);
  Numbers entries;
  std::size_t row_count = 0;
  for (std::string row; std::getline(rows, row, ';'); ++row_count) {
    std::istringstream words(row);
    for (std::string word; words >> word;) {
      entries.push_back(reader.read(word == "." ? "" : word));
    }
  }
  return Matrix<S>(Grid(row_count, entries.size() / row_count, entries));
}

template <class Item, class Show>
std::string joined(const std::vector<Item>& items, Show show_item) {
  std::string text;
  for (const Item& item : items) {
    text += (text.empty() ? "" : " ") + show_item(item);
  }
  return text;
}

inline std::string show(const Number& number) { return number.to_string(); }

inline std::string show(const Numbers& numbers) {
  return joined(numbers, [](const Number& number) { return number.to_string(); });
}

inline std::string show(const Root& root) { return root.to_string(); }

inline std::string show(const Roots& roots) {
  return joined(roots, [](const Root& root) { return root.to_string(); });
}

inline std::string show(const Bounds& bounds) {
  return joined(bounds, [](const auto& bound) { return bound ? bound->to_string() : "free"; });
}

// Counted from 1, as in the paper.
inline std::string show(const Indices& indices) {
  return joined(indices, [](std::size_t index) { return std::to_string(index + 1); });
}

inline std::string show(const Grid& grid) {
  std::string text;
  for (std::size_t i = 0; i < grid.size(); ++i) {
    text += (i > 0 && i % grid.cols() == 0 ? "; " : " ") + grid[i].to_string();
  }
  return text.substr(1);
}

template <Semifield S>
std::string show(const Matrix<S>& m) {
  return show(m.grid());
}

// Seeded, and the same on every platform, which the standard distributions are not.
class Random {
 public:
  explicit Random(unsigned seed) : engine_(seed) {}

  int between(int low, int high) {
    return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1));
  }

  std::size_t size(int most) { return static_cast<std::size_t>(between(1, most)); }

  // Few distinct values, so that ties are common.
  template <Semifield S>
  Scalar<S> scalar(int percent_zero = 0) {
    if (between(1, 100) <= percent_zero) {
      return Scalar<S>::zero();
    }
    const int top = S::is_plus ? between(-3, 3) : between(1, 3);
    return Scalar<S>(Number::fraction(top, between(1, 3)));
  }

  template <Semifield S>
  Matrix<S> matrix(std::size_t rows, std::size_t cols, int percent_zero = 0) {
    return Matrix<S>::generate(rows, cols, [&](auto /*i*/, auto /*j*/) { return scalar<S>(percent_zero); });
  }

 private:
  std::mt19937 engine_;
};

// The InputError that `work` throws, as "code: message".
template <class Work>
std::string error_of(Work work) {
  try {
    work();
  } catch (const InputError& error) {
    return error.code() + ": " + error.what();
  }
  return "no error";
}

}  // namespace tropical
