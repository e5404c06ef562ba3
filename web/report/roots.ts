// Values that may be irrational, spelled exactly and rounded beside it.
import type { Exact } from "../../wasm/api/results.ts";
import { isLongRoot } from "./formulas.ts";
import type { Notation } from "./notation.ts";
import { tex } from "./phrase.ts";

type Decimals = Readonly<Record<Exact, string>>;

/** A root to four digits. */
export const shortDecimal = (value: Exact, decimals: Decimals): string | undefined =>
  decimals[value]?.replace(/^[\d.]+/, (digits) => String(Number(Number(digits).toPrecision(4))));

const decimalTex = (value: Exact, decimals: Decimals) =>
  shortDecimal(value, decimals)?.replace(/e(-?\d+)$/, tex` \cdot 10^{$1}`);

/** Exact, unless it is a root too long to typeset. */
export function rootTex(value: Exact, decimals: Decimals, n: Notation): string {
  return isLongRoot(value) ? tex`{\approx}${decimalTex(value, decimals)}` : n.value(value);
}

/** "4", or "√2 ≈ 1.414". */
export function withDecimal(value: Exact, decimals: Decimals, n: Notation): string {
  const decimal = isLongRoot(value) ? undefined : decimalTex(value, decimals);
  return rootTex(value, decimals, n) + (decimal ? tex` \approx ${decimal}` : "");
}

/** What follows a vector's symbol: "= (1, √2)ᵀ ≈ (1, 1.414)ᵀ". `null` is a free component. */
export function rootVector(values: readonly (Exact | null)[], decimals: Decimals, n: Notation): string {
  const most = 40;
  const rounded = values.map((value) => value && (decimalTex(value, decimals) ?? value));
  const isLong = values.some((value) => value && isLongRoot(value));
  return [
    ...(isLong ? [] : [`= ${n.vector(values, most)}`]),
    ...(rounded.some((value, i) => value !== values[i]) ? [tex`\approx ${n.vector(rounded, most)}`] : []),
  ].join(" ");
}
