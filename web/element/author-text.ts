// The text that an author wrote, from what a generator or an editor made of it.

const lineElements = "p, div, li, pre";
const decorations = ".linenos, .lineno, .ln, .line-number, button, style, template";

function rawText(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches(decorations)) return "";
  const breakFollows = node.nextSibling instanceof Text && /^ *\n/.test(node.nextSibling.data);
  const text = Array.from(node.childNodes, rawText).join("");
  const endsLine = node.matches("br") || (node.matches(lineElements) && !text.endsWith("\n"));
  return endsLine && !breakFollows ? `${text}\n` : text;
}

/** An element's text, less its common indentation and the blank lines round it. Errors count lines in this. */
export function textIn(element: Element): string {
  const lines = Array.from(element.childNodes, rawText).join("").replaceAll("\u00a0", " ").split("\n");
  const isFilled = (line: string) => line.trim() !== "";
  // Tabs may be empty cells, so only those that every line has are indentation.
  const indent = lines.filter(isFilled).reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return lines
    .slice(lines.findIndex(isFilled), lines.findLastIndex(isFilled) + 1)
    .map((line) => line.slice(indent))
    .join("\n");
}

/** Whether the page's parser has passed the end of this node. */
export function isParsed(node: Node): boolean {
  if (document.readyState !== "loading" || node.nextSibling) return true;
  return node.parentNode !== null && isParsed(node.parentNode);
}
