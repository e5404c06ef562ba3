// The lines of a polynomial in x and their envelope, beside the hull of its coefficients.
import type { Monomial, PolynomialRoots } from "../../../../wasm/api/kinds/polynomial.ts";
import { position } from "../../../components/charts/axis.ts";
import type { Outline, Xy } from "../../../report/picture.ts";
import { ends, termsAt } from "../words/terms.ts";
import { Axes, type Canvas, mathLabel, pixelsPerUnit, type Span, ticksOf, widthOf } from "./canvas.ts";
import { spanOf } from "./curve.ts";
import { type Box, clipped, contains, corners, cut, unit } from "./geometry.ts";

/** Where a term's line is drawn. */
const heightAt = ({ coefficient, exponents }: Monomial, x: number) =>
  position(coefficient) + exponents[0] * x;

/** The terms that lead alone, from left to right. */
function leadersOf({ terms, semifield }: PolynomialRoots): Monomial[] {
  const leaders = terms.filter(({ leads }) => leads === "alone");
  return semifield === "max-plus" ? leaders.reverse() : leaders;
}

/** The heights of the envelope's corners, and of its ends over a span. */
export function heightsOver(result: PolynomialRoots, [left, right]: Span): number[] {
  const leaders = leadersOf(result);
  return [
    heightAt(leaders[0] as Monomial, left),
    ...result.values.map(position),
    heightAt(leaders.at(-1) as Monomial, right),
  ];
}

function drawHull(canvas: Canvas, result: PolynomialRoots, heights: Span, box: Box): (term: Monomial) => Xy {
  const [low, high] = spanOf(result.terms.map(({ exponents }) => exponents[0]));
  const margin = Math.max(0.4, (high - low) * 0.08);
  const axes = new Axes(box, [low - margin, high + margin], heights);
  // A disc that is dragged far stays at the border, where it can still be seen.
  const placeOf = ({ coefficient, exponents }: Monomial): Xy => [
    axes.x(exponents[0]),
    Math.max(box.top, Math.min(box.bottom, axes.y(position(coefficient)))),
  ];
  const hull = leadersOf(result).map(placeOf);
  const floor = result.semifield === "max-plus" ? box.bottom : box.top;
  const feet = [hull.at(-1), hull[0]].map((corner): Xy => [corner?.[0] ?? 0, floor]);
  canvas.pixelsPerUnit = pixelsPerUnit(axes.y);
  canvas.grid(axes, ticksOf(axes.x, 32).filter(Number.isInteger), ticksOf(axes.y));
  canvas.below.push({ type: "area", points: [...hull, ...feet], fill: "accent", opacity: 0.08 });
  canvas.below.push({ type: "line", points: hull, stroke: "ink", width: 1.6 });
  const places = result.terms.map(placeOf);
  const gaps = places.slice(1).map(([x], k) => (places[k]?.[0] ?? 0) - x);
  canvas.discs(places, Math.max(places.length > 12 ? 0 : 30, Math.min(100, ...gaps) * 1.2));
  return placeOf;
}

/** Writes each root under the axis, if there is room for it. Gives the columns of those written. */
function nameRoots({ stage, above }: Canvas, { roots }: PolynomialRoots, peaks: readonly Xy[]): number[] {
  const columns: number[] = [];
  let free = stage.left - 20;
  for (const [k, { value }] of roots.entries()) {
    const [column, half] = [peaks[k]?.[0] ?? 0, (widthOf(value) * 16) / 2];
    if (half > 22 || column - half < free || column > stage.right) continue;
    above.push(mathLabel([column, stage.bottom + 12], value, 16, "accent"));
    columns.push(column);
    free = column + half + 4;
  }
  return columns;
}

export function drawEnvelope(
  canvas: Canvas,
  result: PolynomialRoots,
  [across, up, heights]: readonly Span[],
  side: Box,
): void {
  const { stage, below, above, features } = canvas;
  const axes = new Axes(stage, across as Span, up as Span);
  const isMax = result.semifield === "max-plus";
  const peaks = result.roots.map(({ value }, k) =>
    axes.at([position(value), position(result.values[k] ?? "")]),
  );
  const leaders = leadersOf(result);
  canvas.title(stage, `The terms, and their ${isMax ? "maximum" : "minimum"}`);
  canvas.title(side, "Coefficients against exponents");
  canvas.grid(axes, ticksOf(axes.x), ticksOf(axes.y), nameRoots(canvas, result, peaks));
  const placeOf = drawHull(canvas, result, heights as Span, side);
  const envelope: Outline[] = [];

  for (const [index, term] of result.terms.entries()) {
    const start = axes.at([axes.x.domain[0], heightAt(term, axes.x.domain[0])]);
    const [dx, dy] = unit(axes.heading([1, term.exponents[0]]));
    const line = clipped(stage, start, [dx, dy], 0, Infinity);
    const { at, radius } = canvas.handles[index] ?? { at: start, radius: 0 };
    const outlines: Outline[] = [
      { type: "dot", at, radius },
      { type: "line", points: line },
    ];
    const rank = leaders.indexOf(term);
    if (rank >= 0) {
      const left = Math.max(stage.left, peaks[rank - 1]?.[0] ?? -Infinity);
      const right = Math.min(stage.right, peaks[rank]?.[0] ?? Infinity);
      const band = { ...stage, left, right: Math.max(left, right) };
      const points = corners(band);
      // No line passes beyond the envelope, so the name goes there.
      canvas.region(term, points, 0.17, cut(points, start, isMax ? [dy, -dx] : [-dy, dx]));
      envelope.push({
        type: "line",
        points: clipped(band, start, [dx, dy], 0, Infinity),
        stroke: "ink",
        width: 3,
      });
      outlines.push({ type: "area", points });
    }
    const stroke = rank >= 0 ? canvas.colourOf(term.exponents) : "quiet";
    below.push({ type: "line", points: line, stroke, width: 1.4, isDashed: term.leads === "never" });
    features.push({ list: "terms", index, outlines });
  }
  below.push(...envelope);

  const roots = result.roots.map(({ multiplicity }, index) => {
    const at = peaks[index] as Xy;
    const dual: Outline = {
      type: "line",
      points: termsAt(result, ends(result.ties.roots[index])).map(placeOf),
    };
    if (!contains(stage, at)) return { list: "roots" as const, index, outlines: [dual] };
    const dot: Outline = {
      type: "dot",
      at,
      radius: multiplicity > 1 ? 6.5 + 2.5 * String(multiplicity).length : 4.5,
    };
    const drop: Outline = { type: "line", points: [at, [at[0], stage.bottom]] };
    below.push({ ...drop, stroke: "ink", isDashed: true });
    above.push({ ...dot, fill: multiplicity > 1 ? "ground" : "ink", stroke: "ink" });
    if (multiplicity > 1) above.push(mathLabel(at, String(multiplicity), 12));
    return { list: "roots" as const, index, outlines: [dot, drop, dual] };
  });
  features.unshift(...roots);
}
