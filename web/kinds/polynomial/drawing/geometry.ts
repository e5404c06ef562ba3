// Plane geometry in pixels, for drawing and for pointing.
import type { Outline, Xy } from "../../../report/picture.ts";

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const along = ([x, y]: Xy, [dx, dy]: Xy, times: number): Xy => [x + dx * times, y + dy * times];
export const from = (start: Xy, end: Xy): Xy => along(end, start, -1);
export const dot = (a: Xy, b: Xy) => a[0] * b[0] + a[1] * b[1];
export const distance = (a: Xy, b: Xy) => Math.hypot(...from(a, b));
export const unit = (v: Xy): Xy => along([0, 0], v, 1 / (Math.hypot(...v) || 1));
export const mean = (points: readonly Xy[]): Xy =>
  points.reduce((sum, point) => along(sum, point, 1 / points.length), [0, 0]);

export const corners = ({ left, top, right, bottom }: Box): Xy[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

export const contains = (box: Box, [x, y]: Xy) =>
  box.left <= x && x <= box.right && box.top <= y && y <= box.bottom;

const sides = (polygon: readonly Xy[]) =>
  polygon.map((start, k) => [start, polygon[(k + 1) % polygon.length] as Xy] as const);

/** The part of a convex polygon on the side of a line to which `inward` points. */
export function cut(polygon: readonly Xy[], through: Xy, inward: Xy): Xy[] {
  return sides(polygon).flatMap(([start, end]) => {
    const [a, b] = [dot(from(through, start), inward), dot(from(through, end), inward)];
    return [...(a >= 0 ? [start] : []), ...(a * b < 0 ? [along(start, from(start, end), a / (a - b))] : [])];
  });
}

/** The ends of what a box holds of start + t · direction, for t between two bounds. None if it holds nothing. */
export function clipped(box: Box, start: Xy, direction: Xy, least: number, most: number): Xy[] {
  const limits = [
    [box.left, box.right],
    [box.top, box.bottom],
  ];
  for (const axis of [0, 1] as const) {
    const times = (limits[axis] as number[]).map((limit) => (limit - start[axis]) / direction[axis]);
    least = Math.max(least, Math.min(...times));
    most = Math.min(most, Math.max(...times));
  }
  return least < most ? [along(start, direction, least), along(start, direction, most)] : [];
}

function toSegment(point: Xy, start: Xy, end: Xy): number {
  const side = from(start, end);
  const share = Math.max(0, Math.min(1, dot(from(start, point), side) / (dot(side, side) || 1)));
  return distance(point, along(start, side, share));
}

const turn = (point: Xy, start: Xy, end: Xy) => {
  const [[ax, ay], [bx, by]] = [from(point, start), from(point, end)];
  return ax * by - ay * bx;
};

/** The centre of mass of a convex polygon, and its distance from the nearest side. */
export function middle(polygon: readonly Xy[]): { at: Xy; room: number } {
  const inner = mean(polygon);
  const parts = sides(polygon).map(
    ([start, end]) => [mean([inner, start, end]), turn(inner, start, end)] as const,
  );
  const area = parts.reduce((sum, [, part]) => sum + part, 0);
  const at = area
    ? parts.reduce((sum: Xy, [centre, part]) => along(sum, centre, part / area), [0, 0])
    : inner;
  return { at, room: Math.min(...sides(polygon).map(([start, end]) => toSegment(at, start, end))) };
}

/** How far a point is from a shape. An area must be convex, and is infinitely far from outside. */
export function gap(point: Xy, shape: Outline): number {
  if (shape.type === "dot") return Math.max(0, distance(point, shape.at) - shape.radius);
  const all = sides(shape.points);
  if (shape.type === "line") return Math.min(...all.map(([start, end]) => toSegment(point, start, end)));
  const turns = all.map(([start, end]) => turn(point, start, end));
  return turns.some((each) => each > 0) !== turns.some((each) => each < 0) ? 0 : Infinity;
}
