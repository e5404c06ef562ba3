#include "input.hpp"

#include <emscripten/bind.h>

#include <algorithm>
#include <cmath>
#include <string_view>
#include <utility>
#include <vector>

#include "float64_array.hpp"

namespace tropical::bindings {
namespace {

// The entries of a table that are not doubles, in order, each ended by a line feed.
class Texts {
 public:
  // Embind's own conversion would write through a null pointer if there were no memory for a long text.
  explicit Texts(const val& joined) {
    if (joined["length"].as<std::size_t>() > 0) {
      const val bytes = val::global("TextEncoder").new_().call<val>("encode", joined);
      joined_.resize(bytes["length"].as<std::size_t>());
      val(emscripten::typed_memory_view(joined_.size(), joined_.data())).call<void>("set", bytes);
    }
  }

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

// Smaller tables gain nothing from staying packed.
constexpr std::size_t least_packed_size = 256;

// Reads the entries from index `first` on, one by one.
Numbers read_entries(const val& table, const EntryReader& reader, std::size_t first) {
  const auto cols = table["cols"].as<std::size_t>();
  const std::size_t size = table["rows"].as<std::size_t>() * cols;
  const Float64Array data(table["data"]);
  Texts texts(table["texts"]);
  Numbers entries;
  entries.reserve(size - first);
  std::size_t next = first;
  try {
    while (next < size) {
      std::vector<double> piece(std::min<std::size_t>(size - next, 8192));
      data.read(next, piece);
      for (const double value : piece) {
        entries.push_back(std::isnan(value) ? reader.read(texts.next())
                                            : reader.admit(Number::printed(value)));
        ++next;
      }
    }
  } catch (const InputError& error) {
    const auto rank = table["rank"].as<int>();
    const Where where{table["name"].as<std::string>(), rank > 0 ? next / cols + 1 : 0,
                      rank > 1 ? next % cols + 1 : 0};
    throw error_at(where, error.code(), error.what());
  }
  return entries;
}

}  // namespace

Grid read_table(const val& table, const EntryReader& reader) {
  const auto rows = table["rows"].as<std::size_t>();
  const auto cols = table["cols"].as<std::size_t>();
  std::size_t first = 0;
  if (rows * cols >= least_packed_size && table["texts"]["length"].as<std::size_t>() == 0) {
    const auto packed = dense::read_doubles(Float64Array(table["data"]), rows, cols, reader.flavor());
    if (const auto* grid = std::get_if<Grid>(&packed)) {
      return *grid;
    }
    first = std::get<std::size_t>(packed);  // The reader will refuse this entry, and say why.
  }
  return {rows, cols, read_entries(table, reader, first)};
}

Inputs read_inputs(const val& request) {
  Inputs inputs{request["semifield"].as<std::string>()};
  const EntryReader reader(inputs.semifield);
  for (const val& table : emscripten::vecFromJSArray<val>(request["tables"])) {
    inputs.fields.emplace(table["name"].as<std::string>(), read_table(table, reader));
  }
  return inputs;
}

Computation read_computation(const val& options) {
  Computation computation;
  if (const val listener = options["onProgress"]; !listener.isUndefined()) {
    computation.on_progress = [listener](double fraction) { listener(fraction); };
  }
  return computation;
}

Options read_options(const val& options) {
  return {options["steps"].as<bool>(),
          {options["firstFamily"].as<std::size_t>() - 1, options["maxFamilies"].as<std::size_t>()},
          options["derivedFamily"].as<std::size_t>() - 1,
          read_computation(options)};
}

Indices read_indices(const val& array) {
  Indices indices = emscripten::vecFromJSArray<std::size_t>(array);
  for (std::size_t& index : indices) {
    --index;
  }
  return indices;
}

}  // namespace tropical::bindings
