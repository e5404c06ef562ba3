// An optimal schedule: in words, as a Gantt chart and as a table.

import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import type { ScheduleResult } from "../../../../wasm/api/kinds/project/types.ts";
import { button, pager } from "../../../components/controls.ts";
import { define, LightElement } from "../../../components/light-element.ts";
import type { Session } from "../../../components/session.ts";
import { copyTable, saveTable } from "../../../components/table/exporting.ts";
import { mostRowsUnrolled } from "../../../components/table/printing.ts";
import { blocks, phrase } from "../../../components/typeset.ts";
import { familyWords, scheduleWords } from "../words/answer.ts";
import { caveatWords, comparisonWords } from "../words/caveats.ts";
import { entered, type Plan, type ProjectCase, planOf } from "../words/plan.ts";
import { namedTable, scheduleColumns } from "../words/tables.ts";
import { type Folding, foldingOf } from "./folding.ts";
import "./gantt.ts";
import { columnClass, RowWindow } from "../../../components/table/row-window.ts";
import type { ProjectChart } from "./gantt.ts";
import { GanttLayout } from "./gantt-layout.ts";

class ScheduleTable extends LightElement {
  @property({ attribute: false }) folding!: Folding;
  @property({ attribute: false }) result!: ScheduleResult;

  readonly #window = new RowWindow(this);

  override render(): TemplateResult {
    const { schedule } = this.result;
    const { plan, rows } = this.folding;
    const columns = scheduleColumns(plan, this.result);
    const rowView = (place: number, row = rows[place] as number) =>
      html`<tr aria-rowindex=${place + 2} class=${plan.isSummary(row) ? "summary" : schedule[row]?.slack === "0" ? "key" : ""}>${columns.map(
        (column) => {
          const text = column.isNumber ? column.text(row).replace("-", "−") : column.text(row);
          const content = column.key.startsWith("date")
            ? html`<span class="weekday">${text.slice(0, 4)}</span>${text.slice(4)}`
            : text;
          return html`<td class=${columnClass(column)} title=${text}>${column.key === "name" ? this.folding.handle(row) : nothing}${content}</td>`;
        },
      )}</tr>`;
    return this.#window.table("Schedule", columns, rows.length, rowView);
  }
}

define("tropical-schedule-table", ScheduleTable);

async function saveChart(chart: ProjectChart): Promise<void> {
  const { saveSvg } = await import("../../../export/svg.ts");
  const scroller = chart.querySelector(".gantt");
  const top = scroller?.scrollTop;
  chart.isUnrolled = true;
  await chart.updateComplete;
  const drawing = chart.querySelector("svg");
  if (drawing) saveSvg(drawing, "schedule.svg");
  chart.isUnrolled = false;
  await chart.updateComplete;
  scroller?.scrollTo({ top });
}

function legend({ plan, result, bars, horizon, extent, isTangled }: GanttLayout): unknown[] {
  const key = result.criticalPath
    ? "no slack"
    : result.family
      ? "fixed in this family"
      : "ends of the spread";
  const items = {
    key,
    slack: bars.some(({ slack }) => slack > 0) && "slack",
    off: result.axis && "day off",
    dummy: plan.activities.some(({ dummy }) => dummy) && "dummy",
    release: plan.activities.some(({ release }) => entered(release)) && "release",
    deadline: bars.some(({ deadline }) => deadline <= extent[1]) && "deadline",
    horizon: horizon <= extent[1] && "horizon",
  };
  return [
    Object.entries(items).map(([name, text]) =>
      text ? html`<span class="swatch-${name}">${text}</span>` : nothing,
    ),
    isTangled ? "Point at a task to see its links." : nothing,
  ];
}

function chartView(session: Session, layout: GanttLayout): TemplateResult {
  const isPartial = layout.rows.length > mostRowsUnrolled;
  const partial =
    "This plan is too long to take whole, so only the rows in view are here. “Save as CSV” has them all.";
  const save = (event: Event) => {
    if (isPartial) session.set({ notice: { tone: "info", lines: [partial] } });
    const chart = (event.target as Element)
      .closest("figure")
      ?.querySelector<ProjectChart>("tropical-project-chart");
    if (chart) saveChart(chart).catch((error) => session.complain(error));
  };
  return html`<figure part="chart">
    <tropical-project-chart .layout=${layout}></tropical-project-chart>
    <figcaption><span class="legend">${legend(layout)}</span>
      <button type="button" class="save-chart" @click=${save}>Save as SVG</button></figcaption>
    ${isPartial ? html`<p class="message partial-print">${partial}</p>` : nothing}
  </figure>`;
}

export function caveatsView(solved: ProjectCase): unknown {
  return guard([solved.result], () => {
    const words = caveatWords(solved);
    return words.length > 0 ? html`<div class="message caveat">${blocks(words)}</div>` : nothing;
  });
}

function comparisonView(solved: ProjectCase<ScheduleResult>): unknown {
  const { comparison } = solved.result;
  if (!comparison) return nothing;
  const tone = comparison.differing.length > 0 ? "caveat" : "";
  return guard(
    [solved.result],
    () => html`<div class="message comparison ${tone}">${blocks(comparisonWords(solved))}</div>`,
  );
}

function exportButtons(session: Session, plan: Plan, result: ScheduleResult): TemplateResult {
  const table = () => namedTable("Schedule", plan, scheduleColumns(plan, result, true));
  const saveXml = () =>
    import("./ms-project.ts")
      .then(({ saveForMsProject }) => saveForMsProject(session, plan.problem, result))
      .catch((error) => session.complain(error));
  return html`<div class="row table-tools" part="tools">
    ${button("Save as CSV", () => saveTable(session, table()))}${button("Save for MS Project", saveXml)}${button("Copy schedule", () => copyTable(session, table()))}
  </div>`;
}

export function scheduleView(session: Session, solved: ProjectCase<ScheduleResult>): TemplateResult {
  const { result } = solved;
  const { family, familyCount = 0 } = result;
  const plan = planOf(solved.problem);
  const folding = foldingOf(session, plan);
  return html`<p>${phrase(scheduleWords(solved))}</p>
    ${comparisonView(solved)}${caveatsView(solved)}
    ${
      family
        ? html`<div class="family current" part="family">
          <p>${phrase(familyWords(solved))}</p>
          ${familyCount > 1 ? pager("family", family.number, familyCount, (number) => session.showFamily(number)) : nothing}
        </div>`
        : nothing
    }
    ${guard([result, folding], () => chartView(session, new GanttLayout(folding, result)))}
    <div><tropical-schedule-table part="schedule" .folding=${folding} .result=${result}></tropical-schedule-table>
      ${exportButtons(session, plan, result)}</div>`;
}
