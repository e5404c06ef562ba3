// A typed line as the core read it, in TeX.
import type { Part, Read } from "../../wasm/api/reading.ts";
import type { Notation } from "./notation.ts";
import { tex } from "./phrase.ts";
import { greek } from "./plain.ts";

/** How tightly a piece holds together, and so whether it needs brackets. */
const binding = { sum: 0, residual: 1, product: 2, power: 3, atom: 4 };

interface Piece {
  tex: string;
  binds: number;
  /** How many parts it spells out. */
  size: number;
  /** Set where running it together with a neighbour would misread: numbers and words. */
  needsSign?: boolean;
}

/** A longer sub-expression goes by a letter in later steps. */
const longestSymbol = 12;

const greekCommands = new Map(Object.entries(greek).map(([name, letter]) => [letter, `\\${name}`]));
const superscripts: Record<string, string> = { star: "*", plus: "+", conjugate: "-", transpose: "T" };

/** TeX for a variable's name, if it has only letters that every renderer knows. */
export function nameTex(name: string): string | undefined {
  const plain = name.replace(/[₀-₉]/g, (digit) => digit.normalize("NFKC"));
  const [, letter = "", index = ""] = /^(\p{L})(?:_?(\d+)|_([A-Za-z]))?$/u.exec(plain)?.filter(Boolean) ?? [];
  const symbol = /[A-Za-z]/.test(letter) ? letter : greekCommands.get(letter);
  if (symbol) return index ? `${symbol}_{${index}}` : symbol;
  return /^[A-Za-z]\w*$/.test(plain) ? tex`\mathrm{${plain.replaceAll("_", tex`\_`)}}` : undefined;
}

const bracketed = (piece: Piece, least: number) => (piece.binds < least ? `(${piece.tex})` : piece.tex);

function compose(
  { operator, exponent }: Part,
  left: Piece,
  right: Piece,
  juxtaposes: boolean,
): Omit<Piece, "size"> {
  switch (operator) {
    case "sum":
      return { tex: tex`${left.tex} \oplus ${bracketed(right, binding.residual)}`, binds: binding.sum };
    case "residual": {
      const [a, b] = [left, right].map((piece) => bracketed(piece, binding.power));
      return { tex: tex`${a} \mathbin{\backslash} ${b}`, binds: binding.residual };
    }
    case "product": {
      const isSigned = right.needsSign || (left.needsSign && !juxtaposes);
      const needsSign = Boolean(left.needsSign || (right.needsSign && !juxtaposes));
      const sides = [bracketed(left, binding.product), bracketed(right, binding.power)];
      return { tex: sides.join(isSigned ? tex` \otimes ` : "{}"), binds: binding.product, needsSign };
    }
    case "trace":
    case "total-trace":
      return { tex: tex`\,\mathrm{${operator === "trace" ? "tr" : "Tr"}}(${left.tex})`, binds: binding.atom };
    case "determinant":
      return { tex: tex`\,\mathrm{det}(${left.tex})`, binds: binding.atom };
    case "norm":
      return { tex: tex`\|${left.tex}\|`, binds: binding.atom };
    default:
      return { ...left, tex: raised(left, superscripts[operator] ?? exponent ?? ""), binds: binding.power };
  }
}

const raised = (base: Piece, script: string) => `${bracketed(base, binding.atom)}^{${script}}`;

export class Reading {
  /** The letters given to matrix literals and to names that cannot be typeset, by id. */
  readonly aliases = new Map<string, string>();
  readonly #parts = new Map<string, Part>();
  readonly #whole = new Map<string, Piece>();
  readonly #short = new Map<string, Piece>();
  readonly #definitions = new Map<string, string>();
  readonly #letters: string[];

  constructor(
    readonly result: Read,
    readonly notation: Notation,
    /** `juxtaposes` writes a number straight before its factor, as in 3x. */
    readonly style = { juxtaposes: false },
  ) {
    const isFree = (letter: string) => !result.reading.some(({ id }) => id.startsWith(letter));
    this.#letters = [...[..."MRSWZNLKHGFE"].filter(isFree), tex`\Xi`, tex`\Omega`];
    for (const part of result.reading) this.#add(part);
  }

  /** The whole line. */
  get line(): string {
    return this.#whole.get(this.result.reading.at(-1)?.id ?? "")?.tex ?? "";
  }

  /** The part that an id names, or that the step of that id works towards. */
  partOf(id: string): Part | undefined {
    return this.#parts.get(id) ?? this.#parts.get(/^step-\d+/.exec(id)?.[0] ?? "");
  }

  symbol(id: string): string {
    const known = this.#short.get(id);
    const base = this.#short.get(this.partOf(id)?.operands[0] ?? "");
    if (known || !base) return known?.tex ?? id;
    return id.endsWith("-cycle") ? "w" : raised(base, /-power-(\d+)$/.exec(id)?.[1] ?? "*");
  }

  /** What a step's letter stands for, if it goes by one. */
  definition(id: string): string | undefined {
    return this.#definitions.get(id);
  }

  #add(part: Part): void {
    if (this.#parts.has(part.id)) return;
    this.#parts.set(part.id, part);
    const leaf = part.operands.length === 0 ? this.#leaf(part) : undefined;
    const from = (pieces: Map<string, Piece>): Piece => {
      const [left, right] = part.operands.map((id) => pieces.get(id)) as [Piece, Piece?];
      return {
        ...compose(part, left, right ?? left, this.style.juxtaposes),
        size: 1 + left.size + (right?.size ?? 0),
      };
    };
    const short = leaf ?? from(this.#short);
    const letter = `${this.#letters[1]}_{${this.#definitions.size + 1}}`;
    if (short.size > longestSymbol) this.#definitions.set(part.id, short.tex);
    this.#short.set(
      part.id,
      short.size > longestSymbol ? { tex: letter, binds: binding.atom, size: 1 } : short,
    );
    this.#whole.set(part.id, leaf ?? from(this.#whole));
  }

  #leaf({ id, operator, value, rows }: Part): Piece {
    const atom = { binds: binding.atom, size: 1 };
    if (operator === "identity") return { ...atom, tex: `I_{${rows}}` };
    if (operator === "ones") return { ...atom, tex: tex`{\one}_{${rows}}` };
    if (operator === "literal" && value !== undefined) {
      const spelled = this.notation.operand(value);
      return {
        ...atom,
        tex: spelled,
        needsSign: true,
        ...(spelled.startsWith("\\") && { binds: binding.power }),
      };
    }
    const name = operator === "variable" ? nameTex(id) : undefined;
    if (name) return { ...atom, tex: name, needsSign: name.includes("mathrm") };
    this.aliases.set(id, `${this.#letters[0]}_{${this.aliases.size + 1}}`);
    return { ...atom, tex: this.aliases.get(id) as string };
  }
}
