// Somewhere to run the engine: a worker, or the page's own thread where the host allows no worker.
import type { Call, FromWorker, Outcome } from "./messages.ts";

export interface Runner {
  run(call: Call, onProgress?: (fraction: number) => void): Promise<Outcome>;
  /** Ends the runner. A call under way settles as failed. */
  stop(): void;
}

/** Where the compiled core and the worker's script come from. */
export interface EngineSource {
  module(): Promise<WebAssembly.Module>;
  worker(): Worker | Promise<Worker>;
}

const stopped: Outcome = {
  error: { code: "solver-failed", message: "The solver stopped. Your input is kept.", where: {} },
  broken: true,
};

async function inWorker(source: EngineSource): Promise<Runner> {
  const worker = await source.worker();
  let listener: (message: FromWorker) => void = () => {};
  const started = new Promise<FromWorker>((resolve) => {
    listener = resolve;
  });
  worker.onmessage = ({ data }) => listener(data);
  worker.onerror = (event) => {
    event.preventDefault();
    listener(stopped);
  };
  try {
    worker.postMessage({ module: await source.module() });
    const reply = await started;
    if (!("ready" in reply && reply.ready)) throw new Error("The worker did not start.");
  } catch (error) {
    worker.terminate();
    throw error;
  }
  return {
    run: (call, onProgress) =>
      new Promise((resolve) => {
        listener = (message) =>
          "progress" in message ? onProgress?.(message.progress) : resolve(message as Outcome);
        worker.postMessage(call);
      }),
    stop() {
      worker.terminate();
      listener(stopped);
    },
  };
}

async function onThisThread(source: EngineSource): Promise<Runner> {
  const [{ createEngine }, { perform }] = await Promise.all([
    import("../api/engine.ts"),
    import("./messages.ts"),
  ]);
  const engine = await createEngine(await source.module());
  return { run: async (call) => perform(engine, call), stop() {} };
}

export function startRunner(source: EngineSource): Promise<Runner> {
  return inWorker(source).catch(() => onThisThread(source));
}
