// The worker's script: it is sent the compiled core, and then answers one call at a time.
import { createEngine, type Engine } from "../api/engine.ts";
import { type FromWorker, perform, type ToWorker } from "./messages.ts";

let engine: Engine | undefined;
let lastReport = 0;

const send = (message: FromWorker) => postMessage(message);

function reportProgress(progress: number): void {
  if (performance.now() - lastReport < 100) return;
  lastReport = performance.now();
  send({ progress });
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  if ("module" in data) {
    engine = await createEngine(data.module, reportProgress).catch(() => undefined);
    send({ ready: engine !== undefined });
  } else if (engine) {
    send(perform(engine, data));
  }
});

addEventListener("messageerror", () => send({ ready: false }));
