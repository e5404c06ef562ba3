import { createReadStream, statSync } from "node:fs";
import { basename } from "node:path";
import { requireChoice } from "../../wasm/api/choices.ts";
import { TropicalError } from "../../wasm/api/errors.ts";
import { problemKinds } from "../../wasm/api/fields.ts";
import { createSolver } from "../../wasm/api/solver.ts";
import { documentFormats } from "../export/formats.ts";
import { requireFileSize } from "../formats/common/limits.ts";
import { read, withLine } from "../formats/problem/read.ts";
import { reportOn } from "../kinds/catalogue.ts";

interface Flags {
  format?: string;
  "no-steps"?: boolean;
  problem?: string;
  objective?: string;
  horizon?: string;
  semifield?: string;
}

const fileFaults: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "this user may not read it",
};

async function bytesOf(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    if (file !== "-") requireFileSize(statSync(file).size);
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      requireFileSize(size);
    }
  } catch (error) {
    if (error instanceof TropicalError) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new TropicalError("unreadable-file", `${file}: ${fileFaults[code] ?? message}.`);
  }
  return Buffer.concat(chunks);
}

/** The answer in the chosen format. How the file was read goes to standard error. */
export async function solveFile(file: string, flags: Flags): Promise<string> {
  const format = requireChoice(flags.format ?? "text", ["json", "xml", ...Object.keys(documentFormats)], {
    field: "--format",
  });
  const reading = await read(await bytesOf(file), {
    name: file === "-" ? undefined : basename(file),
    problem: flags.problem ? requireChoice(flags.problem, problemKinds, { field: "--problem" }) : undefined,
    objective: flags.objective,
    horizon: flags.horizon,
    semifield: flags.semifield,
  });
  const solver = await createSolver();
  try {
    if (format === "xml") {
      const { writeMsProject } = await import("../formats/plan/ms-project/write.ts");
      const { xml, notes } = await writeMsProject(reading.problem, (plan) =>
        solver.solve(plan, { steps: false }),
      );
      for (const note of [...reading.notes, ...notes]) console.error(note);
      return xml;
    }
    const result = solver.solve(reading.problem, { steps: !flags["no-steps"] });
    for (const note of reading.notes) console.error(note);
    const write = documentFormats[format];
    return write ? await write(await reportOn(reading.problem, result)) : `${JSON.stringify(result)}\n`;
  } catch (error) {
    throw error instanceof TropicalError ? withLine(error, reading) : error;
  }
}
