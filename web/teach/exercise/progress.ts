// What a student has done so far, and its place in the browser's storage: one item for each problem.
import { isRecord } from "../../../wasm/api/choices.ts";
import type { Problem } from "../../../wasm/api/kinds/index.ts";
import { hashOf } from "./generator/dice.ts";
import type { Answer } from "./questions/question.ts";

export interface StepProgress {
  answer: Answer;
  mistakes: number;
  hinted: boolean;
  status: "open" | "right" | "shown";
}

const version = 1;

function inOneSpelling(value: unknown): unknown {
  if (Array.isArray(value) || value instanceof Float64Array) return [...value].map(inOneSpelling);
  if (!isRecord(value)) return String(value);
  const names = Object.keys(value).filter((name) => value[name] !== undefined);
  return names.sort().map((name) => [name, inOneSpelling(value[name])]);
}

/** The same for a problem whatever its title, the order of its fields, or whether its numbers are strings. */
export function keyOf(problem: Problem): string {
  const { title: _title, version: _version, semifield = "max-plus", ...fields } = problem;
  const text = JSON.stringify(inOneSpelling({ semifield, ...fields }));
  return `tropical-solver:exercise:${hashOf(text).toString(36)}-${text.length.toString(36)}`;
}

function isStepProgress(step: unknown): step is StepProgress {
  return (
    isRecord(step) &&
    Array.isArray(step.answer) &&
    step.answer.every((entry) => typeof entry === "string") &&
    Number.isInteger(step.mistakes) &&
    typeof step.hinted === "boolean" &&
    ["open", "right", "shown"].some((status) => status === step.status)
  );
}

/** Has `steps` only if they are all sound. */
function parsed(text: string): { version?: unknown; steps?: Record<string, StepProgress> } {
  try {
    const { version, steps } = JSON.parse(text);
    const isSound = isRecord(steps) && Object.values(steps).every(isStepProgress);
    return isSound ? { version, steps: steps as Record<string, StepProgress> } : { version };
  } catch {
    return {};
  }
}

const unsaved = "This browser's storage is full or blocked, so your progress will not survive a reload.";

export class Progress {
  /** By the id of the question. */
  steps = new Map<string, StepProgress>();
  /** Why progress was not restored, or is not being saved. */
  warning: string | undefined;
  #storage: Storage | undefined;

  /** With no `open`, nothing is stored. It is a function because merely naming blocked storage throws. */
  constructor(
    readonly key: string,
    open?: () => Storage,
  ) {
    try {
      this.#storage = open?.();
      const text = this.#storage?.getItem(key);
      if (typeof text === "string") this.#restore(text);
    } catch {
      this.#storage = undefined;
      this.warning = unsaved;
    }
  }

  #restore(text: string): void {
    const { version: found, steps } = parsed(text);
    if (typeof found === "number" && found > version) {
      this.#storage = undefined;
      this.warning =
        "Your progress was saved by a newer version. It is left as it is, and work done here is not saved.";
    } else if (found === version && steps) {
      this.steps = new Map(Object.entries(steps));
    } else {
      this.#storage?.setItem(`${this.key}:damaged`, text);
      this.#storage?.removeItem(this.key);
      this.warning =
        "Your saved progress is damaged, so the exercise starts afresh. What was stored is set aside.";
    }
  }

  /** Writes one step, and keeps what another tab has stored about the others. */
  save(id: string): void {
    this.#write((storage) => {
      const stored = parsed(storage.getItem(this.key) ?? "").steps;
      const isBehind = this.warning === unsaved || !stored;
      const steps = { ...stored, ...(isBehind && Object.fromEntries(this.steps)), [id]: this.steps.get(id) };
      storage.setItem(this.key, JSON.stringify({ version, steps }));
    });
  }

  clear(): void {
    this.steps.clear();
    this.#write((storage) => storage.removeItem(this.key));
  }

  #write(change: (storage: Storage) => void): void {
    if (!this.#storage) return;
    try {
      change(this.#storage);
      if (this.warning === unsaved) this.warning = undefined;
    } catch {
      this.warning = unsaved;
    }
  }
}
