// How programs and headings name a semifield.
import type { Semifield } from "../../../wasm/api/problems.ts";

type Name = [pattern: RegExp, semifield: Semifield | ((found: string) => Semifield)];

const spelled = (found: string) =>
  `${/max/i.test(found) ? "max" : "min"}-${/times|mul|dot|[×*·⋅]|x *\)/i.test(found) ? "times" : "plus"}` as Semifield;

const withPlus = (found: string) => (found.endsWith("max") ? "max-plus" : "min-plus");

export const constructors: Name[] = [
  // MaxPlus.jl, and the MATLAB toolbox's functions for min-plus.
  [/\bMI(?=\.?[([]|\})|\(MI[),]|\bmi[01]\b|\bmpm_[a-z]/g, "min-plus"],
  [/\bMP(?=\.?[([]|\})|\(MP[),]|\bmp[01]\b|\bmp_(?:zero|one)\b/g, "max-plus"],
  // Sage and Oscar.
  [
    /\btropical_?semiring\((?:[^()\n]|\([^()\n]{0,40}\)){0,80}\)/gi,
    (found) => (/max|False/.test(found) ? "max-plus" : "min-plus"),
  ],
  // GAP's Semigroups package.
  [/\bIs(?:Tropical)?M(?:ax|in)PlusMatrix/g, spelled],
  // polymake, Oscar's printouts and TropicalNumbers.jl.
  [
    /Tropical\w{0,20}(?:[<{] ?(?:pm::|Polymake\.)?|\{typeof\()m(?:ax|in)\b|TropicalM(?:ax|in)(?:Plus|Mul)/gi,
    spelled,
  ],
  [/\bm(?:ax|in)_?(?:plus|times)(?:_?matrix)?(?=\.?[([]|,\s*[[\d])/gi, spelled],
];

export const headings: Name[] = [
  [/\bm(?:ax|in)\}? *, *(?:\+|plus\b|(?:[×*·⋅x]|\\times|\\cdot|times) *(?=\)))/gi, spelled],
  // "Min times" with a space is about the shortest times.
  [/\bm(?:ax|in)(?:\$?[-‐‑–_ ]{0,2}plus|[-‐‑–_]times)|\bm(?:ax|in) tropical semiring/gi, spelled],
  [
    /(?:ℝ|\\mathbb ?\{?R\}?|\\R|(?<=∈ ?)R)(?:\^?\{?\w ?(?:×|\\times) ?\w\}?)?[_{\\ ]{0,4}m(?:ax|in)\b(?! *,)/g,
    withPlus,
  ],
  // With the product as a sum, for ⊕ is max in max-times too.
  [
    /(?:⊕|\\oplus)(?: ?[a-z])? ?:?= ?\\?m(?:ax|in)\b(?=.{0,60}?(?:[⊗⊙]|\\otimes|\\odot)[ a-z]{0,3}:?=[ a-z]{0,3}\+)/g,
    withPlus,
  ],
];

export function semifieldsNamed(text: string, names: Name[]): Semifield[] {
  const found = names.flatMap(([pattern, semifield]) =>
    [...new Set(text.match(pattern))].map((name) =>
      typeof semifield === "string" ? semifield : semifield(name),
    ),
  );
  return [...new Set(found)];
}
