// The host sees only the element as a key's target, and would take typing for its own shortcuts.

const keyEvents = ["keydown", "keypress", "keyup"] as const;
const fields = "input, textarea, select";
const shielded = new WeakSet<Node>();

const isCommand = ({ ctrlKey, metaKey, altKey }: KeyboardEvent) => (ctrlKey || metaKey) && !altKey;

function isOurs(event: KeyboardEvent): boolean {
  const { key = "", defaultPrevented } = event;
  const target = event.target as Element;
  if (defaultPrevented) return true;
  if (!target.matches(fields))
    return (key === " " || key === "Enter") && target.matches("button, summary, a");
  return !(isCommand(event) ? /^[^acvxyz]$/i : /^F\d/).test(key);
}

/** Keeps from the host's listeners what is typed in this root's fields, and the keys that it handles. */
export function keepKeysInside(root: ShadowRoot): void {
  shielded.add(root);
  for (const type of keyEvents) {
    root.addEventListener(type, (event) => isOurs(event as KeyboardEvent) && event.stopPropagation());
    addEventListener(type, hideTyping, true);
  }
}

// A host that listens while capturing would hear a character before we could stop it. A field needs no
// listener to take a character, so it is stopped at the window, for everybody.
function hideTyping(event: KeyboardEvent): void {
  const [target] = event.composedPath();
  if (event.key?.length !== 1 || isCommand(event) || !(target instanceof Element)) return;
  if (shielded.has(target.getRootNode()) && target.matches(":read-write")) event.stopImmediatePropagation();
}
