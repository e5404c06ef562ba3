/** One file's worth of a KaTeX font. Families are renamed, so as not to touch a host's own KaTeX. */
export interface Face {
  /** KaTeX's name for the font that it is cut from. */
  font: string;
  file: string;
  family: string;
  style: string;
  /** The first and last code point of each run of characters that it answers for. */
  ranges: Range[];
  /** Every problem needs it, so it is fetched at once. */
  isCommon: boolean;
}

type Range = [first: number, last: number];

const lastCode = 0xffff;

const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const spaces = " \u00a0\u200b\u2060";

/** The characters of each font that our own formulas use. U+E020 is the stroke of ≠. */
const commonCharacters = {
  "Main-Regular": `${letters}0123456789"()*+,-./:;<=>[\\]{|}ˉΔλ…′→∈−∗∞∣∥≈≤≥⊕⊗⋅⋯⪯\ue020`,
  "Math-Italic": `${letters}αβδελπρστχ`,
  "Size1-Regular": "()[]{}∑⨁⨂",
};

/** The runs of code points that are among the characters, and the runs between them. */
function runsOf(characters: string): { inside: Range[]; outside: Range[] } {
  const inside: Range[] = [];
  for (const code of Array.from(characters, (character) => character.charCodeAt(0)).sort((a, b) => a - b)) {
    const run = inside.at(-1);
    if (run && code <= run[1] + 1) run[1] = code;
    else inside.push([code, code]);
  }
  const outside = inside.map(
    ([, last], index): Range => [last + 1, (inside[index + 1]?.[0] ?? lastCode + 1) - 1],
  );
  return { inside, outside };
}

function face(font: string, part: string, ranges: Range[]): Face {
  const [name, shape] = font.split("-");
  const style = shape === "Italic" ? "italic" : "normal";
  const isCommon = part === "-common" && !font.startsWith("Size");
  return { font, file: name + part, family: `Tropical_${name}`, style, ranges, isCommon };
}

/** A font's two parts do not overlap, so a browser fetches the rest only for a character that needs it. */
export const faces: Face[] = [
  ...Object.entries(commonCharacters).flatMap(([font, characters]) => {
    const { inside, outside } = runsOf(spaces + characters);
    return [face(font, "-common", inside), face(font, "-rest", outside)];
  }),
  ...[2, 3, 4].map((size) => face(`Size${size}-Regular`, "", [[0, lastCode]])),
];
