import type { Engine, PageMethod } from "../api/engine.ts";
import { loadFailure, reviveError } from "../api/errors.ts";
import type { ProblemKind } from "../api/kinds/index.ts";
import { kindNamed } from "../api/kinds/index.ts";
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

  /** Loads a kind's module and starts the worker ahead of the first call, which reports any failure. */
  prepare(kind: ProblemKind): void {
    this.#start(kind).catch(() => {});
  }

  /** A start that fails is tried again by the next call. */
  #start(kind: ProblemKind): Promise<[Runner, WebAssembly.Module]> {
    const module = this.source
      .module(kindNamed(kind).module)
      .catch((error) => Promise.reject(loadFailure(error)));
    if (!this.#runner) {
      this.#runner = startRunner(this.source, module);
      this.#runner.catch(() => {
        this.#runner = undefined;
      });
    }
    return Promise.all([this.#runner, module]);
  }

  call<Method extends PageMethod>(
    method: Method,
    args: Parameters<Engine[Method]>,
    options: CallOptions = {},
  ): Promise<ReturnType<Engine[Method]>> {
    const turn = this.#queue.then(() => this.#run(args[0].problem, { method, args }, options));
    this.#queue = turn.catch(() => {});
    return turn as Promise<ReturnType<Engine[Method]>>;
  }

  async #run(kind: ProblemKind, call: Call, { signal, onProgress }: CallOptions): Promise<unknown> {
    signal?.throwIfAborted();
    const [runner, module] = await this.#start(kind);
    signal?.throwIfAborted();

    let timer: ReturnType<typeof setTimeout> | undefined;
    const abandon = () => {
      timer = setTimeout(() => runner.stop(), graceMs);
    };
    signal?.addEventListener("abort", abandon);
    const outcome = await runner.run(module, call, onProgress).finally(() => {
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
