// One solution, drawn if it is small enough, and as scrollable numbers if it is not.

import { html, nothing } from "lit";
import type { Family } from "../../../../wasm/api/kinds/paper.ts";
import { roughly } from "../../../components/charts/axis.ts";
import { saveChartButton } from "../../../components/charts/saving.ts";
import { largeMatrix } from "../../../components/large-matrix.ts";
import type { Session } from "../../../components/session.ts";
import { nameOf } from "../../../report/notation.ts";
import type { PaperCase } from "../words/answer.ts";
import "../../../components/charts/gantt.ts";
import type { GanttRow } from "../../../components/charts/gantt.ts";

export type Member = Pick<Family, "x" | "y"> & Partial<Pick<Family, "k" | "s">>;

export const mostRowsDrawn = 40;

export function ganttRows({ problem }: PaperCase, { x, y, k, s }: Member): GanttRow[] {
  const tag = (isK: boolean, isS: boolean) => [isK && "k", isS && "s"].filter(Boolean).join(",");
  const name = (labels: readonly string[] | undefined, i: number, prefix: string) =>
    labels?.[i] ? nameOf(labels, i + 1) : `${prefix} ${i + 1}`;
  const finishes = problem.problem === "start-spread" ? [] : y;
  if (finishes.length === 0 || (x.length === y.length && !problem.rowLabels)) {
    return x.map((start, i) => ({
      name: name(problem.labels, i, "Activity"),
      start,
      finish: finishes[i],
      tag: tag(i + 1 === k, i + 1 === s),
    }));
  }
  return [
    ...x.map((start, i) => ({ name: name(problem.labels, i, "Start"), start, tag: tag(i + 1 === k, false) })),
    ...y.map((finish, i) => ({
      name: name(problem.rowLabels, i, "Finish"),
      finish,
      tag: tag(false, i + 1 === s),
    })),
  ];
}

export function scheduleView(session: Session, solved: PaperCase, member: Member, delta: string): unknown {
  const { problem, notation } = solved;
  const startsOnly = problem.problem === "start-spread";
  if (Math.max(member.x.length, member.y.length) > mostRowsDrawn) {
    return [
      largeMatrix(session, "x", [member.x], problem.labels),
      startsOnly ? nothing : largeMatrix(session, "y", [member.y], problem.rowLabels),
    ];
  }
  if (problem.problem === "general") return nothing;
  const spread = {
    of: startsOnly ? "start" : "finish",
    label: delta.length > 16 ? `Δ ${roughly(delta)}` : `Δ = ${notation.text(delta)}`,
  };
  return html`<figure part="chart">
    <tropical-spread-chart .rows=${ganttRows(solved, member)} .notation=${notation} .spread=${spread}></tropical-spread-chart>
    <figcaption>
      <span>○ start <i>x</i>${startsOnly ? nothing : html` ◆ finish <i>y</i>`}</span>${saveChartButton("schedule.svg")}
    </figcaption>
  </figure>`;
}
