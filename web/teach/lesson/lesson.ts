// Turns a lesson file into all that its page shows. Free of the DOM.

import type { Token, Tokens } from "marked";
import { errorAt, quote, TropicalError } from "../../../wasm/api/errors.ts";
import { asRows } from "../../../wasm/api/explanation.ts";
import type { StepValue } from "../../../wasm/api/results.ts";
import { lineBreaks } from "../../formats/common/source.ts";
import type { Notation } from "../../report/notation.ts";
import { orRefusal, type Rows } from "../exercise/engine.ts";
import { allWithin, isFormula, tokensOf } from "./markup.ts";
import { type LessonQuestion, questionOf } from "./question.ts";
import { asProblem, calculate, emptyScope, type Scope, scopeOf, type Tools } from "./scope.ts";
import { filledIn } from "./values.ts";

/** What takes a token's place. */
export type Piece =
  | { kind: "formula"; tex: string; isDisplayed: boolean }
  | { kind: "live"; text: string; attributes: [name: string, value: string][] }
  | ({ kind: "question"; scope: Scope } & LessonQuestion)
  | { kind: "graph"; rows: Rows; notation: Notation }
  | { kind: "hidden" }
  | { kind: "fault"; message: string };

export interface Lesson {
  title: string;
  tokens: Token[];
  pieces: Map<Token, Piece>;
}

const maxLessonLength = 200_000;

export function requireLessonSize(length: number): void {
  if (length <= maxLessonLength) return;
  const limit = maxLessonLength.toLocaleString("en");
  throw new TropicalError("too-large", `This is too long for a lesson, which holds ${limit} characters.`);
}

function attributeOf(option: string): [string, string] {
  const [, flag, steps] = /^(?:(readonly|exercise)|steps="?(all|one-by-one|none)"?)$/.exec(option) ?? [];
  if (flag || steps) return [flag ?? "steps", steps ?? ""];
  const [, shown] = /^show="?([a-z,]+)"?$/.exec(option) ?? [];
  if (shown) return ["show", shown];
  const known = "readonly, exercise, show=PART,PART, steps=all, steps=one-by-one and steps=none";
  throw new TropicalError("unknown-value", `${quote(option)} is not an option. They are ${known}.`);
}

/** Works through the tokens in order, as each problem is the scope of what follows it. */
class Compilation {
  #questions = 0;

  constructor(
    private scope: Scope | undefined,
    private readonly tools: Tools,
  ) {}

  async pieceFor(token: Token, line: number): Promise<Piece | undefined> {
    if (token.type === "code") return this.#block(token as Tokens.Code, line);
    if (!isFormula(token)) return undefined;
    const tex = token.source.includes("{{")
      ? await filledIn(this.#requireScope(), token.source)
      : token.source;
    return { kind: "formula", tex, isDisplayed: token.isDisplayed };
  }

  async #block({ lang = "", text }: Tokens.Code, line: number): Promise<Piece | undefined> {
    const [language, ...options] = lang.split(/\s+/);
    if (language === "question") {
      const scope = this.#requireScope();
      return { kind: "question", scope, ...(await questionOf(scope, text, ++this.#questions)) };
    }
    if (language === "graph") return this.#graph(text.trim());
    if (language !== "tropical" && language !== "given") return undefined;
    this.scope = undefined;
    this.scope = await scopeOf(language === "given" ? asProblem(text) : text, line + 1, this.tools);
    return language === "given"
      ? { kind: "hidden" }
      : { kind: "live", text, attributes: options.map(attributeOf) };
  }

  async #graph(line: string): Promise<Piece> {
    const { result, notation } = await calculate(this.#requireScope(), line);
    const rows = asRows(result.value as StepValue);
    if (rows.length === rows[0]?.length) return { kind: "graph", rows, notation };
    throw new TropicalError("shape-mismatch", `${quote(line)} is not square, so it has no graph.`);
  }

  #requireScope(): Scope {
    if (this.scope) return this.scope;
    throw new TropicalError("no-answer", "this needs the problem above it, which has a mistake.");
  }
}

/** A mistake in the file takes the place of the part that has it, and the rest still works. */
export async function compileLesson(file: string, tools: Tools): Promise<Lesson> {
  requireLessonSize(file.length);
  const text = file.replace(/\r\n?/g, "\n");
  const tokens = tokensOf(text);
  const pieces = new Map<Token, Piece>();
  const compilation = new Compilation(await emptyScope(tools), tools);
  let [position, line] = [0, 1];
  for (const token of allWithin(tokens).filter((token) => token.type === "code" || isFormula(token))) {
    // Only the first line, because Markdown takes the indentation off the others.
    const start = Math.max(position, text.indexOf(token.raw.trim().split("\n")[0] ?? "", position));
    line += lineBreaks(text.slice(position, start + 1));
    position = start + 1;
    const piece = await orRefusal(compilation.pieceFor(token, line));
    if (piece instanceof TropicalError) {
      const { message } = piece.where.line ? piece : errorAt({ line }, piece.code, piece.message);
      pieces.set(token, { kind: "fault", message });
    } else if (piece) pieces.set(token, piece);
  }
  const heading = tokens.find((token): token is Tokens.Heading => token.type === "heading");
  return { title: heading?.text ?? "Lesson", tokens, pieces };
}
