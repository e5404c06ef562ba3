// A displayed matrix as it comes out of a PDF: tall brackets in pieces, and the sentence's punctuation after them.
import { ambiguous } from "../common/table.ts";

// TeX's fonts have the pieces at private code points.
const pieces = /[⎛-⎭\uf8eb-\uf8fe]/g;
const tops = /[⎛⎡⎧\uf8eb\uf8ee\uf8f1]/g;
const name = /^\s*(\p{L}\w*) ?=(?=\s*[⎛-⎭\uf8eb-\uf8fe])/u;

/** Keeps each line in its place. */
export function tidyPdfText(text: string): string {
  if (text.search(tops) < 0) return text;
  const lines = text.replaceAll("\f", " ").split("\n");
  let top: number | undefined;
  for (const [index, line] of lines.entries()) {
    const opened = line.match(tops)?.length ?? 0;
    if (opened > 1)
      throw ambiguous(index + 1, "several matrices stand side by side here. Copy one at a time.");
    if (opened > 0) top = index;
    const [head, own] = name.exec(line) ?? [];
    // The name stands beside the middle row, but belongs before the first.
    if (head && top !== undefined && top < index && !lines[top]?.includes("=")) {
      lines[top] = `${own} = ${lines[top]}`;
      lines[index] = line.slice(head.length);
    }
  }
  return lines
    .join("\n")
    .replace(/(?<=[⎛-⎭\uf8eb-\uf8fe]) *[,.;] *$/gm, "")
    .replace(pieces, " ");
}
