// Scores as bars, best first.
import { html, svg, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { shortened, shortValue } from "../../../components/charts/axis.ts";
import { ChartElement } from "../../../components/charts/chart-element.ts";
import { define } from "../../../components/light-element.ts";

const rowHeight = 30;
const letterWidth = 7.5;

class RankingChart extends ChartElement {
  @property({ attribute: false }) bars: readonly { name: string; length: number; label: string }[] = [];

  override render(): TemplateResult {
    const { bars, width } = this;
    const longest = Math.max(...bars.map(({ length }) => length));
    if (!Number.isFinite(longest) || longest === 0)
      return html`<p class="quiet">These numbers are too large to draw.</p>`;
    const letters = Math.min(
      Math.floor((width * 0.3) / letterWidth),
      Math.max(...bars.map(({ name }) => name.length)),
    );
    const left = letters * letterWidth + 16;
    const height = bars.length * rowHeight;
    return html`<svg width=${width} height=${height} viewBox="0 0 ${width} ${height}" role="img"
      aria-label="Ranking. ${bars.map(({ name, label }) => `${name} scores ${label}`).join("; ")}.">
      ${bars.map(({ name, length, label }, place) => {
        const [y, end] = [(place + 0.5) * rowHeight, left + ((width - left - 84) * length) / longest];
        return svg`<g class=${length === longest ? "tagged" : ""}>
          <text x="0" y=${y + 4.5}>${shortened(name, letters)}<title>${name}</title></text>
          <rect class="bar" x=${left} y=${y - 9} width=${end - left} height="18" rx="3" />
          <text x=${end + 8} y=${y + 4.5}>${shortValue(label, 10)}</text>
        </g>`;
      })}
    </svg>`;
  }
}

define("tropical-ranking-chart", RankingChart);
