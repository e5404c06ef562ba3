import type { PaperProblem } from "../../../wasm/api/kinds/paper.ts";
import { boundWords, called, type FocusedCell, type Guide, sentence } from "../../components/guide.ts";
import { paperStatements } from "./words/citations.ts";

type Cell = FocusedCell<PaperProblem>;

/** Entries are times in the plus semifields, and ratios in the others. */
function finishLag({ problem: { labels, rowLabels }, notation, row, column, entry }: Cell): string {
  if (!notation.isPlus) {
    const [output, input] = [called(rowLabels ?? labels, row, "output"), called(labels, column, "input")];
    return entry
      ? `${output} is ${boundWords(entry, notation)} ${input}`
      : `${output} does not depend on ${input}`;
  }
  const [later, earlier] = [called(rowLabels ?? labels, row, "activity"), called(labels, column, "activity")];
  const start = later === earlier ? "it starts" : `${earlier} starts`;
  if (!entry) return `when ${later} finishes does not depend on when ${start}`;
  return `${later} finishes ${boundWords(entry, notation)} ${start}`;
}

function startLag({ problem: { labels }, notation, row, column, entry }: Cell): string {
  const noun = notation.isPlus ? "activity" : "quantity";
  const [later, earlier] = [called(labels, row, noun), called(labels, column, noun)];
  if (!entry)
    return row === column
      ? `${later} sets no limit on itself`
      : `${earlier} sets no direct limit on ${later}`;
  const bound = boundWords(entry, notation);
  if (!notation.isPlus) return `${later} is ${bound} ${row === column ? "itself" : earlier}`;
  return `${later} starts ${bound} ${row === column ? "it" : earlier} starts`;
}

function objectivePart({ problem: { labels }, notation, field, row, column, entry }: Cell): string {
  if (field === "p" || field === "q") {
    const weighted = `row ${row} of ${field === "p" ? "Ax" : "Bx"}`;
    if (!entry) return `${weighted} needs a weight`;
    return notation.isPlus ? `${weighted} is measured from ${entry}` : `${weighted} is divided by ${entry}`;
  }
  const [output, input] = [`row ${row} of ${field}x`, called(labels, column, "unknown")];
  if (!entry) return `${output} does not depend on ${input}`;
  return `${output} is ${notation.isMax ? "at least" : "at most"} ${input} ${notation.isPlus ? "plus" : "times"} ${entry}`;
}

function meaning(cell: Cell): string {
  if (cell.field === "C") return sentence(startLag(cell));
  return sentence(cell.problem.problem === "general" ? objectivePart(cell) : finishLag(cell));
}

const common = { meaning, statements: paperStatements };

export const finishSpreadGuide: Guide<PaperProblem> = {
  ...common,
  group: "schedules",
  question: "How far apart can the finishes be?",
  explanation: "Choose start times that spread the finishes as widely, or as little, as the lags allow.",
};

export const startSpreadGuide: Guide<PaperProblem> = {
  ...common,
  group: "schedules",
  question: "How far apart can the starts be?",
  explanation: "Spread the starts as widely, or as little, as the lags between them allow.",
};

export const generalGuide: Guide<PaperProblem> = {
  ...common,
  group: "constraints",
  question: "How far can one output get ahead of another?",
  explanation: "The paper’s general problem: two matrices with weights, and every vector that is best.",
};

export const inequalityGuide: Guide<PaperProblem> = {
  ...common,
  group: "constraints",
  question: "Can all these lags hold at once?",
  explanation: "Every set of times that keeps the lags, or the loop that makes them impossible.",
};
