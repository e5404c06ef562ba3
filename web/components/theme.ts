// Follows the host page between light and dark, however the host switches.

const listeners = new Set<() => void>();
let probe: CanvasRenderingContext2D | null | undefined;

/** Whether text in this element's surroundings is light, and so its ground is dark. */
export function hostIsDark(element: Element): boolean {
  // A canvas turns any CSS colour syntax into red, green and blue.
  probe ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!probe) return matchMedia("(prefers-color-scheme: dark)").matches;
  probe.clearRect(0, 0, 1, 1);
  probe.fillStyle = getComputedStyle(element).color;
  probe.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = probe.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140;
}

function tellAll(): void {
  for (const listener of listeners) listener();
}

let isWatching = false;

/** Calls back whenever the host's theme may have changed. Returns the way to stop. */
export function watchHostTheme(listener: () => void): () => void {
  if (!isWatching) {
    isWatching = true;
    const observer = new MutationObserver(tellAll);
    for (const node of [document.documentElement, document.body]) {
      if (node) observer.observe(node, { attributes: true });
    }
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", tellAll);
    document.addEventListener("transitionend", ({ propertyName }) => propertyName === "color" && tellAll());
  }
  listeners.add(listener);
  return () => listeners.delete(listener);
}
