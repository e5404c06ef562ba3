// A graph in the DIMACS form: `p name nodes arcs`, then `a from to time [tokens]`, with `c` for comments.
import { counted, errorAt, quote } from "../../../wasm/api/errors.ts";
import { arcList, type EventArc } from "../../../wasm/api/kinds/event-graph.ts";
import { requireRowCount } from "../../../wasm/api/rows.ts";
import { canonicalScalar, isScalar } from "../common/scalar.ts";
import { emptySource, type Source, syntaxError } from "../common/source.ts";

const problemLine = /^p\s+(\S.{0,200}?)\s+(\d+)\s+(\d+)$/i;
const isComment = (line: string) => line === "" || /^[c#%]/i.test(line);

/** A matrix may have rows called p and a too, but then a number follows the p. */
export function isDimacs(text: string, extension = ""): boolean {
  const lines = text
    .slice(0, 200_000)
    .split("\n")
    .map((line) => line.trim());
  const [first = "", second = "a 1 1 1"] = lines.filter((line) => !isComment(line));
  if (/^(?:d|gr|dimacs)$/.test(extension) && /^[pa]\s/.test(first)) return true;
  // Arcs whose line "p" was left behind.
  if ([first, second].every((line) => /^a \d+ \d+ \S+(?: \d+)?$/.test(line)) && lines.includes(second))
    return true;
  const name = problemLine.exec(first)?.[1]?.split(/\s/)[0];
  return name !== undefined && !isScalar(name) && /^[ane]\s+\d+\s/i.test(second);
}

interface Header {
  nodes: number;
  arcs: number;
  line: number;
}

function readHeader(text: string, line: number): Header {
  const [, , nodes, arcs] = problemLine.exec(text) ?? [];
  if (!arcs) throw syntaxError(line, "a DIMACS file begins with “p name nodes arcs”, such as “p ring 3 4”.");
  requireRowCount(arcList, Number(arcs));
  return { nodes: Number(nodes), arcs: Number(arcs), line };
}

function readArc(text: string, line: number, { nodes }: Header): EventArc {
  const [letter, from = "", to = "", time, tokens, extra] = text.split(/\s+/, 6);
  if (letter?.toLowerCase() !== "a" || time === undefined || extra !== undefined) {
    throw syntaxError(line, `${quote(text)} is not an arc, “a from to time” or “a from to time tokens”.`);
  }
  const node = (word: string) => {
    if (/^\d+$/.test(word) && Number(word) <= nodes) return word[0] === "0" ? String(Number(word)) : word;
    throw errorAt(
      { line },
      "unknown-id",
      `${quote(word)} is not one of the ${counted(nodes, "node")} of the line “p”.`,
    );
  };
  return { from: node(from), to: node(to), time: canonicalScalar(time), tokens: tokens ?? "1" };
}

export function readDimacs(text: string): Source {
  const arcs: EventArc[] = [];
  const lines: number[] = [];
  let header: Header | undefined;
  for (const [index, raw] of text.split("\n").entries()) {
    const row = raw.replace(/\s#.*/, "").trim();
    if (isComment(row)) continue;
    if (header) {
      arcs.push(readArc(row, index + 1, header));
      lines.push(index + 1);
    } else header = readHeader(row, index + 1);
  }
  if (header && arcs.length !== header.arcs) {
    const cut = arcs.length < header.arcs ? " It may be cut off." : "";
    throw syntaxError(
      header.line,
      `it promises ${counted(header.arcs, "arc")}, but the file has ${arcs.length.toLocaleString("en")}.${cut}`,
    );
  }
  const source = emptySource();
  Object.assign(source.fields, { problem: "event-graph", arcs });
  source.lines.arcs = lines;
  source.notes.push(`Read ${counted(arcs.length, "arc")} in the DIMACS form.`);
  return source;
}
