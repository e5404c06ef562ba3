// A report as a LaTeX document.
import type { Notation } from "../../report/notation.ts";
import { tex } from "../../report/phrase.ts";
import type { Report, StepReport } from "../../report/report.ts";
import { mathsOf, type Opening, openings, titleOf } from "../outline.ts";
import { latexBlocks, latexPhrase } from "./blocks.ts";
import { latexText } from "./characters.ts";
import { latexDocument } from "./document.ts";
import { latexMaths } from "./figures.ts";
import { latexPicture } from "./tikz.ts";

export function latexSteps(steps: readonly StepReport[], notation: Notation): string {
  const written = steps.map((step, index) =>
    [
      tex`\step{${index + 1}}{${latexPhrase(step.title)}}{${latexText(step.basis ?? "")}}`,
      latexPhrase(step.why),
      latexMaths(mathsOf(step), notation),
    ].join("\n"),
  );
  return written.join("\n\n");
}

/** The headline, what the reader must know about it, and the answer in full. */
export function latexAnswer({ headline, caveats, answer, pictures }: Report): string {
  const notes = caveats.map(latexPhrase);
  return [
    tex`{\large ${latexPhrase(headline)}.\par}`,
    ...notes,
    ...pictures().map(latexPicture),
    latexBlocks(answer),
  ].join("\n\n");
}

export function writeLatex(report: Report): string {
  const { notation, steps } = report;
  const { problem, derivation } = openings(report);
  const opening = ({ blocks, figures }: Opening) => [latexBlocks(blocks), latexMaths(figures, notation)];
  const body = [
    tex`{\raggedright\LARGE ${latexText(titleOf(report))}\par}`,
    tex`\subsection*{Problem (${notation.semifield})}`,
    ...opening(problem),
    tex`\subsection*{Answer}`,
    latexAnswer(report),
    ...(derivation
      ? [tex`\subsection*{Derivation}`, ...opening(derivation), latexSteps(steps, notation)]
      : []),
  ];
  return latexDocument(body.filter(Boolean).join("\n\n"));
}
