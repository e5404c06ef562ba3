// Tells the form of any text that is not JSON or the text form proper, and hands it to its reader.

import { TropicalError } from "../../../wasm/api/errors.ts";
import { requireAtMost } from "../common/limits.ts";
import { type Context, lineBreaks, type Source } from "../common/source.ts";
import { findArcTable, holdsArcs, readArcTable } from "../event-graph/arc-table.ts";
import { findBareArcs } from "../event-graph/bare-arcs.ts";
import { isDimacs, readDimacs } from "../event-graph/dimacs.ts";
import { readProGen, readPsplib } from "../plan/benchmarks.ts";
import { findTaskTable } from "../plan/task-columns.ts";
import { readTaskTable } from "../plan/task-table.ts";
import { readMatrixText } from "./matrix-text.ts";

function requireReadable(text: string): void {
  if (!/\S/.test(text)) throw new TropicalError("empty-input", "The input is empty.");
  requireAtMost("lines", lineBreaks(text));
  const [, kind] =
    /^\s*(?:%(PDF)|<\?(xml)|<(?:!doctype )?(html)|\{\\(rtf))/i.exec(text)?.filter(Boolean) ?? [];
  if (kind)
    throw new TropicalError(
      "unknown-format",
      `${kind.toUpperCase()} files are not read. Open the file, copy the matrix or the table, and paste it.`,
    );
}

export async function readOtherForm(raw: string, options: Context): Promise<Source> {
  if (/^\s*</.test(raw) && /<(?:\w+:)?Project[\s>]/.test(raw.slice(0, 10_000)))
    return (await import("../plan/ms-project/read.ts")).readMsProject(raw);
  // DOS ends a file with Control-Z, and Markdown fences its blocks.
  const whole = (raw.endsWith("\x1a") ? raw.slice(0, -1) : raw).replace(/^ *(?:```|~~~).*/gm, "");
  requireReadable(whole);
  const extension = /\.(\w+)$/.exec(options.name ?? "")?.[1]?.toLowerCase();
  if (/^ *PRECEDENCE RELATIONS/im.test(whole) || extension === "sm") return readPsplib(whole);
  if (/^[ \t]*0[ \t]+\d+[ \t]+\d+[ \t][\d \t]*\[/m.test(whole.slice(0, 100_000)) || extension === "sch")
    return readProGen(whole);
  if (isDimacs(whole, extension)) return readDimacs(whole);
  const arcs = findArcTable(whole);
  if (arcs && holdsArcs(arcs, options.problem)) return readArcTable(arcs);
  const tasks = /^ *(?:activities|arcs) *=/im.test(whole) ? undefined : findTaskTable(whole);
  if (tasks) return readTaskTable(tasks, options);
  if (arcs && holdsArcs(arcs, options.problem ?? "event-graph")) return readArcTable(arcs);
  const bare = findBareArcs(whole, options);
  return bare ? readArcTable(bare) : readMatrixText(whole, raw, options);
}
