// Where the parts of a project's Gantt chart lie on the time axis. These positions are for drawing only.
import type { Link, ScheduleResult } from "../../../../wasm/api/kinds/project/types.ts";
import { position } from "../../../components/charts/axis.ts";
import { entered, type Plan } from "../words/plan.ts";

export interface Bar {
  start: number;
  finish: number;
  slack: number;
  /** NaN where there is none. */
  release: number;
  deadline: number;
  /** Without slack, or fixed in the family shown. */
  isKey: boolean;
}

export interface Tie {
  link: Link;
  from: number;
  to: number;
  isCritical: boolean;
}

const positionOf = (value: unknown) => (entered(value) ? position(entered(value)) : Number.NaN);

export class GanttLayout {
  readonly bars: Bar[];
  readonly horizon: number;
  /** The ends of the axis. A limit far from the schedule is left off, or the bars would shrink to nothing. */
  readonly extent: [number, number];
  readonly longestName: number;
  /** For each row, the links that begin or end in it. */
  readonly #ties: Tie[][];

  constructor(
    readonly plan: Plan,
    readonly result: ScheduleResult,
  ) {
    const keys = new Set(result.family?.fixed ?? Object.values(result.span ?? {}));
    this.bars = result.schedule.map(({ id, start, finish, slack }, row) => ({
      start: position(start),
      finish: position(finish),
      slack: position(slack ?? "0"),
      release: positionOf(plan.activities[row]?.release),
      deadline: positionOf(plan.activities[row]?.deadline),
      isKey: slack === "0" || keys.has(id),
    }));
    this.horizon = positionOf(plan.problem.horizon);
    this.extent = this.#extent();
    this.longestName = this.bars.reduce((most, _, row) => Math.max(most, this.name(row).length), 0);
    this.#ties = this.bars.map(() => []);
    const path = result.criticalPath ?? [];
    const nextOnPath = new Map(path.map((id, index) => [id, path[index + 1]]));
    for (const link of plan.links) {
      const isCritical = nextOnPath.get(link.from) === link.to || nextOnPath.get(link.to) === link.from;
      const tie = { link, from: plan.rowOf(link.from), to: plan.rowOf(link.to), isCritical };
      if (tie.from !== tie.to) for (const row of [tie.from, tie.to]) this.#ties[row]?.push(tie);
    }
  }

  #extent(): [number, number] {
    const low = this.bars.reduce((least, { start }) => Math.min(least, start), 0);
    const last = this.bars.reduce((most, { finish }) => Math.max(most, finish), low);
    const near = [this.horizon, ...this.bars.map(({ deadline }) => deadline)].filter(
      (limit) => limit <= last + (last - low),
    );
    return [low, near.reduce((most, limit) => Math.max(most, limit), last)];
  }

  name(row: number): string {
    const { id = "", name } = this.plan.activities[row] ?? {};
    return name ? `${id}  ${name}` : id;
  }

  /** Whether so many links would hide the bars. */
  get isTangled(): boolean {
    return this.plan.links.length > Math.max(60, 2 * this.bars.length);
  }

  /** The links to draw for these rows. In a tangle, they are the critical ones and those of one row. */
  ties(rows: readonly number[], pointed: number | undefined): Tie[] {
    const wanted = rows.flatMap((row) =>
      (this.#ties[row] ?? [])
        .filter(({ isCritical }) => isCritical || row === pointed || !this.isTangled)
        .slice(0, 200),
    );
    return [...new Set(wanted)].sort((a, b) => Number(a.isCritical) - Number(b.isCritical));
  }
}
