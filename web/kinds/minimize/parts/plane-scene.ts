// A problem in two unknowns as shapes to draw. The numbers here are rough, and serve only to place them.
import type { Exact } from "../../../../wasm/api/results.ts";
import { position } from "../../../components/charts/axis.ts";
import type { Optimum } from "../words/answer.ts";

export type Point = readonly [number, number];

/** The points (x, y) with across·x + up·y ≥ least. */
export interface HalfPlane {
  across: number;
  up: number;
  least: number;
}

export interface Scene {
  names: string[];
  constraints: HalfPlane[];
  optimal: HalfPlane[];
  /** q and p, if both are whole. */
  box: Point[] | undefined;
  chosen: Point;
  label: string;
  /** For each axis, the places that must be in view. */
  landmarks: number[][];
}

type Entries = readonly (Exact | null | undefined)[];

export function sceneOf({ problem, result, notation: n }: Optimum): Scene {
  const at = (entries: Entries = [], i = 0) => position(entries[i] ?? "inf");
  const sign = n.isMax ? 1 : -1;
  /** The x with Mx ⊕ low ≤ x ≤ high. */
  const region = (matrix: readonly Entries[] = [], low?: Entries, high?: Entries): HalfPlane[] =>
    [
      [1, -1, at(matrix[0], 1)],
      [-1, 1, at(matrix[1], 0)],
      [1, 0, at(low, 0)],
      [0, 1, at(low, 1)],
      [-1, 0, -at(high, 0)],
      [0, -1, -at(high, 1)],
    ]
      .map(([across = 0, up = 0, least = 0]) => ({
        across: sign * across,
        up: sign * up,
        least: sign * least,
      }))
      .filter(({ least }) => Number.isFinite(least));
  const [p, q, g, h] = ["p", "q", "g", "h"].map((name) => result.given[name]?.flat());
  const point = (entries?: Entries): Point => [at(entries, 0), at(entries, 1)];
  const box = [point(q), point(p)];
  const chosen = point(result.x);
  const points = [chosen, ...box, ...[g, h, result.least, result.upper].map(point)];
  // An open strip has no corners, so the view must reach across it.
  const edges = [chosen[0] - at(result.generators[0], 1), chosen[0] + at(result.generators[1], 0)];
  const isOpen = ![...point(result.least), ...point(result.upper)].every(Number.isFinite);
  return {
    names: [problem.labels?.[0] || "x₁", problem.labels?.[1] || "x₂"],
    constraints: region(result.given.C, g, h),
    optimal: region(result.generators, result.least, result.upper),
    box: box.flat().every(Number.isFinite) ? box : undefined,
    chosen,
    label: `(${result.x.map((value) => n.text(value)).join(", ")})`,
    landmarks: [points.map(([x]) => x), [...points.map(([, y]) => y), ...(isOpen ? edges : [])]].map(
      (places) => places.filter(Number.isFinite),
    ),
  };
}

/** What is left of a convex polygon. `slack` keeps a segment or a point from being rounded away. */
export function clipped(
  polygon: readonly Point[],
  sides: readonly HalfPlane[],
  slack: number,
): readonly Point[] {
  return sides.reduce((corners, { across, up, least }) => {
    const depth = ([x, y]: Point) => across * x + up * y - least + slack;
    return corners.flatMap((from, index): Point[] => {
      const to = corners[(index + 1) % corners.length] ?? from;
      const share = depth(from) / (depth(from) - depth(to));
      const crossing: Point = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
      return [
        ...(depth(from) >= 0 ? [from] : []),
        ...(depth(from) >= 0 === depth(to) >= 0 ? [] : [crossing]),
      ];
    });
  }, polygon);
}
