import type { Problem } from "../../wasm/api/problems.ts";

export interface Example {
  /** What the element's `example` attribute takes. It never changes. */
  id: string;
  group: string;
  /** The problem's title names the example, and this says what it shows. */
  shows: string;
  problem: Problem & { title: string };
}
