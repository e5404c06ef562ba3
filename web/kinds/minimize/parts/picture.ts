// The picture that suits the problem: a schedule, a map of the plane, or a ranking.
import { html, nothing, type TemplateResult } from "lit";
import type { Exact } from "../../../../wasm/api/results.ts";
import { position } from "../../../components/charts/axis.ts";
import { saveChartButton } from "../../../components/charts/saving.ts";
import { shortDecimal } from "../../../report/roots.ts";
import { hasBounds, longestList, type Optimum, readingOf } from "../words/answer.ts";
import "./flow-chart.ts";
import "./plane-chart.ts";
import "./ranking-chart.ts";
import { sceneOf } from "./plane-scene.ts";

const figure = (chart: TemplateResult, caption: unknown, file: string) =>
  html`<figure part="chart">${chart}<figcaption><span>${caption}</span>${saveChartButton(file)}</figcaption></figure>`;

function schedule(solved: Optimum): TemplateResult {
  const { problem, result, notation } = solved;
  const rows = result.x.map((start, i) => ({
    name: problem.labels?.[i] || `Activity ${i + 1}`,
    start,
    finish: result.y[i],
  }));
  const windows = hasBounds(solved)
    ? result.least.map((from, i) => [position(from), position(result.upper[i] ?? "inf")])
    : [];
  return figure(
    html`<tropical-flow-chart .rows=${rows} .windows=${windows} .notation=${notation}></tropical-flow-chart>`,
    html`○ start <i>x</i> ◆ finish <i>y</i>${windows.length > 0 ? " The line under a bar spans all optimal starts." : nothing}`,
    "schedule.svg",
  );
}

function plane(solved: Optimum): TemplateResult {
  const scene = sceneOf(solved);
  const caption = [
    "Bold: all optimal points.",
    scene.constraints.length > 0 ? " Faint: all feasible ones." : "",
    scene.box ? " Dashed: from q to p." : "",
  ];
  return figure(
    html`<tropical-optimal-set .scene=${scene}></tropical-optimal-set>`,
    caption.join(""),
    "optimal-set.svg",
  );
}

function ranking({ problem, result, notation }: Optimum): TemplateResult {
  const bars = result.ranking.order.map((index) => {
    const score = result.x[index - 1] as Exact;
    const rounded = shortDecimal(score, result.decimals);
    return {
      name: problem.labels?.[index - 1] || `Option ${index}`,
      length: position(result.decimals[score] ?? score),
      label: rounded ? `≈${rounded}` : notation.text(score),
    };
  });
  return figure(
    html`<tropical-ranking-chart .bars=${bars}></tropical-ranking-chart>`,
    "The scores above, best first.",
    "ranking.svg",
  );
}

export function picture(solved: Optimum): unknown {
  const count = solved.result.x.length;
  const reading = count > longestList ? undefined : readingOf(solved);
  if (reading === "flow") return schedule(solved);
  if (reading === "scores") return ranking(solved);
  return count === 2 && solved.notation.isPlus ? plane(solved) : nothing;
}
