// What each key does in a lecture. A clicker sends the page keys or the arrows, and F5 or a full stop.

export type Command =
  "next" | "back" | "first" | "last" | "entries" | "full-screen" | "blank" | "leave-field";

const always = new Map<string, Command>([
  ["PageDown", "next"],
  ["PageUp", "back"],
  ["F5", "full-screen"],
]);

const arrows = new Map<string, Command>([
  ["ArrowRight", "next"],
  ["ArrowDown", "next"],
  ["ArrowLeft", "back"],
  ["ArrowUp", "back"],
]);

const outsideFields = new Map<string, Command>([
  ["Home", "first"],
  ["End", "last"],
  ["e", "entries"],
  ["f", "full-screen"],
  ["b", "blank"],
  [".", "blank"],
]);

const typedInto = "input:not([type=radio], [type=checkbox], [type=range]), textarea";
const ownsArrows = "input, textarea, select, [role=application], .menu[open] *";
const ownsSpace = "button, summary, a, input, textarea, select";

export function commandFor(event: KeyboardEvent): Command | undefined {
  const { key, shiftKey } = event;
  const target = event.target as Element;
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return undefined;
  if (always.has(key)) return always.get(key);
  // The focus stays in a cell after an edit, and the teacher has walked away with the clicker.
  const isCell = target.matches("td input");
  if (arrows.has(key))
    return !shiftKey && (isCell || !target.matches(ownsArrows)) ? arrows.get(key) : undefined;
  if (key === " " && (target.matches("tropical-grid input") || !target.matches(ownsSpace))) {
    return shiftKey ? "back" : "next";
  }
  if (target.matches(typedInto)) {
    return key === "Escape" || (key === "Enter" && target.matches("input")) ? "leave-field" : undefined;
  }
  return target.matches(ownsArrows)
    ? undefined
    : outsideFields.get(key.length === 1 ? key.toLowerCase() : key);
}
