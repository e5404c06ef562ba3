/** Asks for a file. Call it straight from a click or a key, or the browser will not ask. */
export function chooseFile(use: (file: File) => Promise<void>): Promise<void> {
  const input = Object.assign(document.createElement("input"), { type: "file", hidden: true });
  // iOS may lose the "change" of an input that is not in the document.
  document.body.append(input);
  input.click();
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      input.remove();
      resolve(input.files?.[0] && use(input.files[0]));
    };
  });
}
