// A link to a heading must still land there, though the elements above it grow after the browser has scrolled.

/** How long after its arrival an element may move the page. Dragging a scrollbar fires no event to stop it. */
const patience = 5000;
/** Room for a host's fixed bar, where the host does not state its own. */
const headroom = 96;

const arrivals = new WeakMap<Element, number>();

// On a reload or a return, the browser restores a position of its own.
const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
let settledAddress = visit?.type === "navigate" ? undefined : location.href;
for (const type of ["wheel", "touchstart", "pointerdown", "keydown", "popstate"]) {
  const settle = () => {
    settledAddress = location.href;
  };
  addEventListener(type, settle, { capture: true, passive: true });
}

function linkedNode(): Element | null {
  try {
    return document.getElementById(decodeURIComponent(location.hash.slice(1)));
  } catch {
    return null;
  }
}

const observer = new ResizeObserver((entries) => {
  const heading = location.href !== settledAddress && linkedNode();
  if (!heading) return;
  const isPushed = entries.some(
    ({ target }) =>
      performance.now() - (arrivals.get(target) ?? 0) < patience &&
      target.compareDocumentPosition(heading) === Node.DOCUMENT_POSITION_FOLLOWING,
  );
  const topOf = () => heading.getBoundingClientRect().top;
  if (!isPushed || (topOf() >= 0 && topOf() <= 2 * headroom)) return;
  heading.scrollIntoView({ behavior: "instant" });
  if (topOf() < 1) scrollBy({ top: -headroom, behavior: "instant" });
});

export function keepLinkedPlace(element: Element): void {
  arrivals.set(element, performance.now());
  observer.observe(element);
  setTimeout(() => observer.unobserve(element), patience);
}
