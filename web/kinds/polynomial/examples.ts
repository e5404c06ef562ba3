import type { Example } from "../example.ts";
import { lineOf, type Term } from "./words/terms.ts";

const group = "Polynomials and curves";

/** Coefficients on a dome give every term a region. */
function honeycomb(degree: number): string {
  const terms: Term[] = [];
  for (let i = degree; i >= 0; i--) {
    for (let j = degree - i; j >= 0; j--)
      terms.push({ exponents: [i, j], coefficient: String(degree * (i + j) - i * i - i * j - j * j) });
  }
  return lineOf(terms, true);
}

function example(
  id: string,
  title: string,
  polynomial: string,
  shows: string,
  story: string,
  semifield?: "min-plus",
): Example {
  return {
    id,
    group,
    shows,
    story,
    problem: { title, problem: "polynomial", ...(semifield && { semifield }), polynomial },
  };
}

export const polynomialExamples: Example[] = [
  example(
    "cubic-curve",
    "A cubic curve",
    "x^3 ⊕ 3x^2y ⊕ 3xy^2 ⊕ y^3 ⊕ 3x^2 ⊕ 5xy ⊕ 3y^2 ⊕ 3x ⊕ 3y ⊕ 0",
    "A curve with a loop, beside its Newton polygon",
    "Each term is a plane, and the highest one leads. The curve is the map of where the lead changes hands.",
  ),
  example(
    "roots",
    "Roots of a polynomial",
    "(-3)x^4 ⊕ x^3 ⊕ (-1)x^2 ⊕ 2x ⊕ 0",
    "Lines, corners, a double root and an idle term",
    "Each term is a straight line, and the polynomial follows the highest. Its roots are the corners, where one line hands over to the next.",
  ),
  example(
    "tariffs",
    "The cheapest tariff",
    "5x^4 ⊕ 11x^2 ⊕ 20x ⊕ 32",
    "Break-even points, in min-plus",
    "Each tariff has a fixed fee, its coefficient, and a price for each hour, its exponent. A customer wants to know at how many hours another tariff becomes the cheapest.",
    "min-plus",
  ),
  example(
    "two-lines",
    "Two lines that cross",
    "(x ⊕ y ⊕ 0)(x ⊕ 3y ⊕ 2)",
    "A product, whose curve is both of its factors",
    "A product bends wherever one of its factors does. Where the two lines cross, four terms tie, and their cell is no triangle.",
  ),
  example(
    "honeycomb",
    "A honeycomb of degree ten",
    honeycomb(10),
    "Sixty-six coefficients to drag",
    "These coefficients lie on a dome, so every term leads somewhere. Raise one, and its region swallows the neighbours.",
  ),
];
