// A matrix for another program. Each form reads back unchanged.
import type { Scalar, Semifield } from "../../../wasm/api/problems.ts";
import { labelCell, numberCell, writeCells } from "../common/cells.ts";
import { escapeLatex } from "../common/latex-text.ts";
import { canonicalScalar, isScalar } from "../common/scalar.ts";

export const matrixFormats = ["latex", "matlab", "numpy", "cells"] as const;
export type MatrixFormat = (typeof matrixFormats)[number];

/** Labels go into LaTeX and cells. A MATLAB or NumPy matrix has no place for them. */
export interface MatrixOptions {
  semifield?: Semifield;
  labels?: readonly string[];
  /** Default: `labels`, if the matrix is square. */
  rowLabels?: readonly string[];
}

const zeros: Record<Semifield, string> = {
  "max-plus": "-inf",
  "min-plus": "inf",
  "max-times": "0",
  "min-times": "inf",
};

/** amsmath's own limit for pmatrix. */
const widestPmatrix = 10;

/** With a row and a column of labels, if there are any. Labels that are missing are numbered. */
function withLabels(rows: string[][], options: MatrixOptions, write: (label: string) => string): string[][] {
  const [first = []] = rows;
  const { labels, rowLabels = rows.length === first.length ? labels : undefined } = options;
  const names = (given: readonly string[], of: unknown[]) =>
    of.map((_, index) => write(given[index] || `${index + 1}`));
  const side = rowLabels?.length ? names(rowLabels, rows) : undefined;
  const body = side ? rows.map((row, index) => [side[index] ?? "", ...row]) : rows;
  return labels?.length ? [[...(side ? [""] : []), ...names(labels, first)], ...body] : body;
}

const latexText = (text: string) => `\\text{${escapeLatex(text)}}`;

function latexEntry(entry: string): string {
  if (!isScalar(entry)) return latexText(entry);
  return entry
    .replace("inf", "\\infty")
    .replace(/^(-?)([\d.]+)\/([\d.]+)$/, "$1\\frac{$2}{$3}")
    .replace(/^([-\d.]+)e([-+]?\d+)$/, "$1 \\times 10^{$2}");
}

function latex(rows: string[][], options: MatrixOptions): string {
  const width = rows[0]?.length ?? 0;
  const table = withLabels(
    rows.map((row) => row.map(latexEntry)),
    options,
    latexText,
  );
  const [hasHeader, hasSide] = [table.length > rows.length, table[0]?.length !== width];
  const body = table
    .map((row, index) => `${hasHeader && index === 1 ? "  \\hline\n" : ""}  ${row.join(" & ")}`)
    .join(" \\\\\n");
  const array = `\\begin{array}{${hasSide ? "l|" : ""}${"r".repeat(width)}}\n${body}\n\\end{array}`;
  if (hasHeader || hasSide) return array;
  return width > widestPmatrix ? `\\left(${array}\\right)` : `\\begin{pmatrix}\n${body}\n\\end{pmatrix}`;
}

function codeEntry(entry: string, infinity: string): string {
  // Python refuses 010.
  return isScalar(entry)
    ? entry.replace(/(?<![\d.])0+(?=\d)/g, "").replace("inf", infinity)
    : JSON.stringify(entry);
}

function matlab(rows: string[][]): string {
  return `[${rows.map((row) => row.map((entry) => codeEntry(entry, "Inf")).join(" ")).join(";\n ")}]`;
}

function numpy(rows: string[][]): string {
  const lists = rows.map((row) => `[${row.map((entry) => codeEntry(entry, "np.inf")).join(", ")}]`);
  return `np.array([${lists.join(",\n          ")}])`;
}

function cells(rows: string[][], options: MatrixOptions): string {
  return writeCells(
    withLabels(
      rows.map((row) => row.map((entry) => (isScalar(entry) ? numberCell(entry) : labelCell(entry)))),
      options,
      labelCell,
    ),
    "\t",
  );
}

export function writeMatrix(
  rows: readonly (readonly Scalar[])[],
  format: MatrixFormat,
  options: MatrixOptions = {},
): string {
  const zero = zeros[options.semifield ?? "max-plus"];
  const entries = rows.map((row) => row.map((entry) => canonicalScalar(`${entry ?? ""}`) || zero));
  return { latex, matlab, numpy, cells }[format](entries, options);
}
