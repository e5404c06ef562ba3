import { readAnyMatrix } from "./any-matrix.ts";
import { bareSource, readStatements } from "./named-fields.ts";
import type { ReadOptions } from "./read.ts";
import type { Source } from "./source.ts";
import { splitStatements } from "./statements.ts";

export async function readOtherForm(text: string, options: ReadOptions): Promise<Source> {
  const { statements } = splitStatements(text);
  return statements.length > 0
    ? readStatements(statements, options.problem)
    : bareSource(readAnyMatrix({ text, line: 1 }));
}
