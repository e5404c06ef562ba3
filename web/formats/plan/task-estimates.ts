// Finds PERT's three estimates among a task table's headings.
import { unitNamed } from "./durations.ts";

export const estimates = ["optimistic", "likely", "pessimistic"] as const;

/** For each estimate, a word that names it anywhere in a heading, and those that do so only alone. */
const patterns = [
  [/^(?:op?timist|ottimist|оптимист|best(?:case)?$)/, /^(?:a|o|t ?[oa0]|opt|min|minimum|low|shortest)$/],
  [/^(?:(?:most)?likely|probab|provavel|realist|wahrscheinlich|вероятн)/, /^(?:m|t ?m|ml|mode)$/],
  [/^(?:pes+imist|пессимист|worst(?:case)?$)/, /^(?:b|p|t ?[pb]|pess?|max|maximum|high|longest)$/],
] as const;

const timeWord = /^(?:time|duration|estimated?|in)$/;

/** The columns of the optimistic, the most likely and the pessimistic time, if there are all three. */
export function findEstimates(headings: string[]): number[] | undefined {
  const words = headings.map((heading, at) =>
    /cost|price|date/.test(heading) || headings[at - 1] === "from"
      ? []
      : (heading.match(/[\p{L}\d]+/gu) ?? []),
  );
  const cores = words.map((own) => {
    const [first, ...rest] = own.filter((word) => !timeWord.test(word));
    return [first, ...rest.filter((word) => word.length === 1 || !unitNamed(word))].join(" ");
  });
  const [least = -1, named = -1, most = -1] = patterns.map(([anywhere, alone]) => {
    const column = words.findIndex((own) => own.some((word) => anywhere.test(word)));
    return column >= 0 ? column : cores.findIndex((core) => alone.test(core));
  });
  // Anywhere but between the other two, “Expected” is their mean.
  const isBetween = most === least + 2 && /^(?:normal|expected|moderate)$/.test(cores[least + 1] ?? "");
  const found = [least, named < 0 && isBetween ? least + 1 : named, most];
  return found.includes(-1) || new Set(found).size < 3 ? undefined : found;
}
