// A long table as columns of text, for the page, the exports and CSV alike.
import type { Block } from "./phrase.ts";

export interface Column<Key extends string = string> {
  key: Key;
  heading: string;
  isNumber?: boolean;
  isDate?: boolean;
  text(row: number): string;
}

/** The page draws its own tables, so the cells of this one are worked out only if an export reads them. */
export function columnsBlock(items: readonly unknown[], columns: readonly Column[]): Block {
  const filled = () => columns.filter(({ text }) => items.some((_, row) => text(row) !== ""));
  return {
    type: "table",
    get head() {
      return filled().map(({ heading }) => [heading]);
    },
    get rows() {
      const shown = filled();
      return items.map((_, row) => shown.map(({ text }) => [text(row)]));
    },
  };
}
