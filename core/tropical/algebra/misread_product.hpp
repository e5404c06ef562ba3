#pragma once

#include "tropical/algebra/any_semifield.hpp"

namespace tropical {

// Which of the semifield's operations a student takes for the ordinary one.
struct Misreading {
  bool ordinary_sum = false;
  bool ordinary_times = false;
};

// The product that such a student gets, so that an exercise can recognise the slip. Terms with 𝟘 drop out.
Grid misread_product(const AnySemifield& field, const Grid& a, const Grid& b, Misreading misreading);

}  // namespace tropical
