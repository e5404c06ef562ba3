// The addresses of the exercise pages.

import { wholeNumber } from "../../components/controls.ts";
import { maxVariants } from "../../teach/exercise/generator/generate.ts";
import type { Order } from "../../teach/exercise/generator/order.ts";
import { codeOf } from "../../teach/exercise/generator/order.ts";

export const addresses = {
  exercise: (order: Order) => `#exercise=${codeOf(order)}`,
  setUp: (order: Order, count: number) => `#exercises=${codeOf(order)}&variants=${count}`,
  worksheet: (order: Order, count: number) => `#worksheet=${codeOf(order)}&variants=${count}`,
  key: (order: Order, count: number) => `#key=${codeOf(order)}&variants=${count}`,
};

export const variantCount = (text: string | null) => wholeNumber(text ?? "4", 1, maxVariants);
