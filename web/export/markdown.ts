// A report as Markdown with TeX between dollar signs, as GitHub, Jupyter, MkDocs and Pandoc read it.
import type { Notation } from "../report/notation.ts";
import { type Block, type Phrase, tex } from "../report/phrase.ts";
import { texToPlain } from "../report/plain.ts";
import type { Figure, Report, StepReport } from "../report/report.ts";
import {
  type Cell,
  gridOf,
  isBoxed,
  mathsOf,
  type Opening,
  oneLine,
  openings,
  runsWithin,
  titleOf,
} from "./outline.ts";

// GitHub reads the Markdown first and the TeX afterwards, so the TeX avoids all that Markdown would change.
const respellings: Record<string, string> = {
  "\\zero": tex`\text{𝟘}`,
  "\\one": tex`\text{𝟙}`,
  "\\allowbreak": " ",
  "\\\\": tex`\cr `,
  "\\,": tex`\thinspace `,
  "\\;": tex`\thinspace `,
  "\\:": tex`\thinspace `,
  "\\!": tex`\negthinspace `,
  "\\{": tex`\lbrace `,
  "\\}": tex`\rbrace `,
  "\\|": tex`\Vert `,
  "\\_": tex`\underline{\enspace}`,
  "|": tex`\vert `,
  "*": tex`\ast `,
  "<": tex`\lt `,
  ">": tex`\gt `,
  "[": tex`\lbrack `,
  "]": tex`\rbrack `,
  "~": tex`\space `,
  _: " _ ",
};

function math(source: string): string {
  return source
    .replace(/\\sqrt\[\w+\]|\\[a-zA-Z]+|\\?./g, (token) => respellings[token] ?? token)
    .replace(/\s+/g, " ")
    .trim();
}

const entities: Record<string, string> = { "<": "&lt;", ">": "&gt;", "&": "&amp;" };

/** Only some signs can be escaped by a backslash in every dialect. The others become entities. */
function text(content: string): string {
  return oneLine(content).replace(/[\\`*_{}[\]#]|(?<=www)\.|([<>&|~^@$]|:(?=\S))/gi, (sign, rare) => {
    if (!rare) return `\\${sign}`;
    // Mathematics is looked for after entities are read, but never across a tag.
    return sign === "$" ? "<span>&#36;</span>" : (entities[sign] ?? `&#${sign.charCodeAt(0)};`);
  });
}

function phrase(inlines: Phrase): string {
  const line = inlines.map((inline) => (typeof inline === "string" ? text(inline) : `$${math(inline.tex)}$`));
  // At the start of a line these would begin a list.
  return line
    .join("")
    .trim()
    .replace(/^(\d*)([-+.)])(?=\s|$|-)/, "$1\\$2");
}

const display = (source: string) => `$$\n${math(source).replace(/^[-+\d]/, "{}$&")}\n$$`;

/** Displays do not wrap, so a long list of conditions is given its lines here. */
function formula(source: string): string {
  const parts = source.split(tex`\quad\allowbreak`);
  const lines = runsWithin(
    parts.map((part) => texToPlain(part).length + 3),
    64,
  );
  if (lines.length === 1) return display(source);
  const rows = lines.map((run) => parts.slice(...run).join(tex`\quad `));
  return display(tex`\begin{gathered} ${rows.join(tex` \\ `)} \end{gathered}`);
}

function block(content: Block): string {
  switch (content.type) {
    case "heading":
      return `### ${phrase(content.text)}`;
    case "paragraph":
      return phrase(content.text);
    case "formula":
      return formula(content.tex);
    case "list":
      return content.items.map((item) => `- ${phrase(item)}`).join("\n");
    case "table": {
      const [head = [], ...rows] = [content.head, ...content.rows].map((row) => row.map(phrase));
      return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
    }
  }
}

function entry({ value, mark }: Cell, notation: Notation): string {
  const source = value === null ? tex`\text{free}` : notation.value(value);
  if (!mark) return source;
  return isBoxed(mark) ? tex`\boxed{${source}}` : `\\underline{${source}}`;
}

function figure(shown: Figure, notation: Notation): string {
  const { cells, above, beside } = gridOf(shown);
  const rows = cells.map((row, i) => [
    ...row.map((cell, j) => {
      const source = entry(cell, notation);
      return i === 0 && above[j] ? tex`\overset{${above[j]} \downarrow}{${source}}` : source;
    }),
    ...(beside[i] ? [tex`\scriptstyle \leftarrow ${beside[i]}`] : []),
  ]);
  const body = rows.map((row) => row.join(" & ")).join(tex` \\ `);
  if (shown.shape === "scalar") return display(`${shown.symbol} = ${body}`);
  return display(
    tex`${shown.symbol} = \begin{pmatrix} ${body} \end{pmatrix}${shown.shape === "vector" ? "^{T}" : ""}`,
  );
}

function step(shown: StepReport, number: number, notation: Notation): string[] {
  return [
    `### ${number}. ${phrase(shown.title)}${shown.basis ? ` (${text(shown.basis)})` : ""}`,
    phrase(shown.why),
    ...mathsOf(shown).map((part) => (typeof part === "string" ? formula(part) : figure(part, notation))),
  ];
}

export function writeMarkdown(report: Report): string {
  const { notation, steps } = report;
  const { problem, derivation } = openings(report);
  const opening = ({ blocks, figures }: Opening) => [
    ...blocks.map(block),
    ...figures.map((input) => figure(input, notation)),
  ];
  const paragraphs = [
    `# ${text(titleOf(report))}`,
    `## Problem (${notation.semifield})`,
    ...opening(problem),
    "## Answer",
    `**${phrase(report.headline)}.**`,
    ...report.caveats.map((caveat) => `> ${phrase(caveat)}`),
    ...report.answer.map(block),
    ...(derivation ? ["## Derivation", ...opening(derivation)] : []),
    ...steps.flatMap((shown, index) => step(shown, index + 1, notation)),
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}
