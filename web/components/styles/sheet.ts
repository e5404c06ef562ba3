import { fontSource } from "#assets";
import { faces } from "../../assets/fonts.ts";

/** The style sheet of every element's shadow root. A constructed sheet passes any content security policy. */
export const sheet = new CSSStyleSheet();
const sources = new Set<string>();

/** A module adds its own rules as it loads. */
export function addStyles(...texts: string[]): void {
  for (const text of texts) sources.add(text);
  sheet.replaceSync([...sources].join(""));
}

let hasFonts = false;

/** Fonts have no effect inside a shadow root, so they go on the document. */
export function registerFonts(): void {
  if (hasFonts) return;
  hasFonts = true;
  for (const { file, family, style, ranges, isCommon } of faces) {
    const unicodeRange = ranges.map(([first, last]) => `U+${first.toString(16)}-${last.toString(16)}`).join();
    const face = new FontFace(family, fontSource(file), { style, unicodeRange, display: "swap" });
    document.fonts.add(face);
    // The others load when first used. Without a font, formulas are still legible.
    if (isCommon) face.load().catch(() => {});
  }
}
