// Recognises the usual slips, by asking the core what each of them would give.

import type { EntryQuery } from "../../../../wasm/api/entry-query.ts";
import { entryQuery } from "../../../../wasm/api/entry-query.ts";
import { TropicalError } from "../../../../wasm/api/errors.ts";
import { asRows } from "../../../../wasm/api/explanation.ts";
import type { Misreading } from "../../../../wasm/api/marking.ts";
import type { Semifield } from "../../../../wasm/api/problems.ts";
import type { Exact, Step } from "../../../../wasm/api/results.ts";
import type { Notation } from "../../../report/notation.ts";
import { type Phrase, say } from "../../../report/phrase.ts";
import { evaluate, orRefusal, type Rows } from "../engine.ts";
import type { GivenEntry, Setting, Slip, SlipScene } from "./question.ts";

const duals: Record<Semifield, Semifield> = {
  "max-plus": "min-plus",
  "min-plus": "max-plus",
  "max-times": "min-times",
  "min-times": "max-times",
};

const at = (rows: Rows | undefined, row: number, column: number) => rows?.[row - 1]?.[column - 1];

function withZeroAs({ n, query }: SlipScene, value: Exact | null): Rows[] {
  const replace = (entry: Exact | null) => (entry !== null && n.isZero(entry) ? value : entry);
  return query.operands.map((rows) => rows.map((row) => row.map(replace)));
}

/** A slip that gives this whole matrix. */
function giving(note: Phrase, result: Promise<Rows>): Slip {
  const rows = orRefusal(result).then((found) => (found instanceof TropicalError ? [] : found));
  return { note, gives: async ({ row, column, value }) => at(await rows, row, column) === value };
}

/** A slip that does the right operation on other operands, or in another semifield. */
function altering({ engine, query }: SlipScene, note: Phrase, change: Partial<EntryQuery>): Slip {
  return {
    note,
    async gives({ row, column, value }) {
      const found = await orRefusal(engine.call("explain", [{ ...query, ...change, row, column }]));
      return "value" in found && found.value === value;
    },
  };
}

const plusRule = (n: Notation) => say`$a \oplus b = ${n.max}(a, b)$`;
const timesRule = (n: Notation) => say`$a \otimes b = a${n.times}b$`;
const swapNote = (n: Notation) =>
  say`This looks like $${n.min}$ in place of $${n.max}$: in ${n.semifield}, ${plusRule(n)}.`;
const zeroNote = (n: Notation) =>
  say`This looks like the number 0 in place of the semifield's zero $${n.zero}$. They differ:
    $a \otimes ${n.zero} = ${n.zero}$, and $a \oplus ${n.zero} = a$.`;

function zeroSlips(scene: SlipScene): Slip[] {
  const { n, right } = scene;
  const gives = ({ row, column, value }: GivenEntry) =>
    value === "0" && n.isZero(at(right, row, column) ?? "");
  return [{ note: zeroNote(n), gives }];
}

export function sumSlips(scene: SlipScene): Slip[] {
  const { engine, n, query } = scene;
  const swapped =
    query.operation === "residual"
      ? say`Every row sets a limit, and all must hold: this takes the $${n.min}$, not the $${n.max}$.`
      : swapNote(n);
  const zero = zeroSlips(scene)[0] as Slip;
  const asNumber = altering(scene, zero.note, { operands: withZeroAs(scene, "0") });
  return [
    {
      ...altering(scene, swapped, { semifield: duals[n.semifield], operands: withZeroAs(scene, null) }),
      isSystematic: true,
    },
    { ...zero, gives: (entry) => zero.gives(entry) || (n.isPlus && asNumber.gives(entry)) },
    {
      note: say`A term that is $${n.zero}$ drops out and leaves the others: ${plusRule(n)}.`,
      async gives({ row, column, value }) {
        if (!n.isZero(value)) return false;
        const { sums } = await engine.call("explain", [{ ...query, row, column }]);
        return sums.some(({ terms }) => terms.some((term) => n.isZero(term.value)));
      },
    },
  ];
}

function productSlips(scene: SlipScene): Slip[] {
  const { engine, n, query } = scene;
  const [a = [], b = []] = query.operands;
  const misread = (note: Phrase, misreading: Misreading) =>
    giving(note, engine.call("misreadProduct", [query, misreading]));
  const ordinary = say`This looks like the ordinary matrix product. In ${n.semifield}, ${plusRule(n)} and ${timesRule(n)}.`;
  const isSquare = [b.length, b[0]?.length].every((side) => side === a.length);
  const squareSlips = () => [
    giving(
      say`This looks like the factors in the other order. Rows come from the left factor, and columns from the right.`,
      evaluate(engine, n.semifield, "B A", { A: a, B: b }),
    ),
    {
      note: say`This looks like a product entry by entry. Each entry needs a whole row and a whole column.`,
      async gives({ row, column, value }: GivenEntry) {
        const factors = { a: at(a, row, column) ?? null, b: at(b, row, column) ?? null };
        return at(await evaluate(engine, n.semifield, "a b", factors), 1, 1) === value;
      },
    },
  ];
  return [
    ...zeroSlips(scene),
    misread(ordinary, { ordinarySum: true, ordinaryTimes: true }),
    ...sumSlips(scene),
    misread(say`The terms seem to have been added up, but ${plusRule(n)}.`, { ordinarySum: true }),
    misread(say`The entries seem to have been multiplied, but ${timesRule(n)}.`, { ordinaryTimes: true }),
    ...(isSquare ? squareSlips() : []),
  ];
}

function conjugateSlips(scene: SlipScene): Slip[] {
  const { n, query, right } = scene;
  const inverted = n.isPlus ? "negated" : "inverted";
  return [
    {
      note: say`The entries are ${inverted} but not transposed: entry $(i, j)$ comes from entry $(j, i)$.`,
      gives: ({ row, column, value }) => at(right, column, row) === value,
    },
    {
      note: say`The entries are transposed but not ${inverted}: each $a$ becomes $${n.inverse("a")}$.`,
      gives: ({ row, column, value }) => at(query.operands[0], column, row) === value,
    },
    ...zeroSlips(scene),
  ];
}

function starSlips(scene: SlipScene): Slip[] {
  const { engine, n, query, right } = scene;
  // Summing the powers, as a student does, gives a value even where the star of the misread matrix diverges.
  const sum = (semifield: Semifield, [C = []]: Rows[], arcs = C.length - 1) =>
    evaluate(engine, semifield, `(I + C)^${arcs}`, { C });
  const offDiagonal = (slip: Slip): Slip => ({
    ...slip,
    gives: (entry) => entry.row !== entry.column && slip.gives(entry),
  });
  const others = [
    giving(
      say`This counts single arcs only. A path through other nodes can do better: include the higher powers.`,
      sum(n.semifield, query.operands, 1),
    ),
    giving(swapNote(n), sum(duals[n.semifield], withZeroAs(scene, null))),
    ...zeroSlips(scene),
    ...(n.isPlus ? [giving(zeroNote(n), sum(n.semifield, withZeroAs(scene, "0")))] : []),
    {
      note: say`This looks transposed: entry $(i, j)$ is about paths from $j$ to $i$.`,
      gives: ({ row, column, value }: GivenEntry) => at(right, column, row) === value,
    },
  ];
  const diagonal = say`Look at the diagonal: the sum begins with the identity $I$, which has
    $${n.isPlus ? 0 : 1}$ there, and no cycle does better.`;
  return [{ note: diagonal, gives: ({ row, column }) => row === column }, ...others.map(offDiagonal)];
}

const slipsOf: Record<string, (scene: SlipScene) => Slip[]> = {
  product: productSlips,
  conjugate: conjugateSlips,
  star: starSlips,
  ...Object.fromEntries(["sum", "norm", "trace", "residual"].map((name) => [name, sumSlips])),
};

/** The notes on the one or two slips that account for most of the wrong entries. */
export async function slipNotes(
  setting: Setting,
  step: Step,
  wrong: readonly GivenEntry[],
  right: readonly GivenEntry[],
): Promise<Phrase[]> {
  const query = entryQuery(setting, step, 1, 1);
  if (!query || wrong.length === 0) return [];
  const scene = { engine: setting.engine, n: setting.notation, query, right: asRows(step.value) };
  const known: Partial<typeof slipsOf> = { ...slipsOf, ...setting.questions.slips };
  const suspects = await Promise.all(
    (known[step.operation] ?? zeroSlips)(scene).map(async ({ note, gives, isSystematic }) => {
      const matches = await Promise.all(wrong.map(gives));
      const entries = wrong.filter((_, index) => matches[index]);
      const against = isSystematic ? (await Promise.all(right.map(gives))).filter((fits) => !fits) : [];
      return { note, isSystematic, entries: against.length < entries.length ? entries : [] };
    }),
  );
  const [first, ...others] = suspects.sort((a, b) => b.entries.length - a.entries.length);
  if (!first) return [];
  const rest = wrong.filter((entry) => !first.entries.includes(entry));
  // Among many wrong entries, one or two match some slip by chance.
  if (3 * first.entries.length < wrong.length) return [];
  const second = others.find(
    ({ entries, isSystematic }) =>
      rest.length > (isSystematic ? 1 : 0) && rest.every((entry) => entries.includes(entry)),
  );
  return second ? [first.note, second.note] : [first.note];
}
