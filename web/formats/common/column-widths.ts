/** The greatest size in each column. */
export function columnWidths<Item>(
  rows: readonly (readonly Item[])[],
  sizeOf: (item: Item) => number,
): number[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [j, item] of row.entries()) widths[j] = Math.max(widths[j] ?? 0, sizeOf(item));
  }
  return widths;
}
