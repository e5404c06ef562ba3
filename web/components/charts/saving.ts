import type { TemplateResult } from "lit";
import { html } from "lit";

/** Saves the first chart in the nearest enclosing <figure>. */
export function saveChartButton(fileName: string): TemplateResult {
  const save = async (event: Event) => {
    const chart = (event.target as Element).closest("figure")?.querySelector<SVGSVGElement>(".chart svg");
    if (chart) (await import("../../export/svg.ts")).saveSvg(chart, fileName);
  };
  return html`<button type="button" class="save-chart" @click=${save}>Save as SVG</button>`;
}
