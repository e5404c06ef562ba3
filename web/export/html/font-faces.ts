// The mathematical fonts as CSS that needs no other file.
import main from "katex/dist/fonts/KaTeX_Main-Regular.woff2" with { type: "bytes" };
import math from "katex/dist/fonts/KaTeX_Math-Italic.woff2" with { type: "bytes" };
import size1 from "katex/dist/fonts/KaTeX_Size1-Regular.woff2" with { type: "bytes" };
import size2 from "katex/dist/fonts/KaTeX_Size2-Regular.woff2" with { type: "bytes" };
import size3 from "katex/dist/fonts/KaTeX_Size3-Regular.woff2" with { type: "bytes" };
import size4 from "katex/dist/fonts/KaTeX_Size4-Regular.woff2" with { type: "bytes" };
import { toBase64 } from "../../formats/common/base64.ts";

const files = { Main: main, Math: math, Size1: size1, Size2: size2, Size3: size3, Size4: size4 };

export function fontFaces(): string {
  const rules = Object.entries(files).map(([name, bytes]) => {
    const style = name === "Math" ? "italic" : "normal";
    return `@font-face{font-family:Tropical_${name};font-style:${style};src:url(data:font/woff2;base64,${toBase64(bytes)})}`;
  });
  return rules.join("\n");
}
