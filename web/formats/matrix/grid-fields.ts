// Puts a matrix that has been read into a problem's fields.

import { errorAt } from "../../../wasm/api/errors.ts";
import { vectorFields } from "../../../wasm/api/fields.ts";
import type { Grid, Source } from "../common/source.ts";
import { emptySource, requireRectangle } from "../common/source.ts";

export function addGrid(source: Source, name: string, grid: Grid, target = source.fields): void {
  const { rows, rank, labels, rowLabels } = grid;
  const isVariable = target !== source.fields;
  requireRectangle(grid, source.bare ? undefined : name);
  const isVector = isVariable
    ? rank === 1
    : vectorFields.includes(name) && (rows.length < 2 || rows[0]?.length === 1);
  target[name] = isVariable && rank === 0 ? rows[0]?.[0] : isVector ? rows.flat() : rows;
  source.lines[name] = grid.lines;
  if (!isVector && (rank !== 0 || !isVariable))
    source.notes.push(
      `Read ${source.bare ? "" : `${name} as `}a ${rows.length} × ${rows[0]?.length ?? 0} matrix.`,
    );
  source.notes.push(...(grid.notes ?? []));
  if (isVariable || isVector) return;
  const columnNames = labels ?? (rows.length === rows[0]?.length ? rowLabels : undefined);
  if (columnNames && source.fields.labels && `${source.fields.labels}` !== `${columnNames}`) {
    throw errorAt(
      { line: grid.lines[0], field: name },
      "ambiguous",
      "its labels differ from those given before.",
    );
  }
  if (columnNames) source.fields.labels = columnNames;
  if (rowLabels && name === "A" && `${rowLabels}` !== `${columnNames}`) source.fields.rowLabels = rowLabels;
}

export function bareSource(grid: Grid): Source {
  const source = { ...emptySource(), bare: true };
  addGrid(source, "A", grid);
  if (grid.title) source.fields.title = grid.title;
  return source;
}
