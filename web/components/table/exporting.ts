// Takes a table away, to the clipboard or as a file.
import type { Column } from "../../report/columns.ts";
import { copyText } from "../copying.ts";
import type { Session } from "../session.ts";

export interface NamedTable {
  label: string;
  items: readonly unknown[];
  columns: readonly Column[];
}

const written = async ({ items, columns }: NamedTable, separator: "," | "\t") =>
  (await import("./spreadsheet.ts")).writeColumns(items, columns, separator);

export const copyTable = (session: Session, table: NamedTable) =>
  copyText(session, `The ${table.label.toLowerCase()}`, () => written(table, "\t"));

export async function saveTable(session: Session, table: NamedTable): Promise<void> {
  try {
    const [{ download }, text] = await Promise.all([import("../../export/download.ts"), written(table, ",")]);
    // Without a byte-order mark, Excel does not take the file for UTF-8.
    download(`${table.label.toLowerCase()}.csv`, "text/csv", `\ufeff${text}`);
  } catch (error) {
    session.complain(error);
  }
}
