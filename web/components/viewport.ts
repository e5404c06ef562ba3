/** The items of a long, evenly spaced list that are in view or nearly so: from `start` up to, but not, `end`. */
export function visibleRange(
  scrolled: number,
  viewport: number,
  itemSize: number,
  count: number,
): { start: number; end: number } {
  const margin = 3;
  const length = Math.ceil(viewport / itemSize) + 2 * margin;
  const start = Math.max(0, Math.min(Math.floor(scrolled / itemSize) - margin, count - length));
  return { start, end: Math.min(count, start + length) };
}

export function range(start: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, offset) => start + offset);
}

/** The step in rows and columns that an arrow key asks for. */
export const arrowSteps: Record<string, [number, number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
