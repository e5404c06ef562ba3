import { reportOn } from "../../kinds/catalogue.ts";
import type { Display } from "../../report/notation.ts";
import type { Engine } from "../../teach/exercise/engine.ts";
import { generateVariants, type Variant } from "../../teach/exercise/generator/generate.ts";
import type { Order } from "../../teach/exercise/generator/order.ts";
import type { Reported } from "../../teach/exercise/posed.ts";

export type WorkedVariant = Variant & Reported;

/** Different variants of one exercise, each with its solution in words. */
export async function workedVariants(
  engine: Engine,
  first: Order,
  count: number,
  display?: Display,
): Promise<WorkedVariant[]> {
  const variants = await generateVariants(engine, first, count);
  return Promise.all(
    variants.map(async ({ order, problem }) => {
      const result = await engine.call("solve", [problem]);
      const report = await reportOn(problem, result, display);
      return { order, problem, result, report, notation: report.notation, firstFamily: 1 };
    }),
  );
}
