// Users' text in LaTeX. It stays readable UTF-8 in the source, and the preamble says how to draw each character
// with the Computer Modern and AMS fonts, which are all that a base installation has in outline.
import { tex } from "../../report/phrase.ts";
import { oneLine } from "../outline.ts";

const escapes: Record<string, string> = {
  "#": tex`\#`,
  "%": tex`\%`,
  "&": tex`\&`,
  $: tex`{\char36}`,
  "<": tex`\textless{}`,
  ">": tex`\textgreater{}`,
  // After \\ or \item these would begin an argument.
  "[": "{[}",
  "*": "{*}",
};

function escaped(character: string): string {
  return escapes[character] ?? tex`\texttt{\char${character === "`" ? 18 : character.charCodeAt(0)}}`;
}

/** Text that prints as it reads, whatever is in it. */
export function latexText(text: string): string {
  // Very long words may break anywhere, in the source too, as TeX limits the length of a line.
  return oneLine(text.normalize())
    .replace(/\S{30,}/gu, (word) => word.replace(/.{10}(?=.)/gu, "$&\n"))
    .replace(/[#%&$<>[*\\{}_^~|"`]/g, escaped)
    .replace(/([-'])(?=\1)/g, "$1{}")
    .replaceAll("\n", "\\allowbreak\n")
    .replace(/(.{200}) (?=\S)/g, "$1\n");
}

/** From "α alpha β beta": each character with its command. */
function commands(pairs: string, spell: (name: string) => string): [string, string][] {
  return [...pairs.matchAll(/(\S) (\S+)/gu)].map(([, character = "", name = ""]) => [character, spell(name)]);
}

/** The letters of the font wncyr, from the given slot on. */
function cyrillic(letters: string, firstSlot: number): [string, string][] {
  return [...letters].map((letter, index) => [letter, tex`\cyrillic{${firstSlot + index}}`]);
}

const drawn = new Map([
  ...commands(
    `α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu µ mu ν nu ξ xi π pi
    ρ rho ς varsigma σ sigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi
    Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega ∞ infty ⊕ oplus ⊗ otimes × times ÷ div · cdot ± pm ≤ le ≥ ge ≠ ne ≈ approx
    ⪯ preceq ∈ in → to ← gets ↔ leftrightarrow ⇒ Rightarrow • bullet ‖ | § mathsection ¶ mathparagraph † dagger
    ✓ checkmark ¥ yen ® circledR 𝟘 zero 𝟙 one`,
    (name) => `\\ensuremath{\\${name}}`,
  ),
  ...commands(
    "ß ss æ ae Æ AE œ oe Œ OE ø o Ø O ł l Ł L ı i … dots – textendash — textemdash ¡ textexclamdown ¿ textquestiondown",
    (name) => `\\${name}`,
  ),
  ...commands(
    "Α A Β B Ε E Ζ Z Η H Ι I Κ K Μ M Ν N Ο O ο o Ρ P Τ T Χ X ‘ ` ’ ' “ `` ” '' „ ,, ‚ , ‐ - ‑ -",
    (same) => `{${same}}`,
  ),
  ...commands(
    tex`− - ° ^\circ ′ ' « \scriptstyle\ll » \scriptstyle\gg`,
    (source) => tex`\ensuremath{${source}}`,
  ),
  ...commands(
    tex`£ \textit{\char36} € \rlap{\kern-.1em=}C đ \rlap{\kern.2em\char22}d Đ \rlap{\raise.3ex\hbox{-}}D © (c)`,
    (source) => tex`\mbox{${source}}`,
  ),
  ...cyrillic("ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя", 0),
  ...cyrillic("АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ", 65),
  ...cyrillic("ЬЪ", 94),
  ...cyrillic("абцдефгхијклмнопчрстувщшыз", 97),
  ...cyrillic("№ьъ", 125),
]);

const accents = new Map(
  commands(
    "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030a r \u030b H \u030c v \u0323 d \u0326 c \u0327 c \u0328 ogonek",
    (name) => `\\${name}`,
  ),
);

const raised = /[⁰¹²³⁴-⁻ⁿᵀ]/u;
const lowered = /[₀-₋ᵢⱼₖ-ₜ]/u;

function accented(accent: string, letter: string): string | undefined {
  const isAbove = !/[cdk]$/.test(accent);
  if (/^[a-z]$/i.test(letter)) return `${accent}{${letter === "i" && isAbove ? tex`\i` : letter}}`;
  const base = [...letter].length === 1 ? drawing(letter) : undefined;
  return base && (isAbove ? tex`\stackaccent{${accent}}{${base}}` : `${accent}{${base}}`);
}

function drawing(character: string): string | undefined {
  if (drawn.has(character)) return drawn.get(character);
  if (/[ -~]/.test(character)) return latexText(character);
  if (/\p{Default_Ignorable_Code_Point}/u.test(character)) return "";
  if (/\p{Zs}/u.test(character)) return "~";
  const parts = [...character.normalize("NFKD")];
  const accent = accents.get(parts.at(-1) ?? "");
  if (parts.join("") === character) return undefined;
  if (accent) return accented(accent, parts.slice(0, -1).join("").normalize());
  const pieces = parts.map((part) => (part === "⁄" ? "/" : drawing(part)));
  if (pieces.includes(undefined)) return undefined;
  const script = raised.test(character)
    ? tex`\textsuperscript`
    : lowered.test(character)
      ? tex`\textsubscript`
      : "";
  return `${script}{${pieces.join("")}}`;
}

/** Preamble lines for each character of the body beyond ASCII. One that the fonts lack prints as its code. */
export function characterDeclarations(body: string): string[] {
  return [...new Set(body.match(/\P{ASCII}/gu))].sort().map((character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return tex`\DeclareUnicodeCharacter{${code}}{${drawing(character) ?? tex`\missingglyph{${code}}`}}`;
  });
}
