import { requireOptions } from "../../../wasm/api/choices.ts";
import type { Problem, ProblemKind } from "../../../wasm/api/kinds/index.ts";
import type { Objective } from "../../../wasm/api/kinds/project/types.ts";
import type { Semifield } from "../../../wasm/api/problems.ts";
import { read } from "./read.ts";

/** `problem`, `objective`, `horizon` and `semifield` override what the input says. */
export interface ReadProblemOptions {
  /** The file's name, such as "plan.csv". The form is told from the content; the name only helps. */
  name?: string;
  problem?: ProblemKind;
  objective?: Objective;
  horizon?: number | string;
  semifield?: Semifield;
  /** Called with each short sentence on how the data was read, and on what was ignored. */
  onNote?: (note: string) => void;
}

/** Reads a file or a text in any supported form. Its numbers are checked when the problem is solved. */
export async function readProblem(
  input: string | Uint8Array | ArrayBuffer,
  options: ReadProblemOptions = {},
): Promise<Problem> {
  requireOptions(options, ["name", "problem", "objective", "horizon", "semifield", "onNote"]);
  const { name, problem, objective, horizon, semifield, onNote } = options;
  const reading = await read(input, { name, problem, objective, horizon: horizon?.toString(), semifield });
  for (const note of reading.notes) onNote?.(note);
  return reading.problem;
}
