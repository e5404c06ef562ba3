// A worksheet and its key, as two LaTeX documents.
import { latexBlocks, latexPhrase } from "../../export/latex/blocks.ts";
import { latexText } from "../../export/latex/characters.ts";
import { latexDocument } from "../../export/latex/document.ts";
import { latexMaths } from "../../export/latex/figures.ts";
import { latexAnswer, latexSteps } from "../../export/latex/report.ts";
import { tex } from "../../report/phrase.ts";
import { codeOf } from "../../teach/exercise/generator/order.ts";
import { posedProblem } from "../../teach/exercise/posed.ts";
import type { WorkedVariant } from "./worked.ts";

function problemLatex(variant: WorkedVariant): string {
  const { statement, figures } = posedProblem(variant);
  return [latexBlocks(statement), latexMaths(figures, variant.notation)].join("\n\n");
}

/** A variant is never split, and has all that it needs when the sheet is cut up. */
export function worksheetLatex(variants: readonly WorkedVariant[]): string {
  const parts = variants.map((variant, index) => {
    const { name, task } = variant.order.topic;
    return [
      tex`\begin{minipage}{\linewidth}\setlength{\parskip}{5pt}`,
      tex`{\large\textbf{Variant ${index + 1}.} ${latexText(name)}}\hfill Name: \rule{45mm}{.3pt}`,
      `Work in max-plus. ${latexPhrase(task)}`,
      problemLatex(variant),
      tex`\end{minipage}`,
    ].join("\n\n");
  });
  return latexDocument(parts.join(`${tex`\par\nopagebreak\medskip\hrule\bigskip`}\n\n`));
}

export function keyLatex(variants: readonly WorkedVariant[]): string {
  const parts = variants.map((variant, index) =>
    [
      tex`{\Large Key to variant ${index + 1}}\hfill{\small\texttt{${latexText(codeOf(variant.order))}}}`,
      problemLatex(variant),
      latexAnswer(variant.report),
      latexSteps(variant.report.steps, variant.notation),
    ].join("\n\n"),
  );
  return latexDocument(parts.join("\n\n\\newpage\n\n"));
}
