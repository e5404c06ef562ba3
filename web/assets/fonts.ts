/** The KaTeX fonts that our formulas use. They are renamed, so as not to touch a host's own KaTeX. */
export const fonts = [
  { file: "KaTeX_Main-Regular", family: "Tropical_Main", style: "normal", isCommon: true },
  { file: "KaTeX_Math-Italic", family: "Tropical_Math", style: "italic", isCommon: true },
  ...[1, 2, 3, 4].map((size) => ({
    file: `KaTeX_Size${size}-Regular`,
    family: `Tropical_Size${size}`,
    style: "normal",
    isCommon: false,
  })),
];
