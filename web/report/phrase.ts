// The few building blocks in which everything is worded once, for the page and for every export.

/** Plain text, which may be the user's and which each renderer escapes, or TeX, which never is the user's. */
export type Inline = string | { tex: string };
export type Phrase = Inline[];

export type Block =
  | { type: "heading" | "paragraph"; text: Phrase }
  | { type: "formula"; tex: string }
  | { type: "list"; items: Phrase[] }
  | { type: "table"; head: Phrase[]; rows: Phrase[][] };

export const tex = String.raw;

/**
 * A phrase with TeX between dollar signs: say`Column $k = ${k}$ belongs to ${name}`.
 * A value is TeX between dollars, and text or another phrase outside them.
 */
export function say(strings: TemplateStringsArray, ...values: (string | number | Phrase)[]): Phrase {
  const phrase: Phrase = [];
  let math: { tex: string } | undefined;
  const add = (part: string | number | Phrase) => {
    if (math) math.tex += part;
    else phrase.push(...(Array.isArray(part) ? part : [String(part)]));
  };
  for (const [index, literal] of strings.raw.entries()) {
    for (const [dollars, piece] of literal
      .replace(/\s*\n\s*/g, " ")
      .split("$")
      .entries()) {
      if (dollars > 0) {
        math = math ? undefined : { tex: "" };
        if (math) phrase.push(math);
      }
      add(piece);
    }
    add(values[index] ?? "");
  }
  return phrase.filter((inline) => inline !== "");
}

export const paragraph = (text: Phrase): Block => ({ type: "paragraph", text });
export const formula = (source: string): Block => ({ type: "formula", tex: source });

/** "a", "a and b", "a, b and c"; a long list ends with how many more there are. */
export function listed(items: readonly string[], most = 8): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : (shown[0] ?? "");
}
