// Where the parts of a project's Gantt chart lie on the time axis. These positions are for drawing only.
import type {
  Activity,
  Link,
  ScheduledActivity,
  ScheduleResult,
} from "../../../../wasm/api/kinds/project/types.ts";
import { position } from "../../../components/charts/axis.ts";
import { dayNumber } from "../words/dates.ts";
import { entered, type Plan } from "../words/plan.ts";
import type { Folding } from "./folding.ts";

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

const timedBar = ({ start, finish, slack = "0" }: ScheduledActivity, limits?: Activity) => ({
  start: position(start),
  finish: position(finish),
  slack: position(slack),
  release: positionOf(limits?.release),
  deadline: positionOf(limits?.deadline ?? limits?.due),
});

const datedBar = ({ startDate, finishDate, lateFinishDate, limitDates: limits }: ScheduledActivity) => ({
  start: dayNumber(startDate),
  finish: dayNumber(finishDate),
  slack: dayNumber(lateFinishDate ?? finishDate) - dayNumber(finishDate),
  release: dayNumber(limits?.release),
  deadline: dayNumber(limits?.deadline ?? limits?.due),
});

export class GanttLayout {
  readonly bars: Bar[];
  readonly horizon: number;
  /** The ends of the axis. A limit far from the schedule is left off, or the bars would shrink to nothing. */
  readonly extent: [number, number];
  readonly longestName: number;
  /** For each row, the links that begin or end in it. */
  readonly #ties: Tie[][];

  readonly plan: Plan;
  /** The rows that are not folded away. */
  readonly rows: readonly number[];
  /** Each row's place among those. */
  readonly places: number[] = [];
  /** Where time zero lies. With a calendar, positions are days on the clock. */
  readonly zero: number;

  constructor(
    readonly folding: Folding,
    readonly result: ScheduleResult,
  ) {
    const { plan, rows } = folding;
    this.plan = plan;
    this.rows = rows;
    for (const [place, row] of rows.entries()) this.places[row] = place;
    const keys = new Set(result.family?.fixed ?? Object.values(result.span ?? {}));
    this.bars = result.schedule.map((scheduled, row) => ({
      ...(result.axis ? datedBar(scheduled) : timedBar(scheduled, plan.activities[row])),
      isKey: (scheduled.slack === "0" && !plan.isSummary(row)) || keys.has(scheduled.id),
    }));
    this.zero = result.axis ? dayNumber(result.axis.startDate) : 0;
    this.horizon = result.axis ? dayNumber(result.axis.horizonDate) : positionOf(plan.problem.horizon);
    this.extent = this.#extent();
    this.longestName = rows.reduce((most, row) => Math.max(most, this.name(row).length), 0);
    this.#ties = this.bars.map(() => []);
    const critical = plan.linksAlong(result.criticalPath ?? []);
    for (const link of plan.links) {
      const tie = {
        link,
        from: plan.rowOf(link.from),
        to: plan.rowOf(link.to),
        isCritical: critical.has(link),
      };
      if (tie.from !== tie.to && tie.from in this.places && tie.to in this.places)
        for (const row of [tie.from, tie.to]) this.#ties[row]?.push(tie);
    }
  }

  #extent(): [number, number] {
    const low = this.bars.reduce((least, { start }) => Math.min(least, start), this.zero);
    const last = this.bars.reduce((most, { finish }) => Math.max(most, finish), low);
    const near = [this.horizon, ...this.bars.map(({ deadline }) => deadline)].filter(
      (limit) => limit <= last + (last - low),
    );
    const high = near.reduce((most, limit) => Math.max(most, limit), last);
    return this.result.axis && high - low > 1 ? [Math.floor(low), Math.ceil(high)] : [low, high];
  }

  name(row: number): string {
    const { id = "", name } = this.plan.activities[row] ?? {};
    return "  ".repeat(Math.min(4, this.plan.levelOf(row))) + (name ? `${id}  ${name}` : id);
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
