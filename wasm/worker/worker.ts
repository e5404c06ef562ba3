// The worker's script: it is sent compiled modules, and answers one call at a time.
import { createEngine, type Engine } from "../api/engine.ts";
import { type FromWorker, perform, stopped, type ToWorker } from "./messages.ts";

const engines: Engine[] = [];
let lastReport = 0;

const send = (message: FromWorker) => postMessage(message);

function reportProgress(progress: number): void {
  if (performance.now() - lastReport < 100) return;
  lastReport = performance.now();
  send({ progress });
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if ("engine" in data) return send(perform(engines[data.engine] as Engine, data));
  createEngine(data.module, reportProgress).then(
    (engine) => send({ value: engines.push(engine) }),
    (error) => send(stopped(` (${error})`)),
  );
});

addEventListener("messageerror", () => send(stopped()));
