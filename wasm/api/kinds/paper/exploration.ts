// Moving about the solution set, and its regions in the plane. The page uses these; they are not public.

import { type Core, type Reply, unwrap } from "../../core.ts";
import type { Scalar } from "../../problems.ts";
import type { Exact } from "../../results.ts";
import { matrixTable, scalarTable, vectorTable } from "../../tables.ts";
import type { Family, PaperProblem, PaperRequest } from "../paper.ts";
import { paperRequest } from "../paper.ts";

/** A family as coordinates for all vectors: u_j = α bounds_j t_j, with offsets t and t_k = 𝟙. */
export type Frame = Pick<Family, "k" | "bounds">;

/** If relative, α and the offsets of u in x = C*u. If not, x = u = factor ⊗ vector, feasible or not. */
export interface PlaceQuery {
  isRelative: boolean;
  factor: Scalar;
  vector: readonly Scalar[];
}

/** x divided by its first component. */
export type Point = Exact[];

export interface Place {
  alpha: Exact;
  offsets: Exact[];
  u: Exact[];
  x: Exact[];
  /** The bounds on u at this α, and the components that are beyond theirs. */
  limits: (Exact | null)[];
  past: number[];
  point: Point;
  /** The point of C*x, the least feasible vector above x. */
  feasiblePoint: Point;
}

/** Corners in order, which may coincide; none if the region is empty. A coordinate with no limit is 𝟘. */
export type Polygon = Point[];

export interface PlaneQuery {
  frames: readonly Frame[];
  /** Two opposite corners of a rectangle to which the regions are cut. */
  window?: [Point, Point];
  levels?: readonly Exact[];
}

export interface PlaneMap {
  feasible: Polygon;
  families: Polygon[];
  /** The objective's least and greatest value in the window, if there are both. */
  range: Exact[];
  /** For each level, polygons whose union is where the objective reaches it. */
  levels: Polygon[][];
}

declare module "../../core.ts" {
  interface Core {
    findPlace(request: PaperRequest, query: object): Reply<Place>;
    mapPlane(request: PaperRequest, query: object): Reply<PlaneMap>;
  }
}

const packed = ({ k, bounds }: Frame) => ({ k, bounds: vectorTable("bounds", bounds) });

export const explorationOperations = (core: Core) => ({
  findPlace: (problem: PaperProblem, frame: Frame, { isRelative, factor, vector }: PlaceQuery): Place =>
    unwrap(
      core.findPlace(paperRequest(problem), {
        isRelative,
        frame: packed(frame),
        factor: scalarTable("factor", factor),
        vector: vectorTable("x", vector),
      }),
    ),

  mapPlane: (problem: PaperProblem, { frames, window, levels }: PlaneQuery): PlaneMap =>
    unwrap(
      core.mapPlane(paperRequest(problem), {
        frames: frames.map(packed),
        window: window && matrixTable("window", window),
        levels: levels?.length ? vectorTable("levels", levels) : undefined,
      }),
    ),
});
