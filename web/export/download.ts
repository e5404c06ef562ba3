/** Hands the user a file. */
export function download(fileName: string, type: string, content: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: `${type};charset=utf-8` }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A name that any file system takes, from a user's title. */
export function fileNameFor(title: string | undefined, extension: string): string {
  const words = title?.normalize().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["problem"];
  return `${[...words.join("-")].slice(0, 60).join("")}.${extension}`;
}
