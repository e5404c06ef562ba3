// Random max-plus problems that are likely to be of the kind asked for.
// Links depend on every throw of the dice here, and on their order: a change needs a new generator version.
import type { Problem } from "../../../../wasm/api/problems.ts";
import { type Engine, evaluate } from "../engine.ts";
import type { Dice } from "./dice.ts";
import type { Order, Outcome, Topic } from "./order.ts";

type Rows = (number | null)[][];

/** The range of entries, the percentage of 𝟘 where it is allowed, and how loose a constraint may be. */
const levels = {
  easy: { low: 0, high: 5, zeros: 0, slack: 3 },
  medium: { low: -3, high: 7, zeros: 25, slack: 4 },
  hard: { low: -9, high: 9, zeros: 35, slack: 5 },
};

const list = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));

export class Stock {
  readonly n: number;
  /** The rows of a matrix that need not be square. */
  readonly m: number;
  readonly level: (typeof levels)["easy"];

  constructor(
    readonly dice: Dice,
    readonly order: Order,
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

  /** Lags that some start times satisfy, unless a contradiction is wanted. */
  constraints(): Rows {
    const { dice, n, level, outcome } = this;
    const starts = list(n, () => dice.between(0, level.slack));
    const isArc = this.arcs(outcome === "unbounded");
    const slack = () => dice.between(outcome === "infeasible" ? -2 : 0, level.slack - 1);
    return starts.map((to, i) =>
      starts.map((from, j) => (i !== j && isArc(i, j) ? to - from - slack() : null)),
    );
  }

  /** The paper's A, in which a 𝟘 can take the maximum away. */
  lags(isConstrained: boolean): Rows {
    const zeros = isConstrained ? this.level.zeros : 0;
    return this.matrix(this.m, this.n, this.outcome === "unbounded" ? 40 : zeros);
  }
}

function general(stock: Stock): Problem {
  const { n, m, order } = stock;
  const isConstrained = order.difficulty === "hard" || ["infeasible", "mixed"].includes(order.outcome);
  return {
    problem: "general",
    A: stock.lags(isConstrained),
    B: stock.matrix(n, n),
    p: stock.vector(m),
    q: stock.vector(n),
    ...(isConstrained && { C: stock.constraints() }),
  };
}

async function equation(stock: Stock, engine: Engine): Promise<Problem> {
  // A tall system hardly ever has several families, and a wide one often does.
  const [rows, columns] = stock.outcome === "ties" ? [stock.n, stock.m] : [stock.m, stock.n];
  const A = stock.matrix(rows, columns);
  if (stock.outcome === "infeasible") return { problem: "equation", A, d: list(rows, () => stock.number()) };
  const d = await evaluate(engine, "max-plus", "A x", { A, x: stock.vector(columns) });
  return { problem: "equation", A, d: d.flat().map(Number) };
}

function eigen(stock: Stock): Problem {
  const { n, order } = stock;
  const isArc = stock.arcs(order.difficulty === "hard" && stock.outcome === "plain");
  const isEntry = (i: number, j: number) => order.difficulty === "easy" || i === j || isArc(i, j);
  return { problem: "eigen", A: list(n, (i) => list(n, (j) => (isEntry(i, j) ? stock.number() : null))) };
}

export const candidates: Record<Topic, (stock: Stock, engine: Engine) => Problem | Promise<Problem>> = {
  product: (stock) => ({
    problem: "expression",
    expression: "A B",
    variables: { A: stock.matrix(stock.n, stock.m), B: stock.matrix(stock.m, stock.n) },
  }),
  conjugate: (stock) => ({
    problem: "expression",
    expression: "A A^-",
    variables: { A: stock.matrix(stock.n, stock.m) },
  }),
  star: (stock) => ({ problem: "inequality", C: stock.constraints() }),
  "finish-spread": (stock) => ({ problem: "finish-spread", A: stock.lags(false) }),
  "start-spread": (stock) => ({ problem: "start-spread", C: stock.constraints() }),
  constrained: (stock) => ({ problem: "finish-spread", A: stock.lags(true), C: stock.constraints() }),
  general,
  equation,
  eigen,
};
