// A report as plain text, for the terminal.
import { columnWidths } from "../formats/common/column-widths.ts";
import type { Notation } from "../report/notation.ts";
import type { Block } from "../report/phrase.ts";
import { plainText, texToPlain } from "../report/plain.ts";
import type { Figure, Report, StepReport } from "../report/report.ts";
import { gridOf, type Opening, oneLine, openings } from "./outline.ts";

const width = (text: string) => [...text].length;
const indent = (lines: string[]) => lines.map((line) => `    ${line}`);

function columns(rows: string[][], isText: (column: number) => boolean = () => false): string[] {
  const widths = columnWidths(rows, width);
  const padded = (cell: string, j: number) => {
    const padding = " ".repeat((widths[j] ?? 0) - width(cell));
    return isText(j) ? cell + padding : padding + cell;
  };
  return rows.map((row) => row.map(padded).join("  "));
}

function figureLines(figure: Figure, notation: Notation): string[] {
  const name = `${texToPlain(figure.symbol)} = `;
  const cells = figure.rows.map((row) =>
    row.map((value) => (value === null ? "free" : notation.text(value))),
  );
  if (figure.shape === "scalar") return [name + cells.join("")];
  if (figure.shape === "vector") return [`${name}(${cells.join(", ")})ᵀ`];
  const { above, beside } = gridOf(figure);
  const margin = " ".repeat(width(name));
  const [labels = "", ...lines] = columns([above.map((label) => label ?? ""), ...cells]);
  return [
    ...(labels.trim() ? [`${margin}  ${labels}`] : []),
    ...lines.map((line, i) => `${i === 0 ? name : margin}[ ${line} ] ${beside[i] ?? ""}`),
  ];
}

function blockLines(block: Block): string[] {
  switch (block.type) {
    case "heading":
      return ["", plainText(block.text)];
    case "paragraph":
      return [plainText(block.text)];
    case "formula":
      return indent([texToPlain(block.tex)]);
    case "list":
      return block.items.map((item) => `  - ${plainText(item)}`);
    case "table": {
      const rows = [block.head, ...block.rows].map((row) => row.map(plainText));
      return indent(columns(rows, (j) => typeof block.rows[0]?.[j]?.[0] === "string"));
    }
  }
}

function stepLines(step: StepReport, number: number, notation: Notation): string[] {
  const maths = [step.formula, step.conclusion].flatMap((source) => (source ? [texToPlain(source)] : []));
  return [
    "",
    `${number}. ${plainText(step.title)}${step.basis ? ` (${step.basis})` : ""}`,
    ...indent([plainText(step.why), ...maths, ...(step.figure ? figureLines(step.figure, notation) : [])]),
  ];
}

export function writeText(report: Report): string {
  const { notation, steps } = report;
  const { problem, derivation } = openings(report);
  const opening = ({ blocks, figures }: Opening) => [
    ...blocks.flatMap(blockLines),
    ...figures.flatMap((figure) => indent(figureLines(figure, notation))),
  ];
  const lines = [
    ...(report.title ? [report.title, ""] : []),
    `Problem (${notation.semifield})`,
    ...opening(problem),
    "",
    `${plainText(report.headline)}.`,
    ...report.answer.flatMap(blockLines),
    ...report.caveats.map(plainText),
    ...(derivation ? ["", "Derivation", ...opening(derivation)] : []),
    ...steps.flatMap((step, index) => stepLines(step, index + 1, notation)),
  ];
  // Control characters in users' labels would be commands to the terminal.
  return `${lines.map((line) => oneLine(line).trimEnd()).join("\n")}\n`;
}
