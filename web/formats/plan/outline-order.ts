/** The rows with each summary just before its subtasks. A parent of −1 is none, and rows on a loop of parents are left out. */
export function outlineOrder(parents: readonly number[]): { row: number; level: number }[] {
  const subtasks: number[][] = [[], ...parents.map(() => [])];
  for (let row = parents.length - 1; row >= 0; row--) subtasks[(parents[row] as number) + 1]?.push(row);
  const order = [];
  const waiting = [{ row: -1, level: -1 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (next.row >= 0) order.push(next);
    for (const row of subtasks[next.row + 1] ?? []) waiting.push({ row, level: next.level + 1 });
  }
  return order;
}
