import type { Key, LineField } from "../../components/editor/line.ts";

const keys: Key[] = [
  { face: "\\oplus", name: "Sum, or type +", before: " ⊕ " },
  { face: "\\otimes", name: "Product, or type *", before: " ⊗ " },
  { face: "A^{n}", name: "Power, or type ^", before: "^" },
  { face: "A^{*}", name: "Kleene star, or type ^*", before: "^*" },
  { face: "A^{+}", name: "Kleene plus, or type ^+", before: "^+" },
  { face: "A^{-}", name: "Conjugate transpose, or type ^-", before: "⁻" },
  { face: "A^{T}", name: "Transpose, or type ^T", before: "^T" },
  { face: "\\backslash", name: "Greatest subsolution, or type \\", before: " \\ " },
  { face: "(\\;)", name: "Brackets", before: "(", after: ")" },
  { face: "\\|\\;\\|", name: "Norm, or type norm()", before: "norm(", after: ")" },
  { face: "\\mathrm{tr}", name: "Trace, or type tr()", before: "tr(", after: ")" },
  { face: "\\mathrm{Tr}", name: "Total trace, or type Tr()", before: "Tr(", after: ")" },
  { face: "\\mathrm{det}", name: "Determinant, or type det()", before: "det(", after: ")" },
  { face: "\\zero", name: "The semifield’s zero, or type eps", before: "𝟘" },
  { face: "\\one", name: "The semifield’s one, or type one", before: "𝟙" },
];

export const expressionLine: LineField = { name: "expression", label: "Expression", keys };
