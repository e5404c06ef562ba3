/** Adds rules to the app's own page, as `addStyles` does to the element. */
export function addPageStyles(...texts: string[]): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(texts.join(""));
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}
