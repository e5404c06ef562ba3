// A Gantt chart that also shows how far each start can move.
import { nothing, svg } from "lit";
import { property } from "lit/decorators.js";
import { SpreadChart } from "../../../components/charts/gantt.ts";
import type { Scale } from "../../../components/charts/scale.ts";
import { define } from "../../../components/light-element.ts";

class FlowChart extends SpreadChart {
  /** For each row, its earliest and its latest start. Either may be infinite. */
  @property({ attribute: false }) windows: readonly (readonly [number, number])[] = [];

  protected override scaleFor(positions: readonly number[], left: number, right: number): Scale {
    return super.scaleFor([...positions, ...this.windows.flat()], left, right);
  }

  protected override overlay(index: number, y: number, scale: Scale): unknown {
    const window = this.windows[index];
    if (!window) return nothing;
    const [left, right] = scale.range;
    const [from, to] = window.map((end) => Math.min(right + 14, Math.max(left - 14, scale(end))));
    const [open, close] = window.map((end) => (Number.isFinite(end) ? "m0 -3v6m0 -3" : ""));
    return svg`<path class="bracket" d="M${from} ${y + 12}${open}H${to}${close}" />`;
  }
}

define("tropical-flow-chart", FlowChart);
