// Dense matrices for tests and the benchmark, and max-plus by its definition in plain doubles.

export function denseOf(rows, cols, entry) {
  const data = new Float64Array(rows * cols);
  for (let index = 0; index < data.length; index++)
    data[index] = entry(Math.floor(index / cols), index % cols);
  return { rows, cols, data };
}

export const mapped = (matrix, change) => ({ ...matrix, data: matrix.data.map(change) });

export function productEntry(a, b, i, j) {
  let sum = Number.NEGATIVE_INFINITY;
  for (let k = 0; k < a.cols; k++) sum = Math.max(sum, a.data[i * a.cols + k] + b.data[k * b.cols + j]);
  return sum;
}

export const plainProduct = (a, b) => denseOf(a.rows, b.cols, (i, j) => productEntry(a, b, i, j));

/** Floyd–Warshall, for a C with no positive cycle. */
export function plainStar({ rows: n, data: arcs }) {
  const star = denseOf(n, n, (i, j) => (i === j ? 0 : arcs[i * n + j]));
  const { data } = star;
  for (let k = 0; k < n; k++) {
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++)
        data[i * n + j] = Math.max(data[i * n + j], data[i * n + k] + data[k * n + j]);
    }
  }
  return star;
}

/** The greatest spread of Ax over all x, which is the widest range within one column. */
export function widestColumn({ rows, cols, data }) {
  let widest = 0;
  for (let j = 0; j < cols; j++) {
    const column = Array.from({ length: rows }, (_, i) => data[i * cols + j]);
    widest = Math.max(widest, Math.max(...column) - Math.min(...column));
  }
  return widest;
}

/** Whole numbers of both signs with no positive cycle, since one x satisfies Cx ≤ x. */
export function feasibleDense(random, n, most, chanceOfZero = 0) {
  const x = Array.from({ length: n }, () => random.between(0, most));
  return denseOf(n, n, (i, j) =>
    random.chance(chanceOfZero) ? Number.NEGATIVE_INFINITY : x[i] - x[j] - random.between(0, most),
  );
}
