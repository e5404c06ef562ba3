// The paper's symbols for the inputs and steps of a derivation.
import type { ResultBase } from "../../../../wasm/api/results.ts";
import { tex } from "../../../report/phrase.ts";
import { stepOf } from "../../../report/report.ts";

const fixed: Record<string, string> = {
  star: "C^{*}",
  trace: tex`\mathrm{Tr}(C)`,
  cycle: "w",
  delta: tex`\Delta`,
  scores: tex`\delta`,
  within: "B",
  generators: "G",
  bounds: tex`\bar{u}`,
};

export function symbolOf(name: string, result: ResultBase): string {
  const [first = "A", second = ""] = stepOf(result, name)?.operands ?? [];
  if (name.startsWith("power-")) return `C^{${name.slice("power-".length)}}`;
  if (name === "conjugate") return first === "star" ? "(C^{*})^{-}" : `${first}^{-}`;
  if (name === "product")
    return stepOf(result, name) ? symbolOf(first, result) + symbolOf(second, result) : "M";
  return fixed[name] ?? name;
}

/** An entry with letters for indices, such as a_ij or (AA⁻)_ij. */
export function entryOf(name: string, indices: string, result: ResultBase): string {
  if (name === "star") return `c^{*}_{${indices}}`;
  if (name === "bounds" || name.length === 1) return `${symbolOf(name, result).toLowerCase()}_{${indices}}`;
  return `[${symbolOf(name, result)}]_{${indices}}`;
}
