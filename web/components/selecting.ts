/** A field that selects its text on focus keeps the selection, which WebKit would undo as the click ends. */
export function keepSelections(root: Node): void {
  let entered: EventTarget | undefined;
  root.addEventListener("mousedown", (event) => {
    const [target] = event.composedPath();
    entered = target instanceof Element && !target.matches(":focus") ? target : undefined;
  });
  root.addEventListener("mouseup", (event) => {
    const [field] = event.composedPath();
    if (field !== entered || !(field instanceof HTMLInputElement)) return;
    if (field.selectionStart === 0 && field.selectionEnd === field.value.length) event.preventDefault();
  });
}
