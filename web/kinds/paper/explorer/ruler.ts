// Turns places on a slider or an axis into round numbers to ask the core about. Nothing here is a result.
import { ticks } from "d3-array";
import type { Exact } from "../../../../wasm/api/results.ts";
import { position } from "../../../components/charts/axis.ts";
import { range } from "../../../components/viewport.ts";

/** Roughly where a value lies on an axis, which is logarithmic in the times semifields. */
export function axisPosition(value: Exact, isPlus: boolean): number {
  return isPlus ? position(value) : Math.log10(position(value));
}

/** The distance between the outermost finite positions. */
export function extent(positions: readonly number[]): number {
  const finite = positions.filter(Number.isFinite);
  return finite.length > 0 ? Math.max(...finite) - Math.min(...finite) : 0;
}

/** Evenly spaced notches, with notch 0 at 𝟙. */
export class Ruler {
  readonly step: number;

  /** About `count` notches cover the length. */
  constructor(
    readonly isPlus: boolean,
    length: number,
    count: number,
  ) {
    const [first = 0, second = 1] = ticks(0, length, count);
    this.step = second - first;
  }

  position(value: Exact): number {
    return axisPosition(value, this.isPlus);
  }

  nearest(position: number): number {
    return Math.round(position / this.step);
  }

  /** The number at a notch; for ratios, the shortest decimal that is near it, or a unit fraction. */
  at(notch: number): Exact {
    const target = notch * this.step;
    if (this.isPlus) return String(Number(target.toPrecision(15)));
    if (notch < 0 && Number.isInteger(Number(this.at(-notch)))) return `1/${this.at(-notch)}`;
    const roundings = range(1, 16).map((digits) => Number((10 ** target).toPrecision(digits)));
    return String(roundings.find((ratio) => Math.abs(Math.log10(ratio) - target) < 0.45 * this.step) ?? 1);
  }

  snap(position: number): Exact {
    return this.at(this.nearest(position));
  }

  between(low: number, high: number): Exact[] {
    return range(Math.floor(low / this.step), Math.ceil(high / this.step) + 1)
      .map((notch) => this.at(notch))
      .filter((value) => this.position(value) >= low && this.position(value) <= high);
  }
}
