// The paper's three examples, with every value that it prints. The least spreads were found by linear programming.
const A = [
  [4, 1, 1],
  [2, 2, 0],
  [0, 1, 3],
];
const C = [
  [null, -2, 1],
  [0, null, 2],
  [-1, null, null],
];
const starSteps = {
  "power-2": "0 -inf 0; 1 -2 1; -inf -3 0",
  "power-3": "-1 -2 1; 0 -1 2; -1 -inf -1",
  trace: "0",
  star: "0 -2 1; 1 0 2; -1 -3 0",
};

export const paperExamples = [
  {
    problem: { problem: "finish-spread", A },
    steps: {
      conjugate: "-4 -2 0; -1 -2 -1; -1 0 -3",
      product: "0 2 4; 1 0 2; 2 3 0",
      delta: "4",
      scores: "4 1 3",
      k: "1",
      s: "3",
      bounds: "0 -1 -3",
      x: "0 -1 -3",
      y: "4 2 0",
    },
    pairs: [[1, 3]],
    leastSpread: "0",
  },
  {
    problem: { problem: "start-spread", C },
    steps: {
      ...starSteps,
      conjugate: "0 -1 1; 2 0 3; -1 -2 0",
      product: "0 -1 1; 2 0 3; -1 -2 0",
      delta: "3",
      scores: "2 3 2",
      k: "2",
      s: "3",
      bounds: "1 3 0",
      x: "1 3 0",
    },
    pairs: [[2, 3]],
    leastSpread: "2",
  },
  {
    problem: { problem: "finish-spread", A, C },
    steps: {
      ...starSteps,
      D: "4 2 5; 3 2 4; 2 1 3",
      conjugate: "-4 -3 -2; -2 -2 -1; -5 -4 -3",
      product: "0 1 2; 0 0 1; -1 -1 0",
      delta: "2",
      scores: "2 1 2",
      k: "1 3",
      s: "3",
      bounds: "-2 -1 -3",
      x: "-2 -1 -3",
      y: "2 1 0",
    },
    pairs: [
      [1, 3],
      [3, 3],
    ],
    leastSpread: "1",
  },
];

/** A scalar, vector or matrix in the short form used above. */
export function show(value) {
  if (!Array.isArray(value)) return String(value);
  return value.map(show).join(Array.isArray(value[0]) ? "; " : " ");
}
