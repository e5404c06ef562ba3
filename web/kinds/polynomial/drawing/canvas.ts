// What the two pictures share: layers, axes, a colour for each term, and the terms' handles.
import type { Monomial, PolynomialResult } from "../../../../wasm/api/kinds/polynomial.ts";
import { linearScale, type Scale } from "../../../components/charts/scale.ts";
import type { Colour, Label, Outline, Shape, Xy } from "../../../report/picture.ts";
import type { Place } from "../words/places.ts";
import { powersTex, termTex } from "../words/terms.ts";
import { type Box, corners, distance, from, mean, middle } from "./geometry.ts";

export type Span = readonly [low: number, high: number];

/** A place, where it is drawn in both halves of the picture. */
export interface Feature extends Place {
  outlines: Outline[];
  /** Shown only while it is lit. */
  extras?(): Shape[];
}

export interface Handle {
  at: Xy;
  radius: number;
  /** How far from `at` it can be grasped. */
  reach: number;
}

const wheel = [
  [20, 184, 166],
  [56, 150, 245],
  [146, 104, 240],
  [242, 92, 150],
  [250, 140, 56],
  [214, 196, 40],
];

function hue(turns: number): Colour {
  const place = (((turns % 1) + 1) % 1) * wheel.length;
  const [start = [], end = []] = [0, 1].map((next) => wheel[(Math.floor(place) + next) % wheel.length]);
  const channels = start.map((channel, k) => Math.round(channel + ((end[k] ?? 0) - channel) * (place % 1)));
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** A term's colour goes by where its exponents lie, so it stays while the coefficients change. */
export function colouring({ terms }: PolynomialResult): (exponents: Xy) => Colour {
  const points = terms.map(({ exponents }) => exponents);
  const [first = [0, 0], last = first] = [points[0], points.at(-1)] as Xy[];
  const [dx, dy] = from(first, last);
  if (points.every(([x, y]) => (x - first[0]) * dy === (y - first[1]) * dx))
    return (point) =>
      hue((distance(first, point) / (distance(first, last) || 1)) * Math.min(0.75, (points.length - 1) / 3));
  const centre = mean(points);
  return (point) => hue(Math.atan2(point[1] - centre[1], point[0] - centre[0]) / (2 * Math.PI) + 0.07);
}

export const mathLabel = (at: Xy, text: string, size: number, colour: Colour = "ink"): Label => ({
  type: "math",
  at,
  text,
  size,
  colour,
});

/** Roughly, in units of the size. */
export const widthOf = (source: string) => source.replace(/[\^{}]/g, "").length * 0.52;

export class Axes {
  readonly x: Scale;
  readonly y: Scale;

  constructor(
    readonly box: Box,
    across: Span,
    up: Span,
  ) {
    this.x = linearScale(across, [box.left, box.right]);
    this.y = linearScale(up, [box.bottom, box.top]);
  }

  /** Axes with one scale, which show at least these spans. */
  static equal(box: Box, across: Span, up: Span, mostPixels = Infinity): Axes {
    const [width, height] = [box.right - box.left, box.bottom - box.top];
    const pixels = Math.min(width / (across[1] - across[0]), height / (up[1] - up[0]), mostPixels);
    const widened = ([low, high]: Span, room: number): Span => [
      (low + high - room / pixels) / 2,
      (low + high + room / pixels) / 2,
    ];
    return new Axes(box, widened(across, width), widened(up, height));
  }

  at = ([x, y]: Xy): Xy => [this.x(x), this.y(y)];

  /** A direction, in pixels. */
  heading = ([dx, dy]: Xy): Xy => [dx * pixelsPerUnit(this.x), -dy * pixelsPerUnit(this.y)];
}

export const pixelsPerUnit = ({ domain, range }: Scale) =>
  Math.abs((range[1] - range[0]) / (domain[1] - domain[0]));

export const ticksOf = (scale: Scale, apart = 56) =>
  scale.ticks(Math.max(2, Math.abs(scale.range[1] - scale.range[0]) / apart));

export function tickText(tick: number): string {
  const text = String(tick);
  return text.length > 6 ? tick.toExponential().replace(/e\+?(.*)/, "e$1") : text;
}

export class Canvas {
  /** What is lit goes between these two. */
  readonly below: Shape[] = [];
  readonly above: Shape[] = [];
  readonly features: Feature[] = [];
  /** One for each term. */
  readonly handles: Handle[] = [];
  readonly colourOf: (exponents: Xy) => Colour;
  /** How far a drag must go to change a coefficient by 1. */
  pixelsPerUnit = 1;

  constructor(
    readonly result: PolynomialResult,
    readonly width: number,
    readonly height: number,
    /** The half with the curve, or with the lines. */
    readonly stage: Box,
  ) {
    this.colourOf = colouring(result);
  }

  title({ left, top }: Box, text: string): void {
    this.above.push({
      type: "words",
      at: [left, top - 13],
      text,
      size: 13,
      colour: "quiet",
      anchor: "start",
    });
  }

  tick(at: Xy, value: number, anchor?: "end"): void {
    this.above.push({ ...mathLabel(at, tickText(value), 12, "quiet"), ...(anchor && { anchor }) });
  }

  /** `taken` are the columns at which something else is written under the axis. */
  grid(
    { box, x, y }: Axes,
    across: readonly number[],
    up: readonly number[],
    taken: readonly number[] = [],
  ): void {
    for (const tick of across) {
      this.below.push({
        type: "line",
        points: [
          [x(tick), box.top],
          [x(tick), box.bottom],
        ],
        stroke: "line",
        width: tick ? 0.6 : 1.4,
      });
      if (taken.every((column) => Math.abs(column - x(tick)) > 26))
        this.tick([x(tick), box.bottom + 11], tick);
    }
    for (const tick of up) {
      this.below.push({
        type: "line",
        points: [
          [box.left, y(tick)],
          [box.right, y(tick)],
        ],
        stroke: "line",
        width: tick ? 0.6 : 1.4,
      });
      this.tick([box.left - 5, y(tick)], tick, "end");
    }
    this.below.push({ type: "area", points: corners(box), stroke: "line" });
  }

  /** Tints where a term leads, and names it there as fully as there is room for. */
  region(term: Monomial, points: readonly Xy[], opacity: number, forName = points): void {
    if (points.length < 3) return;
    this.below.push({ type: "area", points, fill: this.colourOf(term.exponents), opacity });
    if (forName.length < 3) return;
    const { at, room } = middle(forName);
    const size = room > 30 ? 17 : 13;
    const text = [termTex(term), powersTex(term.exponents)].find(
      (name) => name && widthOf(name) * size < 1.9 * room,
    );
    if (text && room > 12 && this.result.terms.length <= 28) this.above.push(mathLabel(at, text, size));
  }

  /** A disc for each term, with its coefficient if that fits. */
  discs(places: readonly Xy[], apart: number): void {
    const radius = Math.max(2.5, Math.min(17, apart * 0.37));
    for (const [k, { coefficient, exponents, leads }] of this.result.terms.entries()) {
      const at = places[k] as Xy;
      const colour = this.colourOf(exponents);
      const disc = { type: "dot", at, radius } as const;
      const paint =
        leads === "alone"
          ? { fill: colour, opacity: radius < 8 ? 1 : 0.3, stroke: colour, width: 1.5 }
          : ({ stroke: "quiet", isDashed: leads === "never" } as const);
      const size = Math.min(15, radius * 1.1, (1.75 * radius) / widthOf(coefficient));
      this.above.push({ ...disc, fill: "ground" }, { ...disc, ...paint });
      if (size >= 7) this.above.push(mathLabel(at, coefficient, size, leads === "alone" ? "ink" : "quiet"));
      this.handles.push({ at, radius, reach: Math.max(radius, Math.min(24, apart * 0.42)) });
    }
  }
}
