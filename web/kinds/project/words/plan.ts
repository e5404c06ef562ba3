// A project with the look-ups that showing it needs. It may hold anything that a user typed.
import { isRecord } from "../../../../wasm/api/choices.ts";
import type {
  Activity,
  Link,
  Objective,
  ProjectProblem,
  ProjectResult,
} from "../../../../wasm/api/kinds/project/types.ts";
import { outlineOrder } from "../../../formats/plan/outline-order.ts";
import { writePredecessors } from "../../../formats/plan/write-predecessors.ts";
import type { Case } from "../../../report/report.ts";
import { dateWords, isDate } from "./dates.ts";

export type ProjectCase<Found = ProjectResult> = Case<ProjectProblem, Found>;

export const objectiveNames: Record<Objective, string> = {
  "min-makespan": "Finish as early as possible",
  "max-finish-spread": "Spread the finishes widest",
  "max-start-spread": "Spread the starts widest",
  "min-finish-spread": "Bring the finishes together",
  "min-start-spread": "Bring the starts together",
};

/** In a sentence. */
export const fieldNames = {
  duration: "duration",
  parent: "summary",
  lag: "lag",
  maxLag: "maximum lag",
  horizon: "horizon",
  release: "release",
  deadline: "deadline",
  fixedStart: "fixed start",
  fixedFinish: "fixed finish",
  earliestFinish: "earliest finish",
  latestStart: "latest start",
  latestFinish: "latest finish",
  due: "target finish",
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
  /** Each summary before its subtasks. Empty for a plan with no summaries. */
  readonly outline: readonly { row: number; level: number }[];
  readonly #summaries = new Set<number>();
  readonly #levels: number[] = [];

  constructor(readonly problem: ProjectProblem) {
    this.activities = rowsOf(problem.activities, ["id"]);
    this.links = rowsOf(problem.links, ["from", "to"]);
    for (const [row, { id }] of this.activities.entries()) if (!this.has(id)) this.#rows.set(id, row);
    const hasParents = this.activities.some(({ parent }) => parent !== undefined);
    this.outline = hasParents ? outlineOrder(this.activities.map((_, row) => this.parentOf(row))) : [];
    for (const { row, level } of this.outline) {
      this.#levels[row] = level;
      if (level > 0) this.#summaries.add(this.parentOf(row));
    }
  }

  get hasOutline(): boolean {
    return this.#summaries.size > 0;
  }

  parentOf(row: number): number {
    const parent = entered(this.activities[row]?.parent);
    return parent ? this.rowOf(parent) : -1;
  }

  isSummary(row: number): boolean {
    return this.#summaries.has(row);
  }

  levelOf(row: number): number {
    return this.#levels[row] ?? 0;
  }

  /** The row, and the nearest of the summaries above it. */
  lineage(row: number): number[] {
    const rows = [row];
    while (rows.length <= Math.min(50, this.levelOf(row))) rows.push(this.parentOf(rows.at(-1) as number));
    return rows;
  }

  /** The links that lead along a path of tasks, directly or through their summaries. */
  linksAlong(path: readonly string[]): Set<Link> {
    const rows = path.map((id) => this.lineage(this.rowOf(id)));
    const between = (from: number[] = [], to: number[] = []) =>
      to.flatMap((row) => this.linksInto(row).filter((link) => from.includes(this.rowOf(link.from))));
    return new Set(rows.flatMap((own, at) => [...between(rows[at - 1], own), ...between(own, rows[at - 1])]));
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

  /** With its id, by which a planner finds it. */
  label(row: number): string {
    const { id, name } = this.activities[row] ?? {};
    return name ? `${id} “${name}”` : `Task ${id}`;
  }

  /** A limit, which may be a date. */
  moment(value: unknown): string {
    return isDate(value) ? dateWords(`${value}`) : `${value}`.replace(/^-/, "−");
  }

  /** The plan's unit of time, to follow this value. */
  unit(value: string): string {
    const unit = this.problem.unit ?? (this.problem.calendar ? "days" : "");
    return /^[-−]?1$/.test(value) ? unit.replace(/(?<=[a-z]{3})s$/, "") : unit;
  }

  /** "3 days". */
  time(value: unknown): string {
    const text = String(value).replace(/^-/, "−");
    const clock = { ed: "elapsed days", eh: "elapsed hours", em: "elapsed minutes" }[text.slice(-2)];
    if (clock) return `${text.slice(0, -2)} ${clock}`;
    return text.endsWith("%") ? text : `${text} ${this.unit(text)}`.trim();
  }
}

const plans = new WeakMap<ProjectProblem, Plan>();

export function planOf(problem: ProjectProblem): Plan {
  const plan = plans.get(problem) ?? new Plan(problem);
  plans.set(problem, plan);
  return plan;
}
