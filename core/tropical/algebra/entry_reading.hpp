#pragma once

#include <string>
#include <string_view>

#include "tropical/base/error.hpp"
#include "tropical/dense/packed.hpp"
#include "tropical/number/number_reading.hpp"
#include "tropical/number/semifield.hpp"

namespace tropical {

// The door through which users' values enter a semifield. Errors have no place; the caller adds it.
class EntryReader {
 public:
  explicit EntryReader(std::string_view semifield) {
    with_semifield(semifield, [this]<Semifield S>(S /*tag*/) {
      name_ = S::name;
      zero_ = S::zero();
      contains_ = S::contains;
      flavor_ = dense::flavor_of<S>;
    });
  }

  dense::Flavor flavor() const { return flavor_; }

  // Empty text is 𝟘.
  Number read(std::string_view text) const { return text.empty() ? zero_ : admit(read_number(text)); }

  Number admit(Number number) const {
    if (!contains_(number) && !(number == zero_)) {
      const std::string rule = number.is_finite() ? "numbers must be positive, and " : "";
      throw InputError("not-in-semifield", number.to_string() + " is not in " + name_ + ": " + rule +
                                               "its zero 𝟘 is " + zero_.to_string() + ".");
    }
    return number;
  }

 private:
  std::string name_;
  Number zero_;
  bool (*contains_)(const Number&) = nullptr;
  dense::Flavor flavor_{};
};

}  // namespace tropical
