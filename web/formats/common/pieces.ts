import { lineBreaks, type Passage, quoted } from "./source.ts";

/** The parts between those `separators` that stand outside all brackets and quotes, trimmed, each with its offset. */
export function* splitOutside(
  { text, line }: Passage,
  separators: string,
): Generator<Passage & { at: number }, undefined> {
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(
    new RegExp(String.raw`${quoted}|(?<![\w\])}.])'[^'\n]{0,500}'|[[\]{}()\n;,]|$`, "g"),
  )) {
    if (/^[[{(]/.test(mark)) depth++;
    else if (/^[\]})]/.test(mark)) depth = Math.max(depth - 1, 0);
    if (mark && (depth > 0 || !separators.includes(mark))) continue;
    const part = text.slice(start, index);
    const lead = part.length - part.trimStart().length;
    if (part.trim())
      yield { text: part.trim(), line: line + lineBreaks(part.slice(0, lead)), at: start + lead };
    line += lineBreaks(part + mark);
    start = index + mark.length;
  }
}
