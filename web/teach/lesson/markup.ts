// A lesson's Markdown as tokens, with two additions: TeX between dollar signs, and {{computed values}}.
import { Marked, type Token, type TokenizerExtension } from "marked";

export interface Formula {
  type: "formula";
  raw: string;
  /** TeX in which computed values are still to be filled in. */
  source: string;
  isDisplayed: boolean;
}

export const computedValue = /\{\{([^{}]+)\}\}/g;

// As in Pandoc, a single dollar sign hugs its formula, so that "$5 and $6" stay prices.
const formulaPattern = /^(?:\$\$([^$]+)\$\$|\$(?!\s)((?:\\.|[^$\\])+)(?<!\s)\$(?!\d)|(\{\{[^{}]+\}\}))/;

function formulaAtStartOf(text: string): Formula | undefined {
  const [raw, displayed, inline, value] = formulaPattern.exec(text) ?? [];
  if (!raw) return undefined;
  return {
    type: "formula",
    raw,
    source: displayed ?? inline ?? value ?? "",
    isDisplayed: Boolean(displayed),
  };
}

const formulas: TokenizerExtension = {
  name: "formula",
  level: "inline",
  start: (text) => /\$|\{\{/.exec(text)?.index,
  tokenizer: formulaAtStartOf,
};

// A displayed formula may have lines that look like a list or a heading.
const displayedFormulas: TokenizerExtension = {
  name: "displayed",
  level: "block",
  tokenizer(text) {
    const [raw] = /^\$\$[^$]+\$\$ *(?:\n|$)/.exec(text) ?? [];
    return raw ? { type: "paragraph", raw, text: raw, tokens: this.lexer.inline(raw.trim()) } : undefined;
  },
};

const markdown = new Marked({ extensions: [formulas, displayedFormulas] });

export const tokensOf = (text: string): Token[] => markdown.lexer(text);

export const isFormula = (token: Token): token is Formula => token.type === "formula";

/** The tokens and all within them, in reading order. */
export function allWithin(tokens: Token[]): Token[] {
  const found: Token[] = [];
  markdown.walkTokens(tokens, (token) => void found.push(token));
  return found;
}

/** Splits plain text, which is not Markdown, into words and formulas. */
export function splitFormulas(text: string): (string | Formula)[] {
  const pieces: (string | Formula)[] = [];
  for (let rest = text; rest; ) {
    const formula = formulaAtStartOf(rest);
    const piece = formula?.raw ?? /^.[^${]*/s.exec(rest)?.[0] ?? rest;
    pieces.push(formula ?? piece);
    rest = rest.slice(piece.length);
  }
  return pieces;
}
