import type { KatexOptions } from "katex";
import { tex } from "./phrase.ts";

// KaTeX draws \mathbb{0} like 0, and in this subject they are different numbers.
const outlined = (digit: number) => tex`\html@mathml{\htmlClass{outlined}{${digit}}}{\char"1D7D${8 + digit}}`;

/** How KaTeX reads our TeX. It writes into the macros, so each call gets its own. */
export function katexOptions(): KatexOptions {
  return {
    macros: { "\\zero": outlined(0), "\\one": outlined(1) },
    throwOnError: false,
    strict: false,
    // A lesson's TeX is its author's, and may reach no other class.
    trust: (context) => context.command === "\\htmlClass" && context.class === "outlined",
  };
}
