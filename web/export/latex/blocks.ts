// Phrases and blocks in LaTeX.
import { columnWidths } from "../../formats/common/column-widths.ts";
import { type Block, type Phrase, tex } from "../../report/phrase.ts";
import { plainText } from "../../report/plain.ts";
import { runsWithin } from "../outline.ts";
import { latexText } from "./characters.ts";

/** About how many characters fit on a line. */
export const lineRoom = 82;

/** Our own TeX, with very long numbers free to break. */
export function latexMath(source: string): string {
  return source
    .replace(/\\frac\{(\d+)\}\{(\d+)\}/g, (whole, top, bottom) =>
      whole.length > 60 ? `${top}/${bottom}` : whole,
    )
    .replace(/\d{40,}/g, (digits) => digits.replace(/\d{10}/g, "$&\\allowbreak\n"))
    .replace(/(.{200}) (?=\S)/g, "$1\n")
    .trim();
}

export function latexPhrase(phrase: Phrase): string {
  return phrase
    .map((inline) => (typeof inline === "string" ? latexText(inline) : tex`\(${latexMath(inline.tex)}\)`))
    .join("");
}

/** Centres formulas and matrices side by side, on as many lines as they need. */
export function latexDisplay(parts: readonly string[]): string {
  return parts.length > 0 ? `\\begin{maths}\n${parts.join("\\hspace{2.5em}\n")}\n\\end{maths}` : "";
}

export const latexFormula = (source: string): string => tex`\(${latexMath(source)}\)`;

const columnGap = 2.5;
const widestColumn = 34;
/** A row cannot run over a page, so a cell holds no more than this. */
const longestCell = 600;

/** In average letters. Capitals are wider, and the code that stands in for a missing glyph is much wider. */
function lengthOf(cell: Phrase): number {
  const text = plainText(cell);
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return Math.ceil(
    text.length + 0.5 * count(/[\p{Lu}mw]/gu) + 5 * count(/[\u0590-\u1dff\u2e80-\u{10ffff}]/gu),
  );
}

function cellText(cell: Phrase): string {
  if (plainText(cell).length <= longestCell) return latexPhrase(cell);
  return latexText(`${plainText(cell).slice(0, longestCell)}…`);
}

/** The widest columns give way, down to a width that is still readable, so that the table fits the page. */
function fittedWidths(natural: number[]): number[] {
  const within = (most: number) => natural.map((width) => Math.min(width, most));
  for (let most = lineRoom; most >= 12; most--) {
    if (within(most).reduce((sum, width) => sum + width + columnGap, 0) <= lineRoom) return within(most);
  }
  return within(widestColumn);
}

/** A table runs over pages. One that is too wide comes in parts, which each repeat the first column. */
function table(head: Phrase[], rows: Phrase[][]): string {
  const natural = columnWidths([head, ...rows], lengthOf);
  const widths = fittedWidths(natural);
  const [first = 0, ...others] = widths.map((width) => width + columnGap);
  const runs = others.length > 0 ? runsWithin(others, lineRoom - first) : [[0, 0]];
  const columns = widths.map((width, j) =>
    width === natural[j] ? "l" : tex`>{\raggedright}p{${(width / lineRoom).toFixed(3)}\linewidth}`,
  );
  // longtable aligns its head only on a second run, unless an unprinted row shows it the widths first.
  const widest = head.map(
    (cell, j) => rows.find((row) => lengthOf(row[j] ?? []) === natural[j])?.[j] ?? cell,
  );
  const parts = runs.map(([from = 0, to = 0]) => {
    const part = <Item>(row: Item[]) => [...row.slice(0, 1), ...row.slice(from + 1, to + 1)];
    const cells = (row: Phrase[]) => part(row).map(cellText).join(" & ");
    const line = (row: Phrase[]) => tex`${cells(row)} \tabularnewline`;
    return [
      tex`\begin{longtable}{${part(columns).join("")}}`,
      tex`${cells(widest)} \kill`,
      tex`\hline ${line(head)} \hline \endhead \hline \endfoot`,
      ...rows.map(line),
      tex`\end{longtable}`,
    ].join("\n");
  });
  return `{\\small\\renewcommand{\\arraystretch}{1.2}\n${parts.join("\n")}}`;
}

export function latexBlock(block: Block): string {
  switch (block.type) {
    case "heading":
      return tex`\medbreak\textbf{${latexPhrase(block.text)}}\par\nopagebreak`;
    case "paragraph":
      return latexPhrase(block.text);
    case "formula":
      return latexDisplay([latexFormula(block.tex)]);
    case "list": {
      const items = block.items.map((item) => tex`\item ${latexPhrase(item)}`);
      return items.length > 0 ? [tex`\begin{itemize}`, ...items, tex`\end{itemize}`].join("\n") : "";
    }
    case "table":
      return table(block.head, block.rows);
  }
}

export const latexBlocks = (blocks: readonly Block[]): string => blocks.map(latexBlock).join("\n\n");
