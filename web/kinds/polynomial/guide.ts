import type { Guide } from "../../components/guide.ts";
import { formula, paragraph, say, tex } from "../../report/phrase.ts";

export const polynomialGuide: Guide = {
  group: "algebra",
  question: "Where does this polynomial bend?",
  explanation:
    "The roots of a polynomial in x, or the curve of one in x and y, drawn beside its Newton polygon.",
  statements: {
    Duality: {
      text: [
        paragraph(say`Lift the exponents of each term to the height of its coefficient. Some terms lead together at a point
          exactly when they lie on one face of the upper hull, or in min-plus of the lower hull.`),
        paragraph(
          say`So each corner of the hull is a region, each side is a root or an edge, and each cell is a vertex.`,
        ),
      ],
    },
    Factorization: {
      text: [
        paragraph(say`Let $c$ be the coefficient of the highest power, and $k$ the lowest exponent. If the finite roots are
          $r_i$, with multiplicities $m_i$, then for every finite $x$,`),
        formula(tex`p(x) = c\,x^{k}(x \oplus r_1)^{m_1}(x \oplus r_2)^{m_2} \cdots`),
        paragraph(
          say`Both sides have the same corners, change slope by the same amounts, and end with the same term.`,
        ),
      ],
    },
    Balancing: {
      text: [
        paragraph(
          say`At a vertex, the primitive directions of the edges, each times its weight, add up to $(0, 0)$.`,
        ),
        paragraph(
          say`They are the sides of the vertex’s cell, turned through a right angle, and the sides of a polygon close up.`,
        ),
      ],
    },
  },
};
