#include "tropical/algebra/misread_product.hpp"

namespace tropical {
namespace {

Number misread_entry(const AnySemifield& field, const Numbers& row, const Numbers& column,
                     Misreading misreading) {
  Number total = misreading.ordinary_sum ? Number(0) : field.zero();
  for (std::size_t l = 0; l < row.size(); ++l) {
    if (field.is_zero(row[l]) || field.is_zero(column[l])) {
      continue;
    }
    const Number term = misreading.ordinary_times ? row[l] * column[l] : field.times(row[l], column[l]);
    if (misreading.ordinary_sum) {
      total = total + term;
    } else if (field.less(total, term)) {
      total = term;
    }
  }
  return total;
}

}  // namespace

Grid misread_product(const AnySemifield& field, const Grid& a, const Grid& b, Misreading misreading) {
  require_product_shapes(a, b);
  Grid product(a.rows(), b.cols(), Numbers(a.rows() * b.cols()));
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < b.cols(); ++j) {
      product.set(i, j, misread_entry(field, a.row(i), b.column(j), misreading));
    }
  }
  return product;
}

}  // namespace tropical
