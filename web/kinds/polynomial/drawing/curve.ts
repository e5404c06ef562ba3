// A curve beside its subdivided Newton polygon.
import type { Monomial, PolynomialCurve } from "../../../../wasm/api/kinds/polynomial.ts";
import { position } from "../../../components/charts/axis.ts";
import type { Outline, Shape, Xy } from "../../../report/picture.ts";
import { armsAt } from "../words/places.ts";
import { ends, termsAt } from "../words/terms.ts";
import { Axes, type Canvas, mathLabel, pixelsPerUnit, type Span, ticksOf } from "./canvas.ts";
import { along, type Box, clipped, contains, corners, cut, distance, from, mean, unit } from "./geometry.ts";

const roughPoint = ([x, y]: readonly [string, string]): Xy => [position(x), position(y)];

export const spanOf = (values: readonly number[]): Span => [Math.min(...values), Math.max(...values)];

/** The points that the picture must show. */
export function landmarks({ vertices, lines }: PolynomialCurve): Xy[] {
  const points = [...vertices, ...lines.map(({ point }) => point)].map(roughPoint);
  return points.length > 0 ? points : [[0, 0]];
}

/** An edge, a ray or a line, in pixels. */
interface Stroke {
  list: "edges" | "rays" | "lines";
  index: number;
  through: Xy;
  /** Its ends in the picture, or none if it misses it. */
  points: Xy[];
  weight: number;
  neighbours: [Monomial, Monomial];
}

function strokesOf(result: PolynomialCurve, axes: Axes, vertices: readonly Xy[]): Stroke[] {
  return (["edges", "rays", "lines"] as const).flatMap((list) =>
    result[list].map((part, index) => {
      const through = "point" in part ? axes.at(roughPoint(part.point)) : (vertices[part.from - 1] as Xy);
      const end = "to" in part ? vertices[(part.to as number) - 1] : undefined;
      const points = clipped(
        axes.box,
        through,
        unit(axes.heading(part.direction)),
        list === "lines" ? -Infinity : 0,
        end ? distance(through, end) : Infinity,
      );
      const neighbours = termsAt(result, ends(result.ties[list][index])) as Stroke["neighbours"];
      return { list, index, through, points, weight: part.weight, neighbours };
    }),
  );
}

/** Each term's part of the box. It lies on the side of each of its borders to which its exponents point. */
function regionsOf(result: PolynomialCurve, axes: Axes, strokes: readonly Stroke[]): Xy[][] {
  const regions = new Map(
    result.terms.map((term) => [term, term.leads === "alone" ? corners(axes.box) : []]),
  );
  const sign = result.semifield === "max-plus" ? 1 : -1;
  for (const {
    through,
    neighbours: [a, b],
  } of strokes) {
    const towardsA = axes.heading(along([0, 0], from(b.exponents, a.exponents), sign));
    regions.set(a, cut(regions.get(a) ?? [], through, towardsA));
    regions.set(b, cut(regions.get(b) ?? [], through, from(towardsA, [0, 0])));
  }
  return [...regions.values()];
}

/** The weighted directions at a vertex, as arrows. */
function arrows(result: PolynomialCurve, vertex: number, at: Xy): Shape[] {
  const arms = armsAt(result, vertex).map(
    ({ direction: [dx, dy], weight }): Xy => [dx * weight, -dy * weight],
  );
  const pixels = Math.min(34, 64 / Math.max(...arms.map((arm) => Math.hypot(...arm))));
  return arms.flatMap((arm): Shape[] => {
    const [tip, [dx, dy]] = [along(at, arm, pixels), unit(arm)];
    const base = along(tip, [dx, dy], -11);
    return [
      { type: "line", points: [at, base], stroke: "accent", width: 4 },
      {
        type: "area",
        points: [tip, along(base, [dy, -dx], 6), along(base, [dy, -dx], -6)],
        fill: "accent",
        stroke: "accent",
      },
    ];
  });
}

/** The lattice, with the terms' places in it. */
function drawLattice(canvas: Canvas, box: Box): Axes {
  const points = canvas.result.terms.map(({ exponents }) => exponents);
  const [across, up] = [0, 1].map((axis) => spanOf(points.map((point) => point[axis] as number))) as [
    Span,
    Span,
  ];
  const inner = { left: box.left + 12, right: box.right - 14, top: box.top + 18, bottom: box.bottom - 14 };
  const axes = Axes.equal(inner, across, up, 150);
  const step = pixelsPerUnit(axes.x);
  const whole = ([low, high]: Span) => {
    const every = [1, 2, 5, 10, 50, 100, 500, 1000, 5000].find((each) => each * step >= 20) ?? 5000;
    const first = Math.ceil(low / every);
    return Array.from({ length: Math.floor(high / every) - first + 1 }, (_, k) => (first + k) * every);
  };
  const margin = Math.min(17, Math.max(step, 20) * 0.37) + 10;
  for (const i of whole(across)) {
    canvas.tick([axes.x(i), axes.y(up[0]) + margin], i);
    for (const j of whole(up))
      canvas.below.push({ type: "dot", at: axes.at([i, j]), radius: 1.6, fill: "line" });
  }
  for (const j of whole(up)) canvas.tick([axes.x(across[0]) - margin + 4, axes.y(j)], j, "end");
  return axes;
}

export function drawCurve(
  canvas: Canvas,
  result: PolynomialCurve,
  [across, up]: readonly Span[],
  side: Box,
): void {
  const { stage, below, above, features } = canvas;
  const axes = Axes.equal(stage, across as Span, up as Span);
  const vertices = result.vertices.map((vertex) => axes.at(roughPoint(vertex)));
  const strokes = strokesOf(result, axes, vertices);
  const regions = regionsOf(result, axes, strokes);
  const thickness = vertices.length > 150 ? 1 : vertices.length > 30 ? 1.6 : 2.2;
  canvas.pixelsPerUnit = pixelsPerUnit(axes.x);
  canvas.title(stage, "The curve");
  canvas.title(side, "The Newton polygon");
  canvas.grid(axes, ticksOf(axes.x), ticksOf(axes.y));
  const lattice = drawLattice(canvas, side);
  const placeOf = ({ exponents }: Monomial) => lattice.at(exponents);

  for (const [k, term] of result.terms.entries()) {
    // Neighbours in a honeycomb differ in this remainder.
    const shade = (((term.exponents[0] - term.exponents[1]) % 3) + 3) % 3;
    canvas.region(term, regions[k] ?? [], [0.27, 0.2, 0.34][shade] as number);
  }

  for (const [index, at] of vertices.entries()) {
    const terms = termsAt(result, result.cells[index]);
    const cell: Outline = { type: "area", points: terms.map(placeOf) };
    const dots: Outline[] = contains(stage, at) ? [{ type: "dot", at, radius: thickness * 1.7 }] : [];
    below.push({
      ...cell,
      fill: canvas.colourOf(mean(terms.map(({ exponents }) => exponents))),
      opacity: 0.13,
    });
    above.push(...dots.map((dot): Shape => ({ ...dot, fill: "ink" })));
    features.push({
      list: "vertices",
      index,
      outlines: [cell, ...dots],
      extras: () => (dots[0] ? arrows(result, index, at) : []),
    });
  }

  for (const { list, index, points, weight, neighbours } of strokes) {
    const dual: Outline = { type: "line", points: neighbours.map(placeOf) };
    const [start, end] = points;
    const own: Outline[] = start ? [{ type: "line", points }] : [];
    below.push({ ...dual, stroke: "ink", width: thickness * 0.6 });
    below.push(
      ...own.map(
        (line): Shape => ({ ...line, stroke: "ink", width: thickness * Math.min(2.4, 0.3 + 0.7 * weight) }),
      ),
    );
    if (start && end && weight > 1 && distance(start, end) > 16) {
      const at = mean(points);
      above.push(
        { type: "dot", at, radius: 6 + 2.5 * String(weight).length, fill: "ground", stroke: "ink" },
        mathLabel(at, String(weight), 12),
      );
    }
    features.push({ list, index, outlines: [dual, ...own] });
  }

  const places = result.terms.map(placeOf);
  const nearest = (point: Xy) =>
    Math.min(...places.map((other) => (other === point ? 100 : distance(point, other))));
  canvas.discs(places, places.length > 30 ? pixelsPerUnit(lattice.x) : Math.min(...places.map(nearest)));
  for (const [index, { at, radius }] of canvas.handles.entries()) {
    const points = regions[index] ?? [];
    features.push({
      list: "terms",
      index,
      outlines: [
        { type: "dot", at, radius },
        ...(points.length > 2 ? [{ type: "area", points } as const] : []),
      ],
    });
  }
}
