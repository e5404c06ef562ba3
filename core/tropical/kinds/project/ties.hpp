#pragma once

#include <cstddef>
#include <vector>

#include "tropical/algebra/sparse_matrix.hpp"

// A plan can have n² families, as a chain of milestones does. These two count them without meeting each.
namespace tropical::project {

struct NestedRow {
  std::size_t node;
  std::size_t depth;
};

// The rows as a forest, in preorder. A path of arcs that x meets with equality leads from each parent to its
// child, so the child's row of C*, less its x, is at least the parent's, and mostly the same.
std::vector<NestedRow> nested(const Indices& rows, const SparseMatrix& c, const Numbers& x);

// Each column has a lead, which may change. A row asks for one lead, and ties with all columns that have it.
class TieTally {
 public:
  TieTally(Numbers asked_leads, std::size_t columns);

  void set_lead(std::size_t column, const Number& lead) { move(column, group_with(lead)); }

  // Says whether the row has a tie.
  bool add_row(const Number& asked_lead);

  // For each column, with how many rows it tied.
  Indices totals() &&;

 private:
  std::size_t group_with(const Number& lead) const;
  void move(std::size_t column, std::size_t group);

  Numbers leads_;  // Descending, one for each group. A last group holds the columns with any other.
  Indices columns_in_;
  Indices rows_in_;
  Indices group_of_;
  Indices totals_;  // Less the rows that the column's group had when it joined, so one may wrap below zero.
};

}  // namespace tropical::project
