// A type of exercise that a kind of problem offers to the generator.
import type { Problem, Result } from "../../../../wasm/api/kinds/index.ts";
import type { Phrase } from "../../../report/phrase.ts";
import type { Engine } from "../engine.ts";
import type { Outcome } from "./level.ts";
import type { Stock } from "./stock.ts";

/**
 * A link holds only a code, so what `draw` throws on the dice and what `accepts` lets pass can never change.
 * They may ask the solver what the mathematics decides, but not which of several proofs it happens to return.
 */
export interface Topic<Given = Problem, Found = Result> {
  /** Its name in a code. */
  id: string;
  name: string;
  /** What a worksheet asks. */
  task: Phrase;
  /** Offered before the others. */
  isBasic?: true;
  outcomes: readonly Outcome[];
  outcomeNames?: Partial<Record<Outcome, string>>;
  /** A random problem in max-plus, which is likely to have the outcome that the stock asks for. */
  draw(stock: Stock, engine: Engine): Given | Promise<Given>;
  accepts(stock: Stock, problem: Given, result: Found, engine: Engine): boolean | Promise<boolean>;
}

const usualNames: Record<Outcome, string> = {
  plain: "One family of solutions",
  ties: "Ties: several families",
  infeasible: "Infeasible: no solution",
  unbounded: "Unbounded: no maximum",
  mixed: "Any of these",
};

export const outcomeName = (topic: Topic, outcome: Outcome): string =>
  topic.outcomeNames?.[outcome] ?? usualNames[outcome];

/** For a result that has its solutions in families. */
export function outcomeOf(result: Result): Outcome {
  if (result.status === "infeasible" || result.status === "unbounded") return result.status;
  return "familyCount" in result && result.familyCount !== 1 ? "ties" : "plain";
}
