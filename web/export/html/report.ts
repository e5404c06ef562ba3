// A report as one HTML file, which needs no script and no network.
import katex from "katex";
import katexCss from "katex/dist/katex.min.css";
import { escaped } from "../../report/escaped.ts";
import figureCss from "../../report/figure.css";
import { katexOptions } from "../../report/katex-options.ts";
import type { Notation } from "../../report/notation.ts";
import type { Block, Phrase } from "../../report/phrase.ts";
import { type Picture, svgMarkup } from "../../report/picture.ts";
import { texToPlain } from "../../report/plain.ts";
import type { Figure, Report, StepReport } from "../../report/report.ts";
import typesetCss from "../../report/typeset.css";
import { type Cell, gridOf, mathsOf, type Opening, oneLine, openings, titleOf } from "../outline.ts";
import documentCss from "./document.css";
import { fontFaces } from "./font-faces.ts";

const text = (content: string) => escaped(oneLine(content));

/** A plain number is not worth KaTeX's kilobyte of markup, of which a long table would need thousands. */
function math(source: string): string {
  if (/^-?[\d.]+$/.test(source)) return `<span class="number">${source.replace("-", "−")}</span>`;
  return katex.renderToString(source, katexOptions());
}

function phrase(inlines: Phrase): string {
  return inlines.map((inline) => (typeof inline === "string" ? text(inline) : math(inline.tex))).join("");
}

function block(content: Block): string {
  switch (content.type) {
    case "heading":
      return `<h3>${phrase(content.text)}</h3>`;
    case "paragraph":
      return `<p>${phrase(content.text)}</p>`;
    case "formula":
      return `<p class="formula">${math(content.tex)}</p>`;
    case "list":
      return `<ul>${content.items.map((item) => `<li>${phrase(item)}</li>`).join("")}</ul>`;
    case "table": {
      const head = content.head.map((cell) => `<th scope="col">${phrase(cell)}</th>`).join("");
      const rows = content.rows.map(
        (row) => `<tr>${row.map((cell) => `<td>${phrase(cell)}</td>`).join("")}</tr>`,
      );
      return `<div class="scrolls" tabindex="0"><table class="data"><thead><tr>${head}</tr></thead>
<tbody>${rows.join("\n")}</tbody></table></div>`;
    }
  }
}

function entry({ value }: Cell, notation: Notation): string {
  if (value === null) return '<span class="free">free</span>';
  const plain = notation.text(value);
  return /[\^ε𝟘]/u.test(plain) ? math(notation.value(value)) : text(plain);
}

const attribute = (name: string, value: string | false | undefined) =>
  value ? ` ${name}="${text(value)}"` : "";

function figure(shown: Figure, notation: Notation): string {
  const { cells, above, beside } = gridOf(shown);
  const rows = cells.map((row, i) => {
    const written = row.map((cell, j) => {
      const labels =
        attribute("data-above", i === 0 && above[j]) +
        attribute("data-beside", j === row.length - 1 && beside[i]);
      return `<td${attribute("class", cell.mark)}${labels}>${entry(cell, notation)}</td>`;
    });
    return `<tr>${written.join("")}</tr>`;
  });
  const tagged = [...above, ...beside].some(Boolean) ? " tagged" : "";
  return `<div class="figure ${shown.shape}${tagged}"${attribute("tabindex", above.length > 4 && "0")}>
<span class="figure-name">${math(`${shown.symbol} =`)}</span>
<div class="brackets"><table aria-label="${text(texToPlain(shown.symbol))}">${rows.join("\n")}</table></div>
${shown.shape === "vector" ? '<span class="transposed" aria-hidden="true">T</span>' : ""}</div>`;
}

/** It keeps the colours of paper in a dark theme too. */
function picture({ description, width, height, shapes }: Picture): string {
  return `<svg class="picture" role="img" aria-label="${text(description)}" viewBox="0 0 ${width} ${height}">${svgMarkup(shapes)}</svg>`;
}

function maths(parts: (string | Figure)[], notation: Notation): string {
  const written = parts.map((part) =>
    typeof part === "string" ? block({ type: "formula", tex: part }) : figure(part, notation),
  );
  return `<div class="maths">${written.join("\n")}</div>`;
}

function step(shown: StepReport, number: number, notation: Notation): string {
  return `<div class="step">
<h3>${number}. ${phrase(shown.title)}${shown.basis ? ` <small>${text(shown.basis)}</small>` : ""}</h3>
<p>${phrase(shown.why)}</p>
${maths(mathsOf(shown), notation)}</div>`;
}

export function writeHtml(report: Report): string {
  const { notation, steps } = report;
  const { problem, derivation } = openings(report);
  const opening = ({ blocks, figures }: Opening) => [...blocks.map(block), maths(figures, notation)];
  const title = text(titleOf(report));
  const body = [
    `<h1>${title}</h1>`,
    `<h2>Problem (${notation.semifield})</h2>`,
    ...opening(problem),
    "<h2>Answer</h2>",
    `<p class="headline">${phrase(report.headline)}</p>`,
    ...report.caveats.map((caveat) => `<p class="caveat">${phrase(caveat)}</p>`),
    ...report.pictures().map(picture),
    ...report.answer.map(block),
    ...(derivation ? ["<h2>Derivation</h2>", ...opening(derivation)] : []),
    ...steps.map((shown, index) => step(shown, index + 1, notation)),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>
/* The fonts and the rules for formulas are KaTeX's (MIT licence, Khan Academy and other contributors). */
${[fontFaces(), katexCss, typesetCss, figureCss, documentCss].join("\n")}</style>
</head>
<body><main>
${body.join("\n")}
</main></body>
</html>
`;
}
