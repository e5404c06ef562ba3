import { TropicalError } from "../../../../wasm/api/errors.ts";
import type { Problem } from "../../../../wasm/api/kinds/index.ts";
import type { Engine } from "../engine.ts";
import { Dice, hashOf } from "./dice.ts";
import type { Outcome } from "./level.ts";
import { codeOf, nextVariant, type Order } from "./order.ts";
import { Stock } from "./stock.ts";

export interface Variant {
  order: Order;
  problem: Problem;
}

export const maxVariants = 60;
const maxDraws = 20_000;

export async function generate(engine: Engine, order: Order): Promise<Problem> {
  const dice = new Dice(hashOf(codeOf(order)));
  const possible = order.topic.outcomes.filter((outcome) => outcome !== "mixed");
  const outcome =
    order.outcome === "mixed" ? (possible[dice.between(0, possible.length - 1)] as Outcome) : order.outcome;
  const stock = new Stock(dice, order, outcome);
  for (let draw = 0; draw < maxDraws; draw++) {
    const problem = await order.topic.draw(stock, engine);
    const result = await engine.call("solve", [problem, { steps: false }]);
    if (await order.topic.accepts(stock, problem, result, engine)) return problem;
  }
  throw new TropicalError("no-exercise", "This seed gives no exercise of that kind. Try another seed.");
}

/** Different problems from successive seeds. A longer list begins with the shorter one. */
export async function generateVariants(engine: Engine, first: Order, count: number): Promise<Variant[]> {
  const variants = new Map<string, Variant>();
  for (let order = first, repeats = 0; variants.size < count; order = nextVariant(order)) {
    const problem = await generate(engine, order);
    const key = JSON.stringify(problem);
    repeats = variants.has(key) ? repeats + 1 : 0;
    if (repeats === 0) variants.set(key, { order, problem });
    if (repeats > 200) {
      const message = `Only ${variants.size} different exercises of this kind were found. Ask for fewer, or for a larger size.`;
      throw new TropicalError("no-exercise", message);
    }
  }
  return [...variants.values()];
}
