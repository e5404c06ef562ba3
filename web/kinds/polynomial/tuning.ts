// Changes to one coefficient at a time, which may come faster than they can be solved.
import type { PolynomialProblem, PolynomialResult } from "../../../wasm/api/kinds/polynomial.ts";
import type { Session } from "../../components/session.ts";
import { solver } from "../../components/solver.ts";
import { hasRoots, lineOf, type Term } from "./words/terms.ts";

/** With more, the rest of the page takes too long to typeset at every move, and follows when the drag ends. */
const mostTermsInStep = 15;

const tidy = (value: number) => Number(value.toPrecision(12));

export const nearestMultiple = (value: number, step: number) => tidy(Math.round(value / step) * step);

/** The greatest power of ten within a size. */
export const decade = (size: number) => tidy(10 ** Math.floor(Math.log10(size)));

/** A round number near where a drag has got to. It clings to the roundest, since that is where ties are. */
export function snapped(value: number, pixelsPerUnit: number): number {
  const fine = decade(8 / pixelsPerUnit);
  const round = nearestMultiple(value, 10 * fine);
  return Math.abs(round - value) * pixelsPerUnit < 2.5 ? round : nearestMultiple(value, fine);
}

export class Tuning {
  /** The terms as last asked for. */
  terms: readonly Term[];
  /** Their result, while the session has not been told of them. */
  preview: PolynomialResult | undefined;
  isDragging = false;

  #unsent: "all" | "session" | undefined;
  #isPreviewing = false;
  #run = "";
  #sent: string | undefined;

  constructor(
    readonly session: Session,
    readonly problem: PolynomialProblem,
    readonly start: PolynomialResult,
    readonly redraw: () => void,
  ) {
    this.terms = start.terms;
  }

  /** Whether the session's answer is to the last change. */
  get isSettled(): boolean {
    return !this.isDragging && !this.#unsent && !this.session.work;
  }

  /** Whether the session's problem came from here, and not from typing or Undo. */
  made({ polynomial }: PolynomialProblem): boolean {
    return polynomial === this.#sent;
  }

  /** A drag that goes on after this changes nothing. */
  abandon(): void {
    this.terms = [];
    this.#unsent = undefined;
  }

  /** Changes with the same `run` are undone together. */
  set(index: number, value: number, run: string): void {
    const term = this.terms[index];
    if (!term || term.coefficient === String(value)) return;
    this.terms = this.terms.with(index, { ...term, coefficient: String(value) });
    this.#run = run;
    this.#unsent = "all";
    this.send();
  }

  /** Sends the latest change on, unless an earlier one is still being solved. */
  async send(): Promise<void> {
    if (!this.#unsent || this.#isPreviewing || this.session.work) return;
    const polynomial = lineOf(this.terms, !hasRoots(this.start));
    if (!this.isDragging || this.terms.length <= mostTermsInStep) {
      this.#unsent = undefined;
      this.#sent = polynomial;
      this.session.editFields({ polynomial }, this.#run);
    } else if (this.#unsent === "all") {
      this.#unsent = "session";
      this.#isPreviewing = true;
      try {
        this.preview = (await solver.call("solve", [
          { ...this.problem, polynomial },
          { steps: false },
        ])) as PolynomialResult;
      } catch (error) {
        this.session.complain(error);
      }
      this.#isPreviewing = false;
      this.redraw();
    }
  }
}
