#include "input.hpp"

#include <emscripten/bind.h>

#include <algorithm>
#include <cmath>
#include <string_view>
#include <utility>
#include <vector>

namespace tropical::bindings {
namespace {

// The entries of a table that are not doubles, in order, each ended by a line feed.
class Texts {
 public:
  explicit Texts(std::string joined) : joined_(std::move(joined)) {}

  std::string_view next() {
    const std::size_t end = joined_.find('\n', start_);
    if (end == std::string::npos) {
      return "NaN";
    }
    const std::size_t start = std::exchange(start_, end + 1);
    return std::string_view(joined_).substr(start, end - start);
  }

 private:
  std::string joined_;
  std::size_t start_ = 0;
};

Number read_entry(double value, Texts& texts, const EntryReader& reader) {
  if (std::isnan(value)) {
    return reader.read(texts.next());
  }
  if (const auto decimal = short_decimal(value)) {
    return reader.admit(*decimal);
  }
  return reader.read(val::global("String")(value).as<std::string>());
}

}  // namespace

Grid read_table(const val& table, const EntryReader& reader) {
  const auto rows = table["rows"].as<std::size_t>();
  const auto cols = table["cols"].as<std::size_t>();
  const val data = table["data"];
  Texts texts(table["texts"].as<std::string>());
  Numbers entries;
  entries.reserve(rows * cols);
  std::vector<double> chunk;
  try {
    while (entries.size() < rows * cols) {
      chunk.resize(std::min<std::size_t>(rows * cols - entries.size(), 8192));
      val(emscripten::typed_memory_view(chunk.size(), chunk.data()))
          .call<void>("set", data.call<val>("subarray", entries.size(), entries.size() + chunk.size()));
      for (const double value : chunk) {
        entries.push_back(read_entry(value, texts, reader));
      }
    }
  } catch (const InputError& error) {
    const auto rank = table["rank"].as<int>();
    const Where where{table["name"].as<std::string>(), rank > 0 ? entries.size() / cols + 1 : 0,
                      rank > 1 ? entries.size() % cols + 1 : 0};
    throw error_at(where, error.code(), error.what());
  }
  return {rows, cols, std::move(entries)};
}

Problem read_problem(const val& request) {
  Problem problem{request["kind"].as<std::string>(), request["semifield"].as<std::string>(),
                  request["minimize"].as<bool>()};
  const EntryReader reader(problem.semifield);
  for (const val& table : emscripten::vecFromJSArray<val>(request["tables"])) {
    problem.fields.emplace(table["name"].as<std::string>(), read_table(table, reader));
  }
  return problem;
}

Options read_options(const val& options) {
  return {options["steps"].as<bool>(),
          {options["firstFamily"].as<std::size_t>() - 1, options["maxFamilies"].as<std::size_t>()},
          options["derivedFamily"].as<std::size_t>() - 1};
}

Indices read_indices(const val& array) {
  Indices indices = emscripten::vecFromJSArray<std::size_t>(array);
  for (std::size_t& index : indices) {
    --index;
  }
  return indices;
}

}  // namespace tropical::bindings
