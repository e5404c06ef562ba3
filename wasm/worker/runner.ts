// Somewhere to run the engine: a worker, or the page's own thread where the host allows no worker.
import type { Engine } from "../api/engine.ts";
import { type Call, type FromWorker, type Outcome, perform, stopped, type ToWorker } from "./messages.ts";

type Listener = (fraction: number) => void;

export interface Runner {
  run(module: WebAssembly.Module, call: Call, onProgress?: Listener): Promise<Outcome>;
  /** Ends the runner. A call under way settles as failed. */
  stop(): void;
}

/** Where the compiled modules and the worker's script come from. */
export interface EngineSource {
  module(name: string): Promise<WebAssembly.Module>;
  worker(): Worker | Promise<Worker>;
}

class WorkerRunner implements Runner {
  readonly #sent: WebAssembly.Module[] = [];
  #listener: ((message: FromWorker) => void) | undefined;
  #isStopped = false;

  constructor(private readonly worker: Worker) {
    worker.onmessage = ({ data }) => this.#listener?.(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.stop();
    };
  }

  async #ask(message: ToWorker, onProgress?: Listener): Promise<Outcome> {
    if (this.#isStopped) return stopped();
    return new Promise((resolve) => {
      this.#listener = (reply) => ("progress" in reply ? onProgress?.(reply.progress) : resolve(reply));
      this.worker.postMessage(message);
    });
  }

  /** Gives the failure, if there is one. */
  async load(module: WebAssembly.Module): Promise<Outcome | undefined> {
    if (this.#sent.includes(module)) return undefined;
    this.#sent.push(module);
    const outcome = await this.#ask({ module }).catch(() => stopped());
    return "error" in outcome ? outcome : undefined;
  }

  async run(module: WebAssembly.Module, call: Call, onProgress?: Listener): Promise<Outcome> {
    return (
      (await this.load(module)) ?? this.#ask({ ...call, engine: this.#sent.indexOf(module) }, onProgress)
    );
  }

  stop(): void {
    this.#isStopped = true;
    this.worker.terminate();
    this.#listener?.(stopped());
  }
}

async function onThisThread(): Promise<Runner> {
  const { createEngine } = await import("../api/engine.ts");
  const engines = new Map<WebAssembly.Module, Engine>();
  return {
    async run(module, call) {
      const engine = engines.get(module) ?? (await createEngine(module));
      engines.set(module, engine);
      return perform(engine, call);
    },
    stop() {},
  };
}

/** The first module shows whether a worker can run here at all. */
export async function startRunner(source: EngineSource, first: Promise<WebAssembly.Module>): Promise<Runner> {
  const start = async () => new WorkerRunner(await source.worker());
  const [runner, module] = await Promise.all([start().catch(() => undefined), first.catch(() => undefined)]);
  if (runner && module && !(await runner.load(module))) return runner;
  runner?.stop();
  return first.then(onThisThread);
}
