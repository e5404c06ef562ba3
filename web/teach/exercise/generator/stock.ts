// Random numbers, vectors, matrices and graphs of one level, from which topics build their problems.
// Links depend on every throw of the dice here, and on their order: a change needs a new generator version.

import type { Dice } from "./dice.ts";
import type { Level, Outcome } from "./level.ts";

type Rows = (number | null)[][];

/** The range of entries, the percentage of 𝟘 where it is allowed, and how loose a constraint may be. */
const levels = {
  easy: { low: 0, high: 5, zeros: 0, slack: 3 },
  medium: { low: -3, high: 7, zeros: 25, slack: 4 },
  hard: { low: -9, high: 9, zeros: 35, slack: 5 },
};

export const list = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));

export class Stock {
  readonly n: number;
  /** The rows of a matrix that need not be square. */
  readonly m: number;
  readonly level: (typeof levels)["easy"];

  constructor(
    readonly dice: Dice,
    readonly order: Level,
    readonly outcome: Outcome,
  ) {
    this.n = order.size;
    this.m = order.difficulty === "hard" ? this.n + 1 : this.n;
    this.level = levels[order.difficulty];
  }

  number(): number {
    return this.dice.between(this.level.low, this.level.high);
  }

  vector(length: number): number[] {
    return list(length, () => this.dice.between(this.level.low < 0 ? -3 : 0, 4));
  }

  /** No row or column is all 𝟘. */
  matrix(rows: number, columns: number, zeros = this.level.zeros): Rows {
    const isKept = (i: number, j: number) => i % columns === j || j % rows === i;
    return list(rows, (i) =>
      list(columns, (j) => (!isKept(i, j) && this.dice.chance(zeros) ? null : this.number())),
    );
  }

  /** Which entries are arcs: a round trip through all nodes, or two groups with arcs one way only. */
  arcs(isSplit: boolean): (i: number, j: number) => boolean {
    const { dice, n } = this;
    const places = dice.shuffled(n);
    const border = isSplit ? dice.between(1, n - 1) : 0;
    return (i, j) => {
      const [to = 0, from = 0] = [places[i], places[j]];
      if (to < border && from >= border) return false;
      return to === (from + 1) % n || !dice.chance(this.level.zeros + 20);
    };
  }
}
