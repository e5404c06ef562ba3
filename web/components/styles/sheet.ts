import { fontSource } from "#assets";
import { fonts } from "../../assets/fonts.ts";

/** The style sheet of every element's shadow root. A constructed sheet passes any content security policy. */
export const sheet = new CSSStyleSheet();
let source = "";

/** A module adds its own rules as it loads. */
export function addStyles(...texts: string[]): void {
  source += texts.join("");
  sheet.replaceSync(source);
}

/** Fonts have no effect inside a shadow root, so they go on the document. Each loads when first used. */
export function registerFonts(): void {
  for (const { file, family, style } of fonts)
    document.fonts.add(new FontFace(family, fontSource(file), { style }));
}
