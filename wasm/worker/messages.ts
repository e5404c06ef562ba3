import type { Engine } from "../api/engine.ts";
import type { ErrorData } from "../api/errors.ts";
import { internalError, TropicalError } from "../api/errors.ts";

export interface Call {
  method: keyof Engine;
  args: unknown[];
}

/** `broken` says that the engine's state cannot be trusted any more. */
export type Outcome = { value: unknown } | { error: ErrorData; broken: boolean };

/** A module is sent once. Calls then name it by its place among those sent. */
export type ToWorker = { module: WebAssembly.Module } | (Call & { engine: number });
export type FromWorker = { progress: number } | Outcome;

export function stopped(cause = ""): Outcome {
  const message = `The solver stopped${cause}. Your input is kept.`;
  return { error: { code: "solver-failed", message, where: {} }, broken: true };
}

export function perform(engine: Engine, { method, args }: Call): Outcome {
  try {
    return { value: Reflect.apply(engine[method], engine, args) };
  } catch (error) {
    if (error instanceof TropicalError)
      return { error: error.toJSON(), broken: error.code === "out-of-memory" };
    if (error instanceof RangeError) return stopped(`, perhaps for lack of memory (${error})`);
    console.error(error);
    return { error: internalError(error).toJSON(), broken: true };
  }
}
