// Fills in a lesson's {{computed values}}, so that no result in it is typed by hand.
import { quote, TropicalError } from "../../../wasm/api/errors.ts";
import { asRows } from "../../../wasm/api/explanation.ts";
import type { StepValue } from "../../../wasm/api/results.ts";
import type { Notation } from "../../report/notation.ts";
import { type Phrase, tex } from "../../report/phrase.ts";
import { computedValue, splitFormulas } from "./markup.ts";
import { calculate, isIndices, lookUp, type Scope } from "./scope.ts";

function valueTex(value: StepValue, notation: Notation): string {
  if (isIndices(value)) return value.join(tex`,\ `);
  const rows = asRows(value);
  const spell = (entry: string | null) => (entry === null ? tex`\text{free}` : notation.value(entry));
  if (rows.flat().length === 1) return spell(rows[0]?.[0] ?? null);
  if (rows.every((row) => row.length === 1)) return notation.vector(rows.flat(), rows.length);
  return tex`\begin{pmatrix}${rows.map((row) => row.map(spell).join(" & ")).join(tex` \\ `)}\end{pmatrix}`;
}

/** "A x" gives its value. "A x = d" is a claim, shown only if it is true, and a last "=" adds the value to it. */
async function computedTex(scope: Scope, source: string): Promise<string> {
  const named = lookUp(scope, source.trim());
  if (named !== undefined) return valueTex(named, scope.notation);
  const lines = source.split("=").map((line) => line.trim());
  const sides = await Promise.all(lines.filter(Boolean).map((line) => calculate(scope, line)));
  const values = sides.map(({ result }) => valueTex(result.value as StepValue, scope.notation));
  const other = values.findIndex((value) => value !== values[0]);
  if (other > 0) {
    const message = `${quote(lines[0] ?? "")} and ${quote(lines[other] ?? "")} are not equal.`;
    throw new TropicalError("false-claim", message);
  }
  const spelled = lines.length > 1 ? sides.map((side) => side.wording.asRead?.(side)) : [];
  return [...spelled, ...(lines.length === 1 || lines.at(-1) === "" ? values.slice(0, 1) : [])].join(" = ");
}

export async function filledIn(scope: Scope, source: string): Promise<string> {
  const pieces = source.split(computedValue).map(async (piece, index, all) => {
    if (index % 2 === 0) return piece;
    const value = await computedTex(scope, piece);
    // Braces keep a subscript together, but would stop a long claim from breaking across lines.
    return /[_^]$/.test(all[index - 1] ?? "") || !piece.includes("=") ? `{${value}}` : value;
  });
  return (await Promise.all(pieces)).join("");
}

export function phraseOf(scope: Scope, text: string): Promise<Phrase> {
  return Promise.all(
    splitFormulas(text).map(async (piece) =>
      typeof piece === "string" ? piece : { tex: await filledIn(scope, piece.source) },
    ),
  );
}
