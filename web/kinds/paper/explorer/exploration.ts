// The one x that the sliders, the chart, the plane and the typed vector all show and move.
import type { TropicalError } from "../../../../wasm/api/errors.ts";
import type { Frame, Place, PlaceQuery, Point } from "../../../../wasm/api/kinds/paper/exploration.ts";
import type { Family } from "../../../../wasm/api/kinds/paper.ts";
import type { Scalar } from "../../../../wasm/api/problems.ts";
import type { Exact, Verdict } from "../../../../wasm/api/results.ts";
import { asTropicalError } from "../../../components/failures.ts";
import { solver } from "../../../components/solver.ts";
import { neutralElements } from "../../../report/notation.ts";
import { mostRowsDrawn } from "../parts/schedule.ts";
import type { PaperCase } from "../words/answer.ts";
import { familyKey } from "../words/verdict.ts";
import { axisPosition, extent, Ruler } from "./ruler.ts";

export interface Standing {
  place: Place;
  verdict: Verdict;
}

/** Worked out from the place that is current when its turn comes. */
type Move = (place: Place) => PlaceQuery | Promise<PlaceQuery>;

/** A feasible vector that the answer offers. */
function startOf({ result }: PaperCase): Exact[] {
  if (result.status === "unbounded") return result.ray.x;
  if (result.status === "solved") return result.star.map(() => neutralElements[result.semifield].one);
  if (result.status === "infeasible") return [];
  return "families" in result ? (result.families[0]?.x ?? []) : result.x;
}

/** How far it is worth moving an unknown: somewhat further than the problem's numbers lie apart. */
function reachOf(solved: PaperCase): number {
  const { result, notation } = solved;
  const { A = [], B = [], C = [] } = result.given;
  const lists = [
    startOf(solved),
    ...A,
    ...B,
    ...C.map((row) => [...row, neutralElements[result.semifield].one]),
  ];
  const widest = Math.max(...lists.map((list) => extent(list.map((v) => axisPosition(v, notation.isPlus)))));
  return 1.5 * widest || (notation.isPlus ? 4 : 1);
}

export class Exploration {
  readonly size: number;
  readonly reach: number;
  readonly ruler: Ruler;
  standing: Standing | undefined;
  /** The user's own x as typed, until something else moves it. */
  typed: readonly Scalar[] | undefined;
  error: TropicalError | undefined;
  family: Family | undefined;

  /** The latest wish of each control. The core answers one at a time, and a drag may outrun it. */
  readonly #waiting = new Map<unknown, () => Promise<PlaceQuery>>();
  #isBusy = false;

  constructor(
    public solved: PaperCase,
    family: Family | undefined,
    private readonly onChange: () => void,
  ) {
    this.size = startOf(solved).length;
    this.reach = this.size > mostRowsDrawn ? 1 : reachOf(solved);
    this.ruler = new Ruler(solved.notation.isPlus, this.reach, 12);
    this.family = family;
    this.restart();
  }

  get isBusy(): boolean {
    return this.#isBusy;
  }

  /** With no family, α is u_1 and nothing has a bound. */
  get frame(): Frame {
    return this.family ?? { k: 1, bounds: Array(this.size).fill(null) };
  }

  get #one(): Exact {
    return neutralElements[this.solved.notation.semifield].one;
  }

  restart(): void {
    const vector = this.family ? this.family.bounds.map(() => this.#one) : startOf(this.solved);
    this.typed = undefined;
    this.#ask("x", async () => {
      // Without a family there are no offsets to start from, so the core finds those of the vector.
      const start = { isRelative: this.family !== undefined, factor: this.#one, vector };
      const { alpha, offsets } = await this.find(start);
      return { isRelative: true, factor: alpha, vector: offsets };
    });
  }

  /** x stays where it is if the family holds it, and otherwise starts at the family's own member. */
  chooseFamily(family: Family): void {
    this.family = family;
    const isHeld = this.standing?.verdict.families.map(familyKey).includes(familyKey(family));
    if (isHeld) this.#move("x", ({ x }) => ({ isRelative: false, factor: this.#one, vector: x }));
    else this.restart();
  }

  /** Sets the offset of u_j, counting from 1; for j = k, sets α. */
  setCoordinate(j: number, value: Exact): void {
    this.#move(j, ({ alpha, offsets }) =>
      j === this.frame.k
        ? { isRelative: true, factor: value, vector: offsets }
        : { isRelative: true, factor: alpha, vector: offsets.with(j - 1, value) },
    );
  }

  /** Moves to a point of the plane, with x_1 where it is. Moves of the same `control` supersede each other. */
  setPoint(control: unknown, choose: (place: Place) => Point | Promise<Point>): void {
    this.#move(control, async (place) => ({
      isRelative: false,
      factor: place.x[0] ?? this.#one,
      vector: await choose(place),
    }));
  }

  makeFeasible(): void {
    this.#move("x", ({ alpha, offsets }) => ({ isRelative: true, factor: alpha, vector: offsets }));
  }

  type(x: readonly Scalar[]): void {
    this.typed = x;
    this.#ask("x", async () => ({ isRelative: false, factor: this.#one, vector: x }));
  }

  fail(error: unknown): void {
    this.error = asTropicalError(error);
    this.onChange();
  }

  find(query: PlaceQuery): Promise<Place> {
    return solver.call("findPlace", [this.solved.problem, this.frame, query]);
  }

  #move(control: unknown, move: Move): void {
    if (!this.standing) return;
    this.typed = undefined;
    this.#ask(control, async () => move((this.standing as Standing).place));
  }

  async #ask(control: unknown, query: () => Promise<PlaceQuery>): Promise<void> {
    this.#waiting.set(control, query);
    if (this.#isBusy) return;
    this.#isBusy = true;
    this.onChange();
    for (const [key, next] of this.#waiting) {
      this.#waiting.delete(key);
      try {
        const place = await this.find(await next());
        this.standing = { place, verdict: await solver.call("check", [this.solved.problem, place.x]) };
        this.error = undefined;
      } catch (error) {
        this.error = asTropicalError(error);
      }
      this.#isBusy = this.#waiting.size > 0;
      this.onChange();
    }
  }
}
