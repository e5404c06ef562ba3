// A project with the look-ups that showing it needs. It may hold anything that a user typed.
import { isRecord } from "../../../../wasm/api/choices.ts";
import type {
  Activity,
  Link,
  Objective,
  ProjectProblem,
  ProjectResult,
} from "../../../../wasm/api/kinds/project/types.ts";
import { writePredecessors } from "../../../formats/plan/write-predecessors.ts";
import type { Case } from "../../../report/report.ts";

export type ProjectCase<Found = ProjectResult> = Case<ProjectProblem, Found>;

export const objectiveNames: Record<Objective, string> = {
  "min-makespan": "Finish as early as possible",
  "max-finish-spread": "Spread the finishes widest",
  "max-start-spread": "Spread the starts widest",
  "min-finish-spread": "Bring the finishes together",
  "min-start-spread": "Bring the starts together",
};

/** A field as it was entered; nothing for one that is left out or sets no limit. */
export function entered(value: unknown): string {
  const text = typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "");
  return /^\s*(?:\+?inf(?:inity)?)?\s*$/i.test(text) ? "" : text;
}

/** The rows of a list, with their ids as text. */
function rowsOf<Row>(list: unknown, ids: string[]): Row[] {
  return (Array.isArray(list) ? list : []).map((given: unknown) => {
    const row = isRecord(given) ? given : {};
    if (ids.every((key) => typeof row[key] === "string")) return row as Row;
    return { ...row, ...Object.fromEntries(ids.map((key) => [key, String(row[key] ?? "")])) } as Row;
  });
}

export class Plan {
  readonly activities: readonly Activity[];
  readonly links: readonly Link[];
  readonly #rows = new Map<string, number>();
  #incoming: Link[][] | undefined;

  constructor(readonly problem: ProjectProblem) {
    this.activities = rowsOf(problem.activities, ["id"]);
    this.links = rowsOf(problem.links, ["from", "to"]);
    for (const [row, { id }] of this.activities.entries()) if (!this.has(id)) this.#rows.set(id, row);
  }

  get measured(): "start" | "finish" {
    return String(this.problem.objective).endsWith("start-spread") ? "start" : "finish";
  }

  has(id: string): boolean {
    return this.#rows.has(id);
  }

  /** Counted from 0; −1 if there is no such activity. */
  rowOf(id: string | null | undefined): number {
    return this.#rows.get(id ?? "") ?? -1;
  }

  activity(id: string | null): Activity | undefined {
    return this.activities[this.rowOf(id)];
  }

  linksInto(row: number): readonly Link[] {
    if (!this.#incoming) {
      this.#incoming = this.activities.map(() => []);
      for (const link of this.links) this.#incoming[this.rowOf(link.to)]?.push(link);
    }
    return this.#incoming[row] ?? [];
  }

  predecessors(row: number): string {
    return writePredecessors(this.linksInto(row));
  }

  /** For a sentence. `null` is time zero. */
  name(id: string | null): string {
    if (id === null) return "time zero";
    const name = this.activity(id)?.name;
    return name ? `“${name}”` : `task ${id}`;
  }

  /** The plan's unit of time, to follow this value. */
  unit(value: string): string {
    const unit = this.problem.unit ?? "";
    return /^[-−]?1$/.test(value) ? unit.replace(/(?<=[a-z]{3})s$/, "") : unit;
  }

  /** "3 days". */
  time(value: unknown): string {
    const text = String(value).replace(/^-/, "−");
    return `${text} ${this.unit(text)}`.trim();
  }
}

const plans = new WeakMap<ProjectProblem, Plan>();

export function planOf(problem: ProjectProblem): Plan {
  const plan = plans.get(problem) ?? new Plan(problem);
  plans.set(problem, plan);
  return plan;
}
