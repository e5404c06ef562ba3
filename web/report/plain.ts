// Our own TeX as Unicode text, for terminals and for screen readers' announcements.
import type { Phrase } from "./phrase.ts";

const symbols: Record<string, string> = {
  alpha: "α",
  delta: "δ",
  Delta: "Δ",
  lambda: "λ",
  rho: "ρ",
  chi: "χ",
  varepsilon: "ε",
  zero: "𝟘",
  one: "𝟙",
  infty: "∞",
  oplus: " ⊕ ",
  bigoplus: "⊕",
  otimes: " ⊗ ",
  cdot: " · ",
  times: " × ",
  le: " ≤ ",
  ge: " ≥ ",
  ne: " ≠ ",
  approx: " ≈ ",
  preceq: " ⪯ ",
  in: " ∈ ",
  to: " → ",
  backslash: " \\ ",
  dots: "…",
  cdots: "…",
  quad: "\u00a0 ",
  arg: "arg ",
  max: "max",
  min: "min",
  "|": "‖",
  ",": " ",
  ";": " ",
  " ": " ",
  "{": "\u0001",
  "}": "\u0002",
};

const scripts: Record<string, [plain: string, small: string]> = {
  _: ["0123456789ijklms,", "₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₗₘₛ,"],
  "^": ["0123456789-+nmT*", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿᵐᵀ*"],
};

function script(sign: string, content: string): string {
  const [plain = "", small = ""] = scripts[sign] ?? [];
  const letters = [...content].map((letter) => small[plain.indexOf(letter)]);
  return letters.every(Boolean) ? letters.join("") : `${sign}(${content})`;
}

export function texToPlain(source: string): string {
  return source
    .replace(/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, "$1/$2")
    .replace(/\\bar\{(\w)\}/g, "$1\u0304")
    .replace(/\\([a-zA-Z]+|.)/g, (_, name: string) => symbols[name] ?? (/^[a-z]/i.test(name) ? "" : name))
    .replace(/([_^])(?:\{([^{}]*)\}|(\w))/g, (_, sign, group, letter) => script(sign, group ?? letter))
    .replace(/[{}]/g, "")
    .replaceAll("\u0001", "{")
    .replaceAll("\u0002", "}")
    .replace(/ +/g, " ")
    .replaceAll("\u00a0", " ")
    .replaceAll("-", "−")
    .normalize()
    .trim();
}

export function plainText(phrase: Phrase): string {
  return phrase.map((inline) => (typeof inline === "string" ? inline : texToPlain(inline.tex))).join("");
}
