// What books and toolboxes write in place of a number. The plain spellings are in scalar.ts.
import { canonicalScalar, isScalar } from "./scalar.ts";

const anyOf = (...patterns: RegExp[]) =>
  new RegExp(`^(?:${patterns.map(({ source }) => source).join("|")})$`, "u");

/** "e" is 𝟙 to some authors and 𝟘 to others. "1/0" is an entry only where ∞ is one. */
const meanings = Object.entries({
  ε: anyOf(
    /[.·⋅∙⊥єԑ𝛆𝛜𝜺𝝐]|[Ee]ps(?:ilon)?|EPS(?:ILON)?|varepsilon|%eps|\\\[(?:Curly)?Epsilon\]/u,
    /\\(?:v?eps|vareps|ep|cdot|bot|0|[a-zA-Z]{0,6}[zZ]ero|[a-z]{0,6}bb[a-z]{0,3} ?\{?0\}?)/,
    /m[pi]m?_?(?:zero|0)(?:\(\))?|(?:\w+\.)?zero\(\w*\)|\w+\.infinity\(\)|inf\(\w+\)/,
  ),
  "𝟙": anyOf(
    /𝟙|%1|\\(?:1|unit|[a-zA-Z]{0,6}[oO]ne|(?:[a-z]{0,6}bb[a-z]{0,3}|mathds|Bbb) ?\{?1\}?)/u,
    /m[pi]m?_?(?:one|1|e)(?:\(\))?|(?:\w+\.)?one\(\w*\)/,
  ),
  e: anyOf(/[e𝑒ⅇ]|\\e/u),
  "-inf": anyOf(
    /[-−–] ?\\?inf(?:ty)?|\\?(?:m|n|neg_?|minus_?)inf(?:ty|inity)?|-HUGE_VAL|typemin\(Float\d+\)|DirectedInfinity\[-1\]/,
    /(?:\w+(?:\.|::))?(?:N|NEG_?|NEGATIVE_|MINUS_?)INF(?:INITY)?|(?:\w+\.)?log\(0\.?0?\)/,
    /[-−–]1\.?0?\/\/?0\.?0?/,
  ),
  inf: anyOf(/\+?infty|(?:\w+(?:\.|::))?(?:POS_?|POSITIVE_)?INFINITY|HUGE_VAL|typemax\(Float\d+\)/),
  "1/0": anyOf(/\+?1\.?0?\/\/?0\.?0?/),
});

export function symbolMeaning(text: string): string | undefined {
  return text.length > 40 ? undefined : meanings.find(([, spellings]) => spellings.test(text))?.[0];
}

/** A number or a symbol. Not "e", which may as well be the fifth of the labels a, b, c, d, e. */
export const isEntry = (text: string): boolean =>
  isScalar(text) || (text !== "e" && symbolMeaning(text) !== undefined);

const typed =
  /^(?:new )?(?:MP|MI|TT?|R|QQ|(?:max|min)_?(?:plus|times)|Tropical\w*)?(?:[<{][\w<>{}, ]*[>}])?\(\s*(.+?)\s*\)$/i;

/** An entry of a program, such as float('-inf'), MP(3) or zero(T), as one plain word. */
export function plainEntry(text: string): string | undefined {
  const entry = (typed.exec(text)?.[1] ?? text).replace(/^(["'])(.+)\1$/, "$2");
  if (!entry) return undefined;
  return symbolMeaning(entry) ?? (isScalar(entry) ? canonicalScalar(entry) || "ε" : undefined);
}
