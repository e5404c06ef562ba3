// A table with the columns from and to, as an event graph. The solver checks the cells, so a page can show a bad one.
import { counted, errorAt, quote } from "../../../wasm/api/errors.ts";
import { arcList, type EventArc } from "../../../wasm/api/kinds/event-graph.ts";
import { requireRowCount } from "../../../wasm/api/rows.ts";
import { cellText } from "../common/cells.ts";
import { firstLines, splitTable } from "../common/delimited.ts";
import { normalizeNumbers } from "../common/number-style.ts";
import { canonicalScalar } from "../common/scalar.ts";
import { emptySource, type Source, syntaxError } from "../common/source.ts";
import {
  ambiguous,
  isBlank,
  isDate,
  isTotal,
  type Row,
  separatorNotes,
  skippedNotes,
  type Table,
} from "../common/table.ts";
import { hasCycle } from "./has-cycle.ts";

const thing = "(?:node|event|station|stop|vertex|transition|state)";
const end = (usual: string, loose: string, digit: number) =>
  `(?:${usual})${thing}?(?:id|name)?|(?:${loose})${thing}(?:id)?|${thing}(?:${usual}|${digit})`;

/** Headings without case, accents, spaces or units. An earlier pattern wins over a later one. */
const headings = {
  from: [end("from|source|src|origin|tail|von|откуда", "start|begin", 1)],
  to: [end("to|target|dst|dest|destination|head|sink|nach|куда", "end", 2)],
  time: [
    "(?:travel|journey|run|running|holding|processing|min|minimum)?time|duration|zeit|dauer|temps|duree|tiempo|время",
    "weight|w|t|delay|latency|min(?:ute)?s?|hours|seconds|days",
    "cost|length|distance|value|lag",
  ],
  tokens: [
    "(?:initial|numberof|noof|num|n)?(?:tokens?|marking|trains?|pallets?|vehicles|buses|registers)|marken|jetons",
    "m|transit(?:time)?|height",
  ],
};
type Role = keyof typeof headings;
const patterns = Object.fromEntries(
  Object.entries(headings).map(([role, list]) => [role, list.map((name) => new RegExp(`^(?:${name})$`))]),
) as Record<Role, RegExp[]>;

const keyOf = (heading: string) =>
  heading
    .slice(0, 100)
    .toLowerCase()
    .normalize("NFD")
    .replace(/[([].*|[\s_,](?:in[\s_])?(?:ms|s|secs?|seconds|mins?|minutes|h|hrs?|hours|days)$/s, "")
    .replace(/[^\p{L}\d]/gu, "");

/** The columns whose headings fit the role best. */
function columnsFor(role: Role, { cells }: Row): number[] {
  const keys = cells.map(keyOf);
  const fits = patterns[role].map((pattern) =>
    keys.flatMap((key, index) => (pattern.test(key) ? [index] : [])),
  );
  return fits.find((columns) => columns.length > 0) ?? [];
}

/** A plan drawn as arrows speaks of tasks or durations, and has neither tokens nor a cycle. */
function isArrowPlan(rows: Row[], header: Row): boolean {
  const [from = 0, to = 0] = [columnsFor("from", header)[0], columnsFor("to", header)[0]];
  const hasEstimates = ["a", "m", "b"].every((letter) => header.cells.map(keyOf).includes(letter));
  const planWords =
    /^(?:activit|actividad|task|job|vorgang|tache|работа|duration|dauer|duree|(?:start|tail)(?:node|event)|(?:id|days|weeks|a)$|optimist)/;
  return (
    (columnsFor("tokens", header).length === 0 || hasEstimates) &&
    header.cells.some((cell) => planWords.test(keyOf(cell))) &&
    !hasCycle(
      rows.flatMap(({ cells }) => (cells[from] && cells[to] ? [[cells[from], cells[to]] as const] : [])),
    )
  );
}

/** A planner's table may have a From and a To as well, but with predecessors beside them or dates under them. */
function headerOf({ rows }: Table): Row | undefined {
  return rows.slice(0, 50).find((row, index) => {
    const [from] = row.cells.length > 500 ? [] : columnsFor("from", row);
    if (from === undefined || columnsFor("to", row).length === 0) return false;
    return (
      !row.cells.some((cell) => /predec|depend/i.test(cell)) && !isDate(rows[index + 1]?.cells[from] ?? "")
    );
  });
}

const hasArcHeader = (table: Table): boolean => headerOf(table) !== undefined;

/** `problem` is the kind that the user asked for, if any. */
export function holdsArcs(table: Table, problem?: string): boolean {
  const header = problem === "project" ? undefined : headerOf(table);
  return header !== undefined && (problem === "event-graph" || !isArrowPlan(table.rows, header));
}

/** The text as a table, if one of its first lines heads a list of arcs under some separator. */
export function findArcTable(given: string): Table | undefined {
  // Collections of graphs write their headings as a comment.
  const text = given.replace(/^[#%] ?(?=(?:from|source|src)\w*[ ,;\t]+(?:to|target|dst)\w*[ ,;\t])/im, "");
  const sample = firstLines(text)
    .slice(0, 50)
    .map((line) => line.slice(0, 5000))
    .join("\n");
  if (!/\p{L}{2}/u.test(sample) || /^ *(?:activities|links|arcs) *=/im.test(text)) return undefined;
  for (const separator of ["\t", ";", ",", "|"] as const) {
    if (hasArcHeader(splitTable({ text: sample, line: 1 }, separator, true)))
      return splitTable({ text, line: 1 }, separator);
  }
  // Any sentence may say "from" and "to", but only a heading says little else.
  const words = splitTable({ text: sample, line: 1 }, " ");
  const header = headerOf(words);
  const [from = 0, to = 0] = header ? [columnsFor("from", header)[0], columnsFor("to", header)[0]] : [];
  if (!header || Math.min(from, to) > 1 || Math.abs(from - to) > 1 || header.cells.length > 8)
    return undefined;
  if (header.cells.length > 2 && columnsFor("time", header).length === 0) return undefined;
  const table = splitTable({ text, line: 1 }, " ");
  const isEven = table.rows.every(
    ({ cells, line }) => line < header.line || cells.length <= header.cells.length,
  );
  const aligned = isEven
    ? table
    : splitTable({ text: text.replace(/^ +/gm, "").replace(/ {2,}/g, "\t"), line: 1 }, "\t");
  return { ...(hasArcHeader(aligned) ? aligned : table), separator: " " };
}

function columnOf(role: Role, header: Row): number | undefined {
  const [best, rival] = columnsFor(role, header);
  if (best === undefined || rival === undefined) return best;
  const names = [best, rival].map((index) => quote(header.cells[index])).join(" and ");
  throw ambiguous(header.line, `both ${names} could be the column “${role}”. Rename or delete one.`);
}

/** Takes off a unit that all times have, and turns 1:30 into 90 if all are written so. */
function plainTimes(arcs: EventArc[]): string[] {
  const unitOf = ({ time }: EventArc) =>
    /^-?[\d./]+ ?(\p{L}+)\.?$/u.exec(`${time}`)?.[1]?.replace(/(?<=..)s$/, "");
  const unit = arcs[0] && unitOf(arcs[0]);
  if (unit && arcs.every((arc) => unitOf(arc) === unit)) {
    for (const arc of arcs) arc.time = `${arc.time}`.replace(/ ?\p{L}+\.?$/u, "");
    return [`Times are in ${quote(unit)}.`];
  }
  if (arcs.length === 0 || !arcs.every(({ time }) => /^\d{1,6}:[0-5]\d$/.test(`${time}`))) return [];
  for (const arc of arcs)
    arc.time = `${`${arc.time}`.split(":").reduce((sum, part) => sum * 60 + Number(part), 0)}`;
  return ["A time such as 1:30 is read as 90."];
}

function tokenNotes(arcs: EventArc[], hasColumn: boolean): string[] {
  if (!hasColumn) return ["There is no column “tokens”, so each arc has one."];
  const empty = arcs.filter(({ tokens }) => tokens === undefined).length;
  return empty > 0
    ? [`An empty cell of tokens is read as 1, in ${counted(empty, "row")}. Write 0 for none.`]
    : [];
}

export function readArcTable(table: Table): Source {
  const header = headerOf(table) as Row;
  const [from, to, named, tokens] = arcList.fields.map((role) => columnOf(role, header));
  const others = header.cells.flatMap((cell, index) =>
    cell && ![from, to, named, tokens].includes(index) ? [index] : [],
  );
  const time = named ?? (others.length === 1 && (others[0] ?? 0) > (to ?? 0) ? others.pop() : undefined);
  if (time === undefined) {
    throw errorAt(
      { line: header.line },
      "missing-field",
      "the table of arcs has no column of times. Head one “time”.",
    );
  }
  const top = table.rows.indexOf(header);
  const rows = table.rows.slice(top + 1).filter((row) => !isBlank(row));
  const { cells: last = [] } = rows.at(-1) ?? {};
  const totals = !last[to ?? 0] && last.some(isTotal) ? rows.splice(-1) : [];
  requireRowCount(arcList, rows.length);
  const numberNotes = normalizeNumbers(rows, table.separator, tokens === undefined ? [time] : [time, tokens]);
  const arcs = rows.map(({ cells, line }): EventArc => {
    if (table.separator !== "sheet" && cells.findLastIndex(Boolean) >= header.cells.length) {
      throw syntaxError(line, "it has more cells than there are headings.");
    }
    const text = (column = -1) => cellText(cells[column] ?? "");
    const count = text(tokens);
    const arc = { from: text(from), to: text(to), time: canonicalScalar(text(time)) || text(time) };
    return count ? { ...arc, tokens: canonicalScalar(count) || count } : arc;
  });

  const source = emptySource();
  Object.assign(source.fields, { problem: "event-graph", arcs });
  source.lines.arcs = rows.length > 0 ? rows.map(({ line }) => line) : [header.line];
  source.notes.push(
    `Read ${counted(arcs.length, "arc")}, with times from the column ${quote(header.cells[time])}.`,
    ...separatorNotes(table),
    ...numberNotes,
    ...plainTimes(arcs),
    ...tokenNotes(arcs, tokens !== undefined),
    ...others.map((index) => `Ignored the column ${quote(header.cells[index])}.`),
    ...skippedNotes(table.rows.slice(0, top)),
    ...skippedNotes(totals),
  );
  return source;
}
