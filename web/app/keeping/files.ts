// Saves and opens files, and exports the derivation.
import { TropicalError } from "../../../wasm/api/errors.ts";
import { importInto } from "../../components/editor/importing.ts";
import type { Draft, Session } from "../../components/session.ts";
import { download, fileNameFor } from "../../export/download.ts";
import { documentFormats } from "../../export/formats.ts";
import { requireFileSize } from "../../formats/common/limits.ts";
import { writeProblemFile } from "../../formats/problem/problem-file.ts";
import { read } from "../../formats/problem/read.ts";
import { keeperOf } from "./keeper.ts";

const fileTypes = {
  latex: ["tex", "application/x-tex"],
  markdown: ["md", "text/markdown"],
  html: ["html", "text/html"],
} as const;

/** The problem as it now stands. Text may have changed since it was last read. */
export async function problemOf({ problem, text }: Draft): Promise<Draft["problem"]> {
  return text === undefined ? problem : (await read(text)).problem;
}

/** Text that JSON would not hold in full, as it has comments or cannot be read, is saved as it was typed. */
export async function saveDraft(draft: Draft): Promise<void> {
  const problem = await problemOf(draft).catch(() => undefined);
  const name = (extension: string) => fileNameFor((problem ?? draft.problem)?.title, extension);
  if (problem && !draft.text?.includes("#"))
    download(name("json"), "application/json", writeProblemFile(problem));
  else download(name("draft.txt"), "text/plain", draft.text ?? "");
}

export async function openFile(session: Session, file: File): Promise<void> {
  // A browser numbers a second download: "plan.draft (1).txt".
  if (!/\.draft\W*\d*\W*\.txt$/.test(file.name)) return importInto(session, file);
  requireFileSize(file.size);
  keeperOf(session).begin({ text: await file.text() });
}

function solving(session: Session): Promise<unknown> {
  return new Promise((resolve) => session.addEventListener("change", resolve, { once: true }));
}

export async function exportReport(session: Session, format: keyof typeof fileTypes): Promise<void> {
  while (session.work) await solving(session);
  const report = session.error ? undefined : session.solved?.report;
  const content = report && (await documentFormats[format]?.(report));
  if (!content)
    throw new TropicalError("no-answer", "There is no answer to export. See the message by the problem.");
  const [extension, type] = fileTypes[format];
  download(fileNameFor(report.title, extension), type, content);
}
