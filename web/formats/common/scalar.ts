const decimal = String.raw`(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?`;
const canonical = new RegExp(`^(?:-?(?:${decimal}(?:/-?${decimal})?|inf))?$`);

const zero =
  /^(?:[εϵ𝜀𝜖ɛ𝟘𝕆]|eps|epsilon|null|None|nothing|%0|\\(?:var)?epsilon|\\(?:mathbbm?|mathds|Bbb) ?\{?[0O]\}?)$/u;
const infinity = /^(-?)(?:(?:[a-z]+\.|%)?inf(?:inity|32|64)?|∞|oo|\\infty|\\\[Infinity\])$/i;

/** Applied in order, to the text without its outer spaces. */
const respellings: [RegExp, string][] = [
  [/[\u00ad\u200b-\u200f\u202a-\u202e\u2060]/g, ""],
  [/[−–—‐‑‒﹣－]/g, "-"],
  [/^\$(.*)\$$|^(.+)ₜ$/, "$1$2"],
  [/^(?:np\.|numpy\.)NINF$/, "-inf"],
  [/^(-?)(?:[a-z]+\.)?(?:float(?:64)?|int64|Decimal|Fraction|S)\(\s*["']?([^"'(),]*)["']?\)$/, "$1$2"],
  [/^(-?)(?:[a-z]+\.)?(?:Fraction|Rational)[([]([^,]*),([^,]*)[)\]]$/, "$1$2/$3"],
  [/\\(?:[dts]|nice)?frac\s*(?:\{([^{}]*)\}|(\d))\s*(?:\{([^{}]*)\}|(\d))$/, "($1$2/$3$4)"],
  [/^([-+]?)\s*\((.*\/.*)\)$/, "$1$2"],
  [/\s*(?:\/\/?|[⁄∕])\s*/, "/"],
  [/^([-+])\s+/, "$1"],
  [/^(?:\+|--)(?![-+]|$)/, ""],
  [/\s*(?:\*\^|(?:[×·*]|\\times|\\cdot)\s*10\^)\{?([-+]?\d+)\}?$/, "e$1"],
  [/\{,\}/, "."],
  // A comma before three digits may mark thousands, so 1,234 is left for the user to settle.
  [/^(?!-?[1-9]\d{0,2},\d{3}$)(-?\d+),(\d+(?:e[-+]?\d+)?)$/i, "$1.$2"],
  [/(\d)\.(?![\d.])/g, "$1"],
];

const longest = 5000;

/**
 * One entry as the core reads it: "4", "-7/3", "1e3", "-inf", "inf", or "" for the semifield's zero.
 * Unknown text comes back unchanged, so that the core reports it at its cell.
 */
export function canonicalScalar(text: string): string {
  if (canonical.test(text) || text.length > longest || text.startsWith("--")) return text;
  let entry = text
    .trim()
    .replace(/\s+/g, " ")
    .replace(/[０-９．]|(?<=^\D?)[¼-¾⅐-⅞]$/g, (character) => character.normalize("NFKC"));
  for (const [pattern, replacement] of respellings) entry = entry.replace(pattern, replacement).trim();
  if (zero.test(entry)) return "";
  entry = entry.replace(infinity, "$1inf");
  return canonical.test(entry) ? entry : text;
}

/** Whether the text spells a number, an infinity or the semifield's zero. */
export function isScalar(text: string): boolean {
  return canonical.test(text) || canonical.test(canonicalScalar(text));
}

/** An entry of a problem: null for the semifield's zero. */
export type Entry = string | null;

export function toEntry(text: string): Entry {
  return canonicalScalar(text) || null;
}

/** A cell that people tick. */
export const isYes = (text = ""): boolean => /^\s*(?:y|yes|true|x|1)\s*$/i.test(text);
