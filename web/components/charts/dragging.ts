/** A pointer's place in the coordinates of a drawing, which the page may have scaled. */
export function pointerIn(drawing: SVGSVGElement, { clientX, clientY }: MouseEvent): [number, number] {
  const { left, top, width } = drawing.getBoundingClientRect();
  const scale = drawing.viewBox.baseVal.width / width;
  return [(clientX - left) * scale, (clientY - top) * scale];
}

/** Follows the pointer that went down, wherever it goes, until it is lifted. `holder` must stay on the page. */
export function drag(
  holder: HTMLElement,
  down: PointerEvent,
  onMove: (event: PointerEvent) => void,
  onEnd: () => void,
): void {
  const dragging = new AbortController();
  const listen = (type: "pointermove" | "pointerup" | "pointercancel", run: (event: PointerEvent) => void) =>
    holder.addEventListener(type, (event) => event.pointerId === down.pointerId && run(event), {
      signal: dragging.signal,
    });
  const end = () => {
    dragging.abort();
    onEnd();
  };
  down.preventDefault();
  holder.setPointerCapture(down.pointerId);
  listen("pointermove", onMove);
  listen("pointerup", end);
  listen("pointercancel", end);
}
