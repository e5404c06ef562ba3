/** Asks for a file. Call it straight from a click or a key, or the browser will not ask. */
export function chooseFile(use: (file: File) => Promise<void>): Promise<void> {
  const input = document.createElement("input");
  input.type = "file";
  input.click();
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0] && use(input.files[0]));
  });
}
