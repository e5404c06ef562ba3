// Chooses which part of the plane to show and which levels, and has the core map it.
import type { PlaneMap, Point } from "../../../../wasm/api/kinds/paper/exploration.ts";
import type { Family } from "../../../../wasm/api/kinds/paper.ts";
import type { Exact } from "../../../../wasm/api/results.ts";
import { solver } from "../../../components/solver.ts";
import type { Exploration } from "./exploration.ts";
import { extent, Ruler } from "./ruler.ts";

export type Interval = [low: number, high: number];

export interface Survey extends PlaneMap {
  /** The window along x₂ and along x₃, as positions on the axes. */
  axes: [Interval, Interval];
  /** The notches at which the point may be put. */
  ruler: Ruler;
  /** The values of `levels`, from the semifield's least to its greatest. */
  values: Exact[];
  frames: readonly Family[];
}

const mostLevels = 7;

/** A square round the regions' corners and the point, with room on every side. */
function windowAround(points: readonly Point[], ruler: Ruler, room: number): [Interval, Interval] {
  const along = [1, 2].map((i) =>
    points.map((point) => ruler.position(point[i] ?? "")).filter(Number.isFinite),
  );
  const widest = Math.max(...along.map(extent));
  const half = widest / 2 + Math.max(0.3 * widest, room);
  return along.map((positions): Interval => {
    const middle = Math.min(...positions) + extent(positions) / 2;
    return [middle - half, middle + half];
  }) as [Interval, Interval];
}

function levelsIn(range: readonly Exact[], { ruler, solved }: Exploration): Exact[] {
  const [least, greatest] = range.map((value) => ruler.position(value));
  if (least === undefined || greatest === undefined || !(Math.abs(greatest - least) > 0)) return [];
  const [low, high] = [Math.min(least, greatest), Math.max(least, greatest)];
  const choices = [6, 4, 3].map((count) =>
    new Ruler(ruler.isPlus, high - low, count).between(low, high).filter((v) => ruler.position(v) !== least),
  );
  const values = choices.find(({ length }) => length <= mostLevels) ?? [];
  return solved.notation.isMax ? values : values.reverse();
}

export async function survey(exploration: Exploration, point: Point): Promise<Survey> {
  const { problem, result, notation } = exploration.solved;
  const frames = "families" in result ? result.families : [];
  const whole = await solver.call("mapPlane", [problem, { frames }]);
  const isBounded = !whole.feasible.flat().some((value) => notation.isZero(value));
  const landmarks = [point, ...whole.feasible, ...whole.families.flat()];
  const axes = windowAround(landmarks, exploration.ruler, exploration.reach * (isBounded ? 0.3 : 0.8));
  const ruler = new Ruler(notation.isPlus, extent(axes[0]), 24);
  // The core's window is a little larger than the drawing, so that its edges are never taken for a region's.
  const corner = (side: 0 | 1): Point => [
    ruler.at(0),
    ...axes.map((axis) => ruler.at(ruler.nearest(axis[side]) + (side === 0 ? -2 : 2))),
  ];
  const window: [Point, Point] = [corner(0), corner(1)];
  const { range } = await solver.call("mapPlane", [problem, { frames: [], window }]);
  const values = levelsIn(range, exploration);
  const map = await solver.call("mapPlane", [problem, { frames, window, levels: values }]);
  return { ...map, axes, ruler, values, frames };
}
