import { unknownChoice } from "../../wasm/api/choices.ts";
import type { TropicalError } from "../../wasm/api/errors.ts";
import { type Part, parts } from "../components/session.ts";

interface Showing {
  shown: readonly Part[];
  isChosen: boolean;
  fault: TropicalError | undefined;
}

/** Reads the attribute `show`. With no word, or with a wrong one, nothing is left out. */
export function partsNamed(show: string | undefined): Showing {
  const words: string[] =
    String(show ?? "")
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  const wrong = words.find((word) => !parts.includes(word as Part));
  const isChosen = words.length > 0 && !wrong;
  return {
    shown: isChosen ? parts.filter((part) => words.includes(part)) : parts,
    isChosen,
    fault: wrong ? unknownChoice(wrong, parts, { field: "show" }) : undefined,
  };
}
