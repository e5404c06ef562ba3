// Follows the host page between light and dark, however the host switches.

const listeners = new Set<() => void>();
let canvas: CanvasRenderingContext2D | null | undefined;

/** Red, green, blue and opacity, each from 0 to 255. */
function channels(colour: string): number[] {
  if (colour.startsWith("rgb")) {
    const [red = 0, green = 0, blue = 0, opacity = 1] = colour.match(/[\d.]+/g)?.map(Number) ?? [];
    return [red, green, blue, opacity * 255];
  }
  // A canvas understands every other syntax.
  canvas ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!canvas) return [];
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillStyle = colour || "transparent";
  canvas.fillRect(0, 0, 1, 1);
  return [...canvas.getImageData(0, 0, 1, 1).data];
}

const brightness = ([red = 0, green = 0, blue = 0]: number[]) => 0.3 * red + 0.59 * green + 0.11 * blue;

function isOnDarkGround(element: Element | null): boolean {
  if (!element) return false;
  const ground = channels(getComputedStyle(element).backgroundColor);
  return (ground[3] ?? 0) > 200 ? brightness(ground) < 70 : isOnDarkGround(element.parentElement);
}

/** Whether the text round this element is light, or its ground is dark. */
export function hostIsDark(element: Element): boolean {
  return brightness(channels(getComputedStyle(element).color)) > 140 || isOnDarkGround(element);
}

function tellAll(): void {
  for (const listener of listeners) listener();
}

const observer = new MutationObserver(tellAll);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", tellAll);
// A ground that fades is still its old colour when the switch is made.
addEventListener("transitionend", ({ target }) => {
  if (target === document.body || target === document.documentElement) tellAll();
});

/** Calls back whenever the page's theme may have changed. Returns the way to stop. */
export function watchHostTheme(listener: () => void): () => void {
  for (const node of [document.documentElement, document.body]) {
    if (node) observer.observe(node, { attributes: true });
  }
  listeners.add(listener);
  return () => listeners.delete(listener);
}
