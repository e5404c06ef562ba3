import type { Engine } from "../api/engine.ts";
import { type ErrorData, TropicalError } from "../api/errors.ts";

export interface Call {
  method: keyof Engine;
  args: unknown[];
}

/** `broken` says that the engine's state cannot be trusted any more. */
export type Outcome = { value: unknown } | { error: ErrorData; broken: boolean };
export type ToWorker = { module: WebAssembly.Module } | Call;
export type FromWorker = { ready: boolean } | { progress: number } | Outcome;

export function perform(engine: Engine, { method, args }: Call): Outcome {
  try {
    return { value: Reflect.apply(engine[method], engine, args) };
  } catch (error) {
    if (error instanceof TropicalError)
      return { error: error.toJSON(), broken: error.code === "out-of-memory" };
    const message = `The solver stopped, perhaps for lack of memory (${error}). Your input is kept.`;
    return { error: { code: "solver-failed", message, where: {} }, broken: true };
  }
}
