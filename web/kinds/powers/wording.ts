// How the powers of A repeat, in words.
import type { PowersProblem, PowersResult } from "../../../wasm/api/kinds/powers.ts";
import { cycleTex, equals, isLongRoot, orderNote } from "../../report/formulas.ts";
import { type Notation, nameOf } from "../../report/notation.ts";
import { type Block, formula, listed, type Phrase, paragraph, say, tex } from "../../report/phrase.ts";
import type { Wording } from "../../report/report.ts";
import { criticalMarks, type PowersCase, powersStep, powersSymbol, repeatTex } from "./steps.ts";

const longestTable = 40;
const longestInHeadline = 20;

function statement(_problem: PowersProblem, n: Notation): Block[] {
  const wanted = tex`\text{find the least } \sigma \text{ and } T \text{ with }\allowbreak `;
  return [
    formula(tex`${wanted}{${repeatTex(tex`\sigma`, n)}} \allowbreak\text{ for } k \ge T`),
    ...orderNote(n),
  ];
}

function headline({ result: { cyclicity, transient, criticalCycle }, notation: n }: PowersCase): Phrase {
  if (cyclicity === null || transient === null)
    return say`The powers never repeat: there is no single growth rate`;
  if (criticalCycle.length === 0)
    return say`There is no cycle, so from $A^{${transient}}$ on every entry is $${n.zero}$`;
  const start =
    transient === "0"
      ? say`from the start`
      : transient.length > longestInHeadline
        ? say`after a transient of ${transient.length} digits`
        : say`from $A^{${transient}}$ on`;
  return say`The powers repeat with period $${cyclicity}$ ${start}`;
}

const namesOf = (nodes: readonly number[], { labels }: PowersProblem) =>
  listed(nodes.map((node) => nameOf(labels, node)));

function tableOf(head: Phrase[], rows: Phrase[][]): Block[] {
  const more = rows.length - longestTable;
  return [
    { type: "table", head, rows: rows.slice(0, longestTable) },
    ...(more > 0 ? [paragraph(say`Not listed here: ${more} more.`)] : []),
  ];
}

function disagreement({ problem, result, notation: n }: PowersCase): Block[] {
  const rows = result.components
    .filter(({ cycle }) => cycle.length > 0)
    .map(({ nodes, mean, cycle }) => [
      [namesOf(nodes, problem)],
      say`$${cycleTex(cycle)}$`,
      say`$${isLongRoot(mean) ? equals(mean, result.decimals, n) : n.value(mean)}$`,
    ]);
  return [
    paragraph(say`A walk that stays in one strongly connected component grows at the rate of that component's best cycle.
      These rates differ, so no one factor carries a power to a later one.`),
    ...tableOf([say`Component`, say`Best cycle`, say`Rate`], rows),
  ];
}

export function periodWords(solved: PowersCase): Block[] {
  const { result, notation: n } = solved;
  if (result.cyclicity === null) return disagreement(solved);
  if (result.criticalCycle.length === 0) {
    return [
      paragraph(
        say`No walk has ${result.transient ?? ""} arcs. So the transient is that number, and the cyclicity is 1.`,
      ),
    ];
  }
  return [
    paragraph(say`The growth rate is $\lambda ${equals(result.radius, result.decimals, n)}$, the cyclicity is
      $\sigma = ${result.cyclicity}$, and the transient $T$ is ${result.transient ?? ""}. For every $k \ge T$,`),
    formula(repeatTex(String(result.cyclicity), n)),
  ];
}

export function criticalWords({ problem, result }: PowersCase): Block[] {
  const { criticalGraph: parts, cyclicity } = result;
  if (cyclicity === null || parts.length === 0) return [];
  const heading: Block = { type: "heading", text: say`The critical graph` };
  const [only] = parts;
  if (only && parts.length === 1) {
    const text = say`The cycles with the mean $\lambda$ pass ${problem.labels ? "" : only.nodes.length > 1 ? "nodes " : "node "}${namesOf(only.nodes, problem)}. The greatest common divisor of
      their lengths is ${cyclicity}, and that is the cyclicity.`;
    return [heading, paragraph(text)];
  }
  return [
    heading,
    paragraph(say`The cycles with the mean $\lambda$ form ${parts.length} parts. Each repeats with the greatest common
      divisor of its cycles' lengths, and all together with the least common multiple of those, ${cyclicity}.`),
    ...tableOf(
      [say`Part`, say`Repeats every`],
      parts.map((part) => [[namesOf(part.nodes, problem)], [String(part.cyclicity)]]),
    ),
  ];
}

export const normalizedSymbol = (exponent: string, { result }: PowersCase) =>
  `${result.criticalCycle.length > 0 ? "N" : "A"}^{${exponent}}`;

export function normalizedHeading({ result, notation: n }: PowersCase): Block[] {
  if (result.normalized.length === 0) return [];
  if (result.criticalCycle.length === 0) return [{ type: "heading", text: say`The powers` }];
  const definition = n.either(tex`\lambda^{-1} \otimes A`, tex`A${n.over}\lambda`);
  const fate = result.cyclicity === null ? "some entries drift for ever" : "the powers simply repeat";
  return [
    { type: "heading", text: say`The powers, with the growth taken out` },
    paragraph(say`For $N = ${definition}$, ${fate}.`),
  ];
}

/** A document has no room for the powers side by side. */
function normalizedTable(solved: PowersCase): Block[] {
  const { result, notation: n } = solved;
  const rows = result.normalized.flatMap(({ exponent, value, settled }) =>
    value.map((row, i) => [
      i === 0 ? say`$${normalizedSymbol(exponent, solved)}$` : [],
      ...row.map((entry, j) => say`$${n.value(entry)}$${settled[i]?.[j] ? " •" : ""}`),
    ]),
  );
  const columns = result.normalized[0]?.value.map((_, j) => [String(j + 1)]);
  if (!columns) return [];
  const key =
    result.cyclicity === null
      ? []
      : [paragraph(say`A dot marks an entry that has settled into the pattern.`)];
  return [...key, { type: "table", head: [say`Power`, ...columns], rows }];
}

export const powersWording: Wording<PowersProblem, PowersResult> = {
  statement,
  headline,
  answer: (solved) => [
    ...periodWords(solved),
    ...normalizedHeading(solved),
    ...normalizedTable(solved),
    ...criticalWords(solved),
  ],
  step: powersStep,
  symbol: powersSymbol,
  unexplained: ["cyclicity", "matrix-power", "transient"],
  marks: ({ result }) => ({ A: criticalMarks(result) }),
  omission: () => "the powers of A",
};
