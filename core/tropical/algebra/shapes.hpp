#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>

#include "tropical/dense/grid.hpp"

namespace tropical {

// Each throws an InputError with the code "shape-mismatch".

void require_square(const std::string& name, const Grid& matrix);
void require_length(const std::string& name, const Grid& vector, std::size_t length, const std::string& why);
void require_equal_shapes(const Grid& a, const Grid& b);
void require_product_shapes(const Grid& a, const Grid& b);
Grid grid_of(std::initializer_list<std::initializer_list<Number>> rows);

}  // namespace tropical
