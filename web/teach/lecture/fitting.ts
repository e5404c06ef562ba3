const scales = [1.25, 1.16, 1.08, 1, 0.92, 0.85, 0.78, 0.72, 0.66];

function overflows(pane: HTMLElement): boolean {
  const isTooWide = (box: Element) => box.scrollWidth > box.clientWidth + 1;
  const boxes = [pane, ...pane.querySelectorAll(".figure, .grid:not(.windowed)")];
  return pane.scrollHeight > pane.clientHeight + 1 || boxes.some(isTooWide);
}

const fitted = new WeakMap<HTMLElement, { content: string; scale: number }>();

/**
 * Gives a pane the largest type at which nothing in it has to scroll, down to a size that can still be read.
 * While `content` names the same thing the type never grows again, so that it does not jump to and fro.
 */
export function fit(pane: HTMLElement, content: string, [least, most]: [number, number]): void {
  const last = fitted.get(pane);
  const largest = last?.content === content ? last.scale : most;
  for (const scale of scales.filter((each) => each >= least && each <= largest)) {
    pane.style.setProperty("--fit", String(scale));
    fitted.set(pane, { content, scale });
    if (!overflows(pane)) return;
  }
}
