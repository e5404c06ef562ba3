// How values and operations are spelled in one semifield. This arranges symbols and computes nothing.
import type { Semifield } from "../../wasm/api/problems.ts";
import type { Exact } from "../../wasm/api/results.ts";
import { tex } from "./phrase.ts";

export interface Display {
  /** ⊕ and ⊗, or max and +. */
  notation: "tropical" | "ordinary";
  /** The semifield's zero as its value (such as −∞), as ε, or as 𝟘. */
  zero: "value" | "epsilon" | "symbol";
}

export const defaultDisplay: Display = { notation: "tropical", zero: "value" };

export const neutralElements: Record<Semifield, { zero: Exact; one: Exact }> = {
  "max-plus": { zero: "-inf", one: "0" },
  "min-plus": { zero: "inf", one: "0" },
  "max-times": { zero: "0", one: "1" },
  "min-times": { zero: "inf", one: "1" },
};

/** TeX may use two macros of our own, which each renderer defines: \zero for 𝟘 and \one for 𝟙. */
export class Notation {
  readonly isMax: boolean;
  readonly isPlus: boolean;

  constructor(
    readonly semifield: Semifield = "max-plus",
    readonly display: Display = defaultDisplay,
  ) {
    this.isMax = semifield.startsWith("max");
    this.isPlus = semifield.endsWith("plus");
  }

  /** One of two spellings, as the reader prefers. */
  either<Spelling>(tropical: Spelling, ordinary: Spelling): Spelling {
    return this.display.notation === "tropical" ? tropical : ordinary;
  }

  isZero(value: Exact): boolean {
    return value === neutralElements[this.semifield].zero;
  }

  /** A value as Unicode text. */
  text(value: Exact): string {
    if (this.isZero(value) && this.display.zero !== "value")
      return this.display.zero === "epsilon" ? "ε" : "𝟘";
    return value
      .replace("*", "·")
      .replaceAll("-", "−")
      .replace("inf", value === "inf" ? "+∞" : "∞");
  }

  /** A value as TeX. A root comes as "2^(1/2)" or "0.5*3^(7/200)". */
  value(value: Exact): string {
    if (this.isZero(value) && this.display.zero !== "value") {
      return this.display.zero === "epsilon" ? tex`{\varepsilon}` : tex`{\zero}`;
    }
    if (value.endsWith("inf")) return value === "inf" ? tex`{+\infty}` : tex`{-\infty}`;
    const [, factor, radicand, power, index] = /^(?:(.+)\*)?(.+)\^\((\d+)\/(\d+)\)$/.exec(value) ?? [];
    if (radicand === undefined) return value.replace(/^(-?)(\d+)\/(\d+)$/, tex`$1\frac{$2}{$3}`);
    const inside = power === "1" ? radicand.replace(/[()]/g, "") : `${radicand}^{${power}}`;
    return tex`${factor ? this.value(factor) : ""}{\sqrt${index === "2" ? "" : `[${index}]`}{${inside}}}`;
  }

  /** As `value`, in brackets if it has a sign. */
  operand(value: Exact): string {
    const spelled = this.value(value);
    return /^\{?[-+]/.test(spelled) ? `(${spelled})` : spelled;
  }

  vector(values: readonly (Exact | null)[], most = 12): string {
    const shown = values
      .slice(0, most)
      .map((value) => (value === null ? tex`\text{free}` : this.value(value)));
    return `(${[...shown, ...(values.length > most ? [tex`\dots`] : [])].join(tex`,\allowbreak\, `)})^{T}`;
  }

  get zero(): string {
    return this.value(neutralElements[this.semifield].zero);
  }

  get one(): string {
    return this.either(tex`{\one}`, neutralElements[this.semifield].one);
  }

  /** The semifield's order. In a min semifield it gets a sign of its own, as it reverses the ordinary one. */
  get le(): string {
    return this.either(this.isMax ? tex`\le ` : tex`\preceq `, this.atMost);
  }

  // The rest is ordinary notation for the semifield's operations.

  get atMost(): string {
    return this.isMax ? tex`\le ` : tex`\ge `;
  }

  get max(): string {
    return this.isMax ? tex`\max` : tex`\min`;
  }

  get min(): string {
    return this.isMax ? tex`\min` : tex`\max`;
  }

  get greatest(): string {
    return this.isMax ? "greatest" : "least";
  }

  get times(): string {
    return this.isPlus ? " + " : tex` \cdot `;
  }

  get over(): string {
    return this.isPlus ? " - " : " / ";
  }

  inverse(symbol: string): string {
    return this.isPlus ? `-${symbol}` : `1/${symbol}`;
  }

  /** A symbol times a value: "α − 1" in a plus semifield, "3 α" in a times one. */
  scaled(symbol: string, value: Exact): string {
    if (value === neutralElements[this.semifield].one) return symbol;
    if (!this.isPlus) return tex`${this.value(value)}\,${symbol}`;
    return `${symbol} ${value.startsWith("-") ? "-" : "+"} ${this.value(value).replace(/^-/, "")}`;
  }
}

/** An index as the user knows it: by its label, if it has one. */
export function nameOf(labels: readonly string[] | undefined, index: number): string {
  return labels?.[index - 1] || String(index);
}

/** A subscript for an entry; a comma keeps two-digit indices apart. */
export function subscript(row: number, column?: number): string {
  if (column === undefined) return `_{${row}}`;
  return `_{${row}${row > 9 || column > 9 ? "," : ""}${column}}`;
}
