// What an edit has changed: each entry of the inputs and the steps, against the same one before.
import type { Figure, Mark, Marks, Report } from "../../report/report.ts";

function changedEntries(before: Figure | undefined, after: Figure | undefined): Mark[] {
  if (!before || !after) return [];
  return after.rows.flatMap((row, i) =>
    row.flatMap((value, j): Mark[] =>
      value === before.rows[i]?.[j] ? [] : [{ kind: "changed", row: i + 1, column: j + 1 }],
    ),
  );
}

function figuresOf({ inputs, steps }: Report): Map<string, Figure | undefined> {
  return new Map([...Object.entries(inputs), ...steps.map(({ step, figure }) => [step.id, figure] as const)]);
}

/** Exact values have one spelling each, so comparing the texts compares the numbers. */
export function changeMarks(before: Report, after: Report): Marks {
  const earlier = figuresOf(before);
  return Object.fromEntries(
    [...figuresOf(after)].map(([name, figure]) => [name, changedEntries(earlier.get(name), figure)]),
  );
}
