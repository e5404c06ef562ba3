import type { Engine } from "../api/engine.ts";
import { reviveError } from "../api/errors.ts";
import type { Call } from "./messages.ts";
import { type EngineSource, type Runner, startRunner } from "./runner.ts";

export interface CallOptions {
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

// Most abandoned calls end by themselves sooner than a new worker could start.
const graceMs = 150;

/** The engine, off the page's thread. Calls take turns, and one that is aborted gives up its turn. */
export class EngineClient {
  #runner: Promise<Runner> | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly source: EngineSource) {}

  /** Starts the worker ahead of the first call. A start that fails is tried again by the next. */
  start(): Promise<Runner> {
    if (!this.#runner) {
      this.#runner = startRunner(this.source);
      this.#runner.catch(() => {
        this.#runner = undefined;
      });
    }
    return this.#runner;
  }

  call<Method extends keyof Engine>(
    method: Method,
    args: Parameters<Engine[Method]>,
    options: CallOptions = {},
  ): Promise<ReturnType<Engine[Method]>> {
    const turn = this.#queue.then(() => this.#run({ method, args }, options));
    this.#queue = turn.catch(() => {});
    return turn as Promise<ReturnType<Engine[Method]>>;
  }

  async #run(call: Call, { signal, onProgress }: CallOptions): Promise<unknown> {
    signal?.throwIfAborted();
    const runner = await this.start();
    signal?.throwIfAborted();

    let timer: ReturnType<typeof setTimeout> | undefined;
    const abandon = () => {
      timer = setTimeout(() => runner.stop(), graceMs);
    };
    signal?.addEventListener("abort", abandon);
    const outcome = await runner.run(call, onProgress).finally(() => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abandon);
    });

    if ("broken" in outcome && outcome.broken) {
      runner.stop();
      this.#runner = undefined;
    }
    signal?.throwIfAborted();
    if ("error" in outcome) throw reviveError(outcome.error);
    return outcome.value;
  }
}
