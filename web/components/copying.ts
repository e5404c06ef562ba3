import type { TemplateResult } from "lit";
import type { Scalar } from "../../wasm/api/problems.ts";
import { asTropicalError } from "./failures.ts";
import { type MenuEntry, menu } from "./menu.ts";
import type { Notice, Session } from "./session.ts";

const formatNames = { latex: "LaTeX", matlab: "MATLAB", numpy: "NumPy", cells: "Spreadsheet cells" } as const;

// A page served over plain HTTP has no clipboard object.
function copyBySelection(text: string): boolean {
  const listener = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", listener);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", listener);
  return copied;
}

/** WebKit takes a write only within the click, so text that is still to come is handed over as a promise. */
async function write(text: string | Promise<string>): Promise<void> {
  if (typeof text === "string" || !window.ClipboardItem) return navigator.clipboard.writeText(await text);
  const type = "text/plain";
  const blob = text.then((content) => new Blob([content], { type }));
  // The caller reports a failure of the text.
  blob.catch(() => {});
  return navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
}

/**
 * Puts text on the clipboard, and gives what to say about it. `what` begins the message: "The link".
 * Call it straight from a click or a key, with nothing awaited before.
 */
export async function copyWithNotice(what: string, text: () => string | Promise<string>): Promise<Notice> {
  try {
    const coming = text();
    const copied = write(coming).then(
      () => true,
      () => false,
    );
    const content = await coming;
    return (await copied) || copyBySelection(content)
      ? { tone: "info", lines: [`${what} is on the clipboard.`] }
      : { tone: "error", lines: ["The browser refused the clipboard, so copy this by hand:", content] };
  } catch (error) {
    return { tone: "error", lines: [asTropicalError(error).message] };
  }
}

export async function copyText(
  session: Session,
  what: string,
  text: () => string | Promise<string>,
): Promise<void> {
  session.set({ notice: await copyWithNotice(what, text) });
}

export interface Copyable {
  name: string;
  rows: readonly (readonly Scalar[])[];
  labels?: readonly string[] | undefined;
  rowLabels?: readonly string[] | undefined;
}

export function copyEntries(session: Session, { name, rows, ...labels }: Copyable): MenuEntry[] {
  const write = async (format: keyof typeof formatNames) => {
    const { writeMatrix } = await import("../formats/matrix/writers.ts");
    return writeMatrix(rows, format, { semifield: session.notation.semifield, ...labels });
  };
  return [
    "Copy as",
    ...Object.entries(formatNames).map(([format, label]) => ({
      label,
      run: () => copyText(session, name, () => write(format as keyof typeof formatNames)),
    })),
  ];
}

export function copyMenu(session: Session, matrix: Copyable): TemplateResult {
  return menu("Copy", copyEntries(session, matrix), `Copy ${matrix.name}`);
}
