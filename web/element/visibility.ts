// An element draws itself once it comes within a screen of view, or when the page is printed.
import { ReactiveElement } from "lit";

const waiting = new Map<Element, () => void>();

const observer = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) if (isIntersecting) waiting.get(target)?.();
  },
  { rootMargin: "100%", scrollMargin: "300px" } as IntersectionObserverInit,
);

/** Printing does not wait for Lit's next update. */
function drawNow(element: Element): void {
  if (element instanceof ReactiveElement) Reflect.get(element, "performUpdate").call(element);
  for (const child of (element.shadowRoot ?? element).children) drawNow(child);
}

addEventListener("beforeprint", () => {
  for (const [element, reveal] of waiting) {
    reveal();
    drawNow(element);
  }
});

export function whenNearView(element: Element, reveal: () => void): void {
  waiting.set(element, reveal);
  observer.observe(element);
}

export function stopWaiting(element: Element): void {
  waiting.delete(element);
  observer.unobserve(element);
}
