import type { Problem } from "../../wasm/api/kinds/index.ts";

export interface Example {
  /** What the element's `example` attribute takes. It never changes. */
  id: string;
  group: string;
  /** The problem's title names the example, and this says what it shows. */
  shows: string;
  /** Two sentences in ordinary words: who wants what, and why. It stays while the numbers are edited, so it quotes none. */
  story: string;
  problem: Problem & { title: string };
}

/** Rows end at semicolons, and a dot is the semifield's zero. */
export function matrix(text: string): (string | null)[][] {
  return text.split(";").map((row) =>
    row
      .trim()
      .split(" ")
      .map((entry) => (entry === "." ? null : entry)),
  );
}
