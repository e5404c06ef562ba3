// A report as plain text, for the terminal.
import type { Notation } from "../report/notation.ts";
import type { Block } from "../report/phrase.ts";
import { plainText, texToPlain } from "../report/plain.ts";
import type { Figure, Report, StepReport } from "../report/report.ts";

const width = (text: string) => [...text].length;
const indent = (lines: string[]) => lines.map((line) => `    ${line}`);

function columns(rows: string[][], isText: (column: number) => boolean = () => false): string[] {
  const widths = (rows[0] ?? []).map((_, j) =>
    rows.reduce((most, row) => Math.max(most, width(row[j] ?? "")), 0),
  );
  const padded = (cell: string, j: number) => {
    const padding = " ".repeat((widths[j] ?? 0) - width(cell));
    return isText(j) ? cell + padding : padding + cell;
  };
  return rows.map((row) => row.map(padded).join("  "));
}

function figureLines({ symbol, shape, rows }: Figure, notation: Notation): string[] {
  const name = `${texToPlain(symbol)} = `;
  const cells = rows.map((row) => row.map((value) => (value === null ? "free" : notation.text(value))));
  if (shape === "scalar") return [name + cells.join("")];
  if (shape === "vector") return [`${name}(${cells.join(", ")})ᵀ`];
  return columns(cells).map((line, i) => `${i === 0 ? name : " ".repeat(width(name))}[ ${line} ]`);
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
  const lines = [
    ...(report.title ? [report.title, ""] : []),
    `Problem (${notation.semifield})`,
    ...report.statement.flatMap(blockLines),
    ...Object.values(report.inputs).flatMap((figure) => indent(figureLines(figure, notation))),
    "",
    `${plainText(report.headline)}.`,
    ...report.answer.flatMap(blockLines),
    ...report.caveats.map(plainText),
    ...(steps.length > 0 ? ["", "Derivation"] : []),
    ...steps.flatMap((step, index) => stepLines(step, index + 1, notation)),
  ];
  // Control characters in users' labels would be commands to the terminal.
  return `${lines.map((line) => line.replace(/\p{Cc}/gu, " ").trimEnd()).join("\n")}\n`;
}
