// The picture of a result, at a given width. Exact values become doubles here, only to be placed.
import type { PolynomialResult } from "../../../../wasm/api/kinds/polynomial.ts";
import { position } from "../../../components/charts/axis.ts";
import { hasRoots } from "../words/terms.ts";
import { Canvas, type Span } from "./canvas.ts";
import { drawCurve, landmarks, spanOf } from "./curve.ts";
import { drawEnvelope, heightsOver } from "./envelope.ts";

/** What the axes span: x and y, and for a polynomial in x the coefficients too. */
export type Frame = readonly Span[];

const size = ([low, high]: Span) => high - low;

/** Wider by a share of `extent` at each end, or by 2 if that is nothing. */
function padded([low, high]: Span, share: number, extent = high - low, upperShare = share): Span {
  return extent > 0 ? [low - extent * share, high + extent * upperShare] : [low - 2, high + 2];
}

/** `slack` scales the margins. */
function spansFor(result: PolynomialResult, slack: number): Frame {
  if (hasRoots(result)) {
    const roots = result.roots.map(({ value }) => position(value));
    const across = padded(spanOf(roots.length > 0 ? roots : [0]), (roots.length > 3 ? 0.2 : 0.5) * slack);
    const heights = spanOf(heightsOver(result, across));
    const [under, over] = result.semifield === "max-plus" ? [0.35, 0.2] : [0.2, 0.35];
    const coefficients = spanOf(result.terms.map(({ coefficient }) => position(coefficient)));
    return [
      across,
      padded(heights, under * slack, size(heights), over * slack),
      padded(coefficients, 0.3 * slack),
    ];
  }
  const points = landmarks(result);
  const spans = [spanOf(points.map(([x]) => x)), spanOf(points.map(([, y]) => y))];
  const share = Math.max(0.1, 0.85 / Math.sqrt(points.length));
  return spans.map((span) => padded(span, share * slack, Math.max(...spans.map(size))));
}

/** Nothing if doubles cannot tell the picture's points apart. */
export function frameFor(result: PolynomialResult): Frame | undefined {
  const frame = spansFor(result, 1);
  return frame.every((span) => size(span) < 1e300 && size(span) > Math.abs(span[0]) * 1e-11 + 1e-300)
    ? frame
    : undefined;
}

/** Whether a frame from before an edit still shows the result well, so that the axes can stay where they are. */
export function stillSuits(frame: Frame, result: PolynomialResult): boolean {
  const [needed, best] = [spansFor(result, 0.3), spansFor(result, 1)];
  return frame.every((span, k) => {
    const [low, high] = needed[k] as Span;
    return span[0] <= low && high <= span[1] && size(span) < 2 * size(best[k] as Span);
  });
}

export const between = (start: Frame, end: Frame, share: number): Frame =>
  end.map(([low, high], k) => {
    const [fromLow, fromHigh] = start[k] as Span;
    return [fromLow + (low - fromLow) * share, fromHigh + (high - fromHigh) * share];
  });

const margin = { left: 34, top: 24, right: 4, bottom: 22 };
const narrowestBeside = 540;

/** The two halves stand side by side, or on a phone one above the other. */
export function draw(result: PolynomialResult, frame: Frame, width: number): Canvas {
  const isBeside = width >= narrowestBeside;
  const isDense = result.terms.length > 21;
  const first = isBeside ? Math.round(width * (isDense ? 0.52 : 0.6)) : width;
  const tall = Math.round(Math.min(first * (hasRoots(result) ? 0.85 : 1), 520)) + 8;
  const height = isBeside ? tall : tall + Math.round(width * (isDense ? 1 : 0.68)) + 8;
  const boxed = (left: number, top: number, right: number, bottom: number) => ({
    left: left + margin.left,
    top: top + margin.top,
    right: right - margin.right,
    bottom: bottom - margin.bottom,
  });
  const canvas = new Canvas(result, width, height, boxed(0, 0, first, tall));
  const side = isBeside ? boxed(first + 8, 0, width, tall) : boxed(0, tall + 8, width, height);
  if (hasRoots(result)) drawEnvelope(canvas, result, frame, side);
  else drawCurve(canvas, result, frame, side);
  return canvas;
}
