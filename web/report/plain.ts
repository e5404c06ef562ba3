// Our own TeX as Unicode text, for terminals and for screen readers' announcements.
import type { Phrase } from "./phrase.ts";

const greekNames =
  `alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon
  varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega`.split(/\s+/);

/** Greek letters by their names in TeX. */
export const greek = Object.fromEntries(
  [..."αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"].map((letter, index) => [greekNames[index] as string, letter]),
);

const symbols: Record<string, string> = {
  ...greek,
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
  _: "\u0003",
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

function root(index: string | undefined, inside: string): string {
  return `${script("^", index ?? "")}√${/^[\d.]+$/.test(inside) ? inside : `(${inside})`}`;
}

export function texToPlain(source: string): string {
  return source
    .replace(/\\sqrt(?:\[(\d+)\])?\{((?:[^{}]|\{[^{}]*\})*)\}/g, (_, index, inside) => root(index, inside))
    .replace(/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, "$1/$2")
    .replace(/\\bar\{(\w)\}/g, "$1\u0304")
    .replace(/\\([a-zA-Z]+|.)/g, (_, name: string) => symbols[name] ?? (/^[a-z]/i.test(name) ? "" : name))
    .replace(/([_^])(?:\{([^{}]*)\}|(\w))/g, (_, sign, group, letter) => script(sign, group ?? letter))
    .replace(/[{}]/g, "")
    .replaceAll("\u0001", "{")
    .replaceAll("\u0002", "}")
    .replaceAll("\u0003", "_")
    .replace(/ +/g, " ")
    .replaceAll("\u00a0", " ")
    .replaceAll("-", "−")
    .normalize()
    .trim();
}

export function plainText(phrase: Phrase): string {
  return phrase.map((inline) => (typeof inline === "string" ? inline : texToPlain(inline.tex))).join("");
}
