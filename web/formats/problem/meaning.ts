// What depends on the whole input: the semifield that it names, and what its symbols stand for.
import { quote } from "../../../wasm/api/errors.ts";
import { matrixFields, vectorFields } from "../../../wasm/api/fields.ts";
import { constructors, headings, semifieldsNamed } from "../common/semifield-names.ts";
import type { Context, Source } from "../common/source.ts";
import { symbolMeaning } from "../common/symbols.ts";

const epsilon = /[εϵ𝜀𝜖ɛєԑ𝛆𝛜𝜺𝝐]|(?<![a-z])(?:v|var)?eps(?:ilon)?(?![a-z])|CurlyEpsilon/iu;

/** Each entry that is no plain number, with the line of its row. Puts in its place what `change` returns. */
function mapSymbols({ fields, lines }: Source, change: (entry: string, line: number) => string | null): void {
  const map = (value: unknown, line: number): unknown => {
    if (Array.isArray(value)) return value.map((item) => map(item, line));
    return typeof value === "string" && !/^-?\d[\d.]*$/.test(value) ? change(value, line) : value;
  };
  const variables = (fields.variables ?? {}) as Source["fields"];
  const numeric = [...matrixFields, ...vectorFields].filter((name) => name in fields);
  for (const [record, names] of [
    [fields, numeric],
    [variables, Object.keys(variables)],
  ] as const) {
    for (const name of names) {
      const [value, [first = 1, ...rest] = []] = [record[name], lines[name]];
      record[name] = Array.isArray(value)
        ? value.map((row, index) => map(row, rest[index - 1] ?? first))
        : map(value, first);
    }
  }
}

/** A constructor counts for more than a heading, and one round the matrix for more than one elsewhere. */
function namedSemifields(texts: string[], symbols: Set<string>): string[] {
  const constructed = texts.map((text) => semifieldsNamed(text, constructors)).find(({ length }) => length);
  if (constructed?.length === 1) return constructed;
  const named = constructed ?? semifieldsNamed(texts.at(-1) ?? "", headings);
  // Prose may speak of a semifield that the entries rule out.
  return named.filter((name) => !symbols.has(name.startsWith("min") ? "-inf" : "inf"));
}

function takeSemifield({ fields }: Source, named: string[], { guesses, semifield, usual }: Context): void {
  const given = semifield ?? fields.semifield;
  const present = `${given ?? usual ?? "max-plus"}`;
  const others = named.filter((name) => name !== present);
  const use = (name: string) => `Use ${name}`;
  if (given) {
    if (named.length > 0 && !named.includes(present))
      guesses.doubtful(`The semifield is ${present}, as set, though the input names ${others[0]}.`);
  } else if (named.length > 1) {
    const note = `The input names ${named.join(" and ")}, so the semifield stays ${present}.`;
    const choice = guesses.doubtful(note, ...others.map(use));
    if (choice) fields.semifield = others.find((name) => use(name) === choice);
  } else if (named.length === 1) {
    const [other] = others;
    const isOverruled =
      other && guesses.doubtful(`The semifield is ${other}, as the input says.`, use(present));
    fields.semifield = isOverruled ? present : named[0];
  }
}

function meaningOfE(hasEpsilon: boolean, line: number, { guesses }: Context): string {
  const answers = ["Read e as 𝟙", "Read e as 𝟘"];
  if (hasEpsilon) return "𝟙";
  const cause =
    "people write “e” both for 𝟙 and for 𝟘. Write 𝟙 or ε in its place, or begin with a line such as e = 0.";
  return guesses.ask(line, cause, ...answers) === 0 ? "𝟙" : "ε";
}

export function interpret(source: Source, given: Context): void {
  const { texts = [], fields, notes } = source;
  // A whole problem takes nothing from the one before.
  const context = "problem" in fields ? { ...given, usual: undefined } : given;
  const firstLines = new Map<string, number>();
  mapSymbols(source, (entry, line) => {
    if (!/^-?\d+\/[1-9]|\de/.test(entry) && !firstLines.has(entry)) firstLines.set(entry, line);
    return entry;
  });
  const symbols = new Set([...firstLines.keys()].map((entry) => symbolMeaning(entry) ?? entry));
  takeSemifield(source, namedSemifields(texts, symbols), context);
  const semifield = `${context.semifield ?? fields.semifield ?? context.usual}`;
  const values = new Map<string, string | null>();
  for (const [entry, line] of firstLines) {
    let meaning = symbolMeaning(entry);
    if (meaning === "e") meaning = meaningOfE(epsilon.test(texts.at(-1) ?? ""), line, context);
    if (meaning === "1/0") meaning = semifield.startsWith("min") ? "inf" : undefined;
    if (meaning === undefined || entry === "-inf") continue;
    const one = semifield.endsWith("times") ? "1" : "0";
    values.set(entry, meaning === "ε" ? null : meaning.replace("𝟙", one));
    const shown =
      { ε: "𝟘", "𝟙": `𝟙, which is ${one}` }[meaning] ?? meaning.replace("inf", "∞").replace("-", "−");
    notes.push(`Read ${quote(entry)} as ${shown}.`);
  }
  if (values.size > 0)
    mapSymbols(source, (entry) => (values.has(entry) ? (values.get(entry) ?? null) : entry));
}
