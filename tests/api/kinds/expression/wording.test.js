import assert from "node:assert/strict";
import { test } from "node:test";
import { writeText } from "../../../../web/export/text.ts";
import { reportOn } from "../../../../web/kinds/catalogue.ts";
import { plainText } from "../../../../web/report/plain.ts";
import { engine } from "../../../support/explained.js";

const report = (problem, display) => reportOn(problem, engine.solve(problem), display);
const calculation = (expression, variables) => ({ problem: "expression", expression, variables });
test("a line is typeset as it was read, with the brackets that this needs", async () => {
  const variables = { A: [[0]], B: [[1]], x2: 1, λ: 2, unit_cost: 3 };
  const readings = {
    "((A)) (B^-)": "AB⁻",
    "(A + B)^2^T": "((A ⊕ B)²)ᵀ",
    "A \\ B A": "(A \\ B)A",
    "A B \\ A": "(AB) \\ A",
    "-1 A + λ x2": "(−1) ⊗ A ⊕ λx₂",
    "unit_cost A": "unit_cost ⊗ A",
  };
  for (const [line, reading] of Object.entries(readings)) {
    const { headline } = await report(calculation(line, variables));
    assert.equal(plainText(headline).split(" is ")[0], reading);
  }
});

test("a name in another script stays text, and goes by a letter in formulas", async () => {
  const text = writeText(await report(calculation("Größe + 1", { Größe: 2 })));
  assert.match(text, /M₁ ⊕ 1 = 2/);
  assert.match(text, /M₁ stands for Größe/);
});
