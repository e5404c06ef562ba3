// The whole optimal set of a problem in two unknowns, over what its constraints allow.
import { html, nothing, svg, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { shortened, timeAxis } from "../../../components/charts/axis.ts";
import { ChartElement } from "../../../components/charts/chart-element.ts";
import { linearScale, type Scale, tickLabel } from "../../../components/charts/scale.ts";
import { define } from "../../../components/light-element.ts";
import { clipped, type HalfPlane, type Point, type Scene } from "./plane-scene.ts";

const margin = { left: 44, right: 8, top: 24, bottom: 40 };

/** Both axes have one unit, so that a distance looks the same either way. */
function scalesFor({ landmarks }: Scene, width: number, height: number): Scale[] {
  const ranges = [
    [margin.left, width - margin.right],
    [height - margin.bottom, margin.top],
  ] as const;
  const axes = ranges.map((range, axis) => {
    const [low, high] = [Math.min(...(landmarks[axis] ?? [])), Math.max(...(landmarks[axis] ?? []))];
    return { range, pixels: Math.abs(range[1] - range[0]), middle: (low + high) / 2, span: high - low };
  });
  const perPixel = 1.25 * Math.max(...axes.map(({ span, pixels }) => span / pixels)) || 0.02;
  return axes.map(({ range, pixels, middle }) =>
    linearScale([middle - (perPixel * pixels) / 2, middle + (perPixel * pixels) / 2], range),
  );
}

class PlaneChart extends ChartElement {
  @property({ attribute: false }) scene: Scene | undefined;

  override render(): TemplateResult {
    const { scene, width } = this;
    const height = Math.round(Math.min(380, Math.max(280, width * 0.7)));
    const [across, up] = scene ? scalesFor(scene, width, height) : [];
    if (!scene || !across || !up || ![across(scene.chosen[0]), up(scene.chosen[1])].every(Number.isFinite)) {
      return html`<p class="quiet">These numbers are too large to draw.</p>`;
    }
    const [[west, east], [south, north]] = [across.domain, up.domain];
    const view: Point[] = [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
    ];
    const pixel = ([x, y]: Point) => `${across(x).toFixed(2)},${up(y).toFixed(2)}`;
    const inView = (sides: HalfPlane[]) => clipped(view, sides, (east - west) / 1e5);
    const optimal = inView(scene.optimal);
    // Where the view cuts the set off, it has no edge.
    const edges = optimal.map((from, index) => {
      const to = optimal[(index + 1) % optimal.length] ?? from;
      const isCut = [across, up].some(({ domain }, axis) =>
        domain.some((end) => from[axis] === end && to[axis] === end),
      );
      return isCut ? "" : `M${pixel(from)}L${pixel(to)}`;
    });
    const text = (content: string, [x, y]: Point, right: number, down: number) =>
      svg`<text class="value" x=${across(x) + right} y=${up(y) + down} text-anchor=${right < 0 ? "end" : "start"}>${content}</text>`;
    const [q, p] = scene.box ?? [];
    const [first = "", second = ""] = scene.names.map((name) => shortened(name, 24));
    const isFarRight = across(scene.chosen[0]) > width * 0.7;

    return html`<svg width=${width} height=${height} viewBox="0 0 ${width} ${height}" role="img"
      aria-label="The optimal points in the plane of ${first} and ${second}. One of them is ${scene.label}.">
      ${timeAxis(across, margin.top, height - margin.bottom)}
      ${up.ticks(Math.max(2, (height - margin.top - margin.bottom) / 64)).map(
        (
          tick,
        ) => svg`<line class="gridline" x1=${margin.left} x2=${width - margin.right} y1=${up(tick)} y2=${up(tick)} />
          <text class="tick" x=${margin.left - 6} y=${up(tick) + 4} text-anchor="end">${tickLabel(tick)}</text>`,
      )}
      <text x=${width - margin.right} y=${height - 4} text-anchor="end">${first}</text>
      <text x="0" y="13">${second}</text>
      ${scene.constraints.length > 0 ? svg`<polygon class="allowed-set" points=${inView(scene.constraints).map(pixel).join(" ")} />` : nothing}
      ${
        q && p
          ? svg`<path class="target-box" d="M${across(q[0])} ${up(q[1])}H${across(p[0])}V${up(p[1])}H${across(q[0])}Z" />
            ${text("q", q, -5, 13)}${text("p", p, 5, -6)}`
          : nothing
      }
      <polygon class="optimal-set" points=${optimal.map(pixel).join(" ")} />
      <path class="optimal-edge" d=${edges.join("")} />
      <circle class="start" cx=${across(scene.chosen[0])} cy=${up(scene.chosen[1])} r="5" />
      ${scene.label.length <= 20 ? text(scene.label, scene.chosen, isFarRight ? -10 : 10, 16) : nothing}
    </svg>`;
  }
}

define("tropical-optimal-set", PlaneChart);
