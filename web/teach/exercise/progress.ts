// What a student has done so far, and its place in the browser's storage: one item for each problem.
import { isRecord } from "../../../wasm/api/fields.ts";
import type { Problem } from "../../../wasm/api/problems.ts";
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

function parsed(text: string): Record<string, unknown> {
  try {
    const data: unknown = JSON.parse(text);
    return isRecord(data) ? data : {};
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
    const data = parsed(text);
    const steps = isRecord(data.steps) ? Object.entries(data.steps) : undefined;
    if (typeof data.version === "number" && data.version > version) {
      this.#storage = undefined;
      this.warning = "Your progress was saved by a newer version. It is left as it is, and work done here is not saved.";
    } else if (data.version === version && steps?.every(([, step]) => isStepProgress(step))) {
      this.steps = new Map(steps as [string, StepProgress][]);
    } else {
      this.#storage?.setItem(`${this.key}:damaged`, text);
      this.warning = "Your saved progress is damaged, so the exercise starts afresh. What was stored is set aside.";
    }
  }

  save(): void {
    try {
      this.#storage?.setItem(this.key, JSON.stringify({ version, steps: Object.fromEntries(this.steps) }));
      if (this.#storage && this.warning === unsaved) this.warning = undefined;
    } catch {
      this.warning = unsaved;
    }
  }
}
