// Phrases and blocks on the page.
import katex from "katex";
import katexCss from "katex/dist/katex.min.css";
import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { katexOptions } from "../report/katex-options.ts";
import type { Block, Phrase } from "../report/phrase.ts";
import typesetCss from "../report/typeset.css";
import { addStyles } from "./styles/sheet.ts";

addStyles(katexCss, typesetCss);

function typeset(source: string): HTMLElement {
  const holder = document.createElement("span");
  katex.render(source, holder, katexOptions());
  return holder;
}

export function math(source: string): TemplateResult {
  return html`${guard([source], () => typeset(source))}`;
}

export function phrase(inlines: Phrase): unknown[] {
  return inlines.map((inline) => (typeof inline === "string" ? inline : math(inline.tex)));
}

function block(content: Block): TemplateResult {
  switch (content.type) {
    case "heading":
      return html`<p class="subheading">${phrase(content.text)}</p>`;
    case "paragraph":
      return html`<p>${phrase(content.text)}</p>`;
    case "formula":
      return html`<p class="formula">${math(content.tex)}</p>`;
    case "list":
      return html`<ul>${content.items.map((item) => html`<li>${phrase(item)}</li>`)}</ul>`;
    case "table":
      return html`<div class="scrolls" tabindex="0"><table class="data">
        <thead><tr>${content.head.map((cell) => html`<th scope="col">${phrase(cell)}</th>`)}</tr></thead>
        <tbody>${content.rows.map((row) => html`<tr>${row.map((cell) => html`<td>${phrase(cell)}</td>`)}</tr>`)}</tbody>
      </table></div>`;
  }
}

export function blocks(contents: Block[]): TemplateResult[] {
  return contents.map(block);
}
