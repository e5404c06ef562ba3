// A page's Markdown as HTML.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { imageSize } from "image-size";
import katex from "katex";
import { Marked, Renderer, type Tokens } from "marked";
import { root } from "../../../wasm/tools/system.mjs";
import { escaped } from "../../report/escaped.ts";
import { katexOptions } from "../../report/katex-options.ts";
import type { Formula } from "../../teach/lesson/markup.ts";
import { addressOf, holdsProblem, type Page } from "./pages.ts";

function typeset({ source, isDisplayed }: Formula): string {
  // The pages spell these as characters, which other readers of Markdown can show too.
  const tex = source.replaceAll("𝟘", "{\\zero}").replaceAll("𝟙", "{\\one}");
  const html = katex.renderToString(tex, { ...katexOptions(), displayMode: isDisplayed });
  return isDisplayed ? `<span class="scrolls" tabindex="0">${html}</span>` : html;
}

/** A block marked "tropical" is solved in view, and any other problem on request. */
function codeBlock(block: Tokens.Code): string {
  const text = escaped(block.text);
  const code = `<div class="code"><pre tabindex="0"><code>${text}</code></pre></div>`;
  if (!holdsProblem(block)) return code;
  const [language, ...attributes] = (block.lang ?? "").split(" ");
  const element = `<tropical-solver ${attributes.join(" ")}>${text}</tropical-solver>`;
  const live =
    language === "tropical" ? element : `<details><summary>Solve this</summary>${element}</details>`;
  return `<div class="example">${code}${live}</div>`;
}

/** Its size keeps a picture from moving the text as it arrives. Our WebP has twice the density. */
function sizeOf(picture: string): number[] {
  const { width, height, type } = imageSize(readFileSync(join(root, "docs", picture)));
  return [width, height].map((length) => (type === "webp" ? length >> 1 : length));
}

export function contentOf({ tokens, anchors }: Page): string {
  const markdown = new Marked({
    extensions: [{ name: "formula", renderer: (token) => typeset(token as Formula) }],
    renderer: {
      code: codeBlock,
      heading(token) {
        const [tag, id] = [`h${token.depth}`, anchors.get(token)];
        return `<${tag} id="${id}"><a href="#${id}">${this.parser.parseInline(token.tokens)}</a></${tag}>`;
      },
      link({ href, tokens: words }) {
        const text = this.parser.parseInline(words);
        // The project's other files are not part of the site.
        if (href.startsWith("../")) return text;
        return `<a href="${escaped(href.replace(/^[\w-]+\.md/, addressOf))}">${text}</a>`;
      },
      image({ href, text }) {
        const [width, height] = sizeOf(href);
        const size = `width="${width}" height="${height}"`;
        return `<img src="${escaped(href)}" alt="${escaped(text)}" ${size} loading="lazy">`;
      },
      table(token) {
        // A narrow screen stacks the cells of a wide table, each under its column's name.
        let column = 0;
        const name = () =>
          escaped(token.header[column++ % token.header.length]?.text.replace(/[`\\]/g, "") ?? "");
        const table = Renderer.prototype.table
          .call(this, token)
          .replace(/<td/g, () => `<td data-name="${name()}"`);
        const isWide = token.header.length > 2 && token.rows.flat().some(({ text }) => text.length > 40);
        return `<div class="scrolls${isWide ? " wide" : ""}" tabindex="0">${table}</div>`;
      },
    },
  });
  return markdown.parser(tokens);
}
