// Finds a task table's header, and what each of its columns holds.
import { errorAt, quote } from "../../../wasm/api/errors.ts";
import { firstLines, splitTable } from "../common/delimited.ts";
import { isScalar } from "../common/scalar.ts";
import { ambiguous, filledCells, isBlank, isEntryLike, type Row, type Table } from "../common/table.ts";
import { readDuration, unitNamed } from "./durations.ts";
import { estimates, findEstimates } from "./task-estimates.ts";

const task = "(?:task|activity|act|job)";

/** Names without case, accents, spaces or units. For each role, an earlier pattern wins over a later one. */
const names = {
  id: [
    `${task}?id`,
    `${task}?(?:no|nr|num|number|code|key|#|№|n)`,
    "wbs(?:id|code)?|uniqueid|uid|ref|codigo|codice",
  ],
  name: [
    `${task}?(?:name|title)|vorgangsname|nom(?:delatache)?|nombre(?:detarea)?|nome(?:datarefa|attivita)?|taaknaam|название(?:задачи)?`,
    `${task}?desc(?:ription)?|label|bezeichnung|descricao|descripcion|descrizione|libelle`,
  ],
  task: [
    `${task}s?|activities|vorgang|aufgabe|taches?|activites?|tareas?|actividad(?:es)?|tarefas?|atividades?|attivita|taak|задача|работа|czynnosc|zadanie|kegiatan|工作|任务|作業`,
  ],
  duration: [
    `${task}?dur(?:ations?)?|dauer|duree|duracion|duracao|durata|duur|длительность|продолжительность|czastrwania|durasi|工期|持续时间|所要日数`,
    "(?:original|planned|estimated|est|expected|normal)dur(?:ation)?",
    `(?:${task}|processing|estimated|expected|normal|(?:expected|estimated)?completion)?time(?:required|estimate|taken|needed)?|length|estimate|(?:work(?:ing)?)?days|hours|weeks|minutes`,
    "zeit|temps|tiempo|tempo|время|tage|jours|dias|semaines|semanas",
  ],
  predecessors: [
    "(?:immediate|direct)?(?:pred(?:s|[ei]c+es+[oe]r(?:a|e)?s?)?|depend(?:s|son|ency|encies|enton)|deps|prerequisites?|precededby|precedence|after|follows|blockedby)(?:ids?|tasks?|activity|activities|details)?\\d*|vorganger|predecesseurs?|anteriorites?|antecedents?|antecedentes?|precedentes?|predecessori|(?:immediate(?:ly)?)?(?:preceding|previous|prior|predecessor)(?:tasks?|activity|activities|jobs?)|предшественники|voorgangers?|poprzedniki|紧前工作|前置任务|先行作業",
  ],
  successors: [
    "(?:immediate)?succ(?:essors?)?(?:ids?)?|nachfolger|followedby|successeurs?|sucesoras?|sucessoras?",
  ],
  release: ["release(?:time|date|day)?|ready(?:time)?|notbefore|startnoearlierthan"],
  deadline: ["deadline(?:date|day)?", "due(?:date|day|time|by)?|finishby|finishnolaterthan"],
  start: [
    "(?:planned|scheduled)?(?:start|begin)(?:date|s|son)?|anfang|debut|datededebut|comienzo|(?:fechade|datade)?inicio|inizio|начало",
  ],
  fixedStart: ["fixedstart|muststarton"],
  fixedFinish: ["fixedfinish|mustfinishon"],
  earliestFinish: ["finishnoearlierthan|finishfrom"],
  latestStart: ["startnolaterthan|startby"],
  latestFinish: ["finishcap"],
  due: ["targetfinish"],
  constraint: ["constraint(?:type)?"],
  constraintDate: ["constraintdate"],
  parent: [`parent${task}?(?:id|name)?|summary${task}id|subtaskof|tareapadre|tarefapai|tacheparente?`],
  level: [
    "(?:outline|wbs|indent)level|indent|gliederungsebene|niveauhierarchique|niveldeesquema|niveldaestruturadetopicos|livellostruttura|уровеньструктуры",
  ],
  active: ["(?:is)?active|aktiv|actif|activ[oa]|ativ[oa]"],
  tail: [
    "(?:start(?:ing)?|begin(?:ning)?|from|tail|initial|preceding|predecessor|i)(?:node|event)|(?:node|event)(?:i|from)|tail|i",
    "from|von",
  ],
  head: [
    "(?:end(?:ing)?|finish|to|head|final|terminal|succeeding|successor|j)(?:node|event)|(?:node|event)(?:j|to)|head|j",
    "to|nach",
  ],
  dummy: ["(?:is)?dummy"],
  type: ["(?:link|dependency|relation|relationship)type|relation(?:ship)?"],
  lag: ["(?:min|minimum)?lag", "lagtime|timelag|leadlag|laglead|latencia|decalage|zeitabstand"],
  maxLag: ["max(?:imum)?lag"],
};

export type Role = keyof typeof names | (typeof estimates)[number];
const roles = Object.entries(names).map(([role, list]) => ({
  role: role as Role,
  patterns: list.map((name) => new RegExp(`^(?:${name})$`)),
}));

export interface Column {
  index: number;
  heading: string;
  role?: Role;
  /** From a heading such as "Duration (hours)". */
  unit?: string;
}

const wordsOf = (heading: string) =>
  heading
    .slice(0, 100)
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .normalize("NFD")
    .replace(/\p{M}/gu, "");

const unitIn = (words: string) =>
  words
    .replace("(s)", "s")
    .split(/[^a-z]+/)
    .map(unitNamed)
    .findLast(Boolean);

function describe(heading: string, index: number): Column & { rank: number } {
  const words = wordsOf(heading);
  const plain = words.replace(/[([].*/s, "");
  const keys = [
    plain,
    plain.replace(/[\s_,/]+(?:(?:in|en|em)[\s_])?([a-z]+)\s*$/, (whole, last) =>
      unitNamed(last) ? "" : whole,
    ),
  ].map((key) => key.replace(/[^\p{L}\d#№]/gu, ""));
  for (const key of keys) {
    for (const { role, patterns } of roles) {
      const rank = patterns.findIndex((pattern) => pattern.test(key));
      if (rank >= 0) return { index, heading, role, unit: unitIn(words), rank };
    }
  }
  return { index, heading, rank: 0 };
}

/** Roles that two columns may claim without harm, or that a letter may claim by chance. */
const looseRoles: Role[] = [
  "name",
  "task",
  "start",
  "constraint",
  "constraintDate",
  "parent",
  "level",
  "active",
  "tail",
  "head",
];

function describeAll(cells: string[]): ReturnType<typeof describe>[] {
  const columns = cells.map(describe);
  const has = (role: Role) => columns.some((column) => column.role === role);
  const words = cells.map(wordsOf);
  const found = findEstimates(words) ?? [];
  // In “Most likely (m)”, m is no unit.
  const unit = unitIn(words[found[1] ?? -1]?.replace(/\bm\b|_m$/, "") ?? "");
  for (const [at, index] of found.entries())
    columns[index] = { index, heading: cells[index] ?? "", role: estimates[at], unit, rank: 0 };
  if (!has("tail") || !has("head"))
    for (const column of columns)
      if (column.role === "tail" || column.role === "head") column.role = undefined;
  return columns;
}

/** Whether the row heads a table of something else, as GanttProject's resources do under its tasks. */
export function isOtherHeader(row: Row): boolean {
  const cells = filledCells(row);
  const namesRows = (cell: string) =>
    /^(?:id|name)$/.test(describe(cell, 0).role ?? "") || /^resources?\b/i.test(cell);
  return cells.length > 1 && !/\d/.test(cells.join()) && namesRows(cells[0] ?? "") && !isTaskHeader(row);
}

/** Under a heading as vague as “Time” there must be times, and beside them something that no matrix holds. */
function holdsTasks(columns: Column[], below: Row[]): boolean {
  const time = columns.find(({ role }) => role === "duration")?.index ?? 0;
  const rows = below.filter((row) => !isBlank(row));
  const isTime = (cell = "") => /^[\d.,/]+$/.test(readDuration(cell).value);
  const isWord = (cell: string) => /\p{L}/u.test(cell) && !isEntryLike(cell);
  const isGap = (cell: string) => /^[-–—]?$/.test(cell);
  const others = columns
    .filter(({ index, heading }) => index > 0 && index !== time && heading)
    .map(({ index }) => rows.map(({ cells }) => cells[index] ?? ""));
  const isTask = columns.some(({ role }) => role === "task");
  const namesRow = (cell: string) => rows.some(({ cells }) => cells[0] === cell);
  const isOdd = (cells: string[]) =>
    (isTask && cells.some(isWord)) ||
    (cells.some(isGap) && cells.some((cell) => (isTask || isWord(cell)) && namesRow(cell)));
  return (
    rows.length > 1 &&
    rows.filter(({ cells }) => isTime(cells[time])).length > rows.length / 2 &&
    others.some(isOdd)
  );
}

/** A header names a duration and one more thing that a task has, or else predecessors and the task. */
export function isTaskHeader({ cells }: Row, at = 0, rows: Row[] = []): boolean {
  if (cells.length < 2 || cells.length > 500) return false;
  const columns = describeAll(cells);
  const has = (...wanted: Role[]) => columns.some(({ role }) => role && wanted.includes(role));
  const isDuration = columns.some(
    ({ role, rank }) => role === "duration" && (rank < 2 || cells.length === 2),
  );
  const isPredecessors = cells.some((cell) => /predecessor/i.test(cell) && cell.length < 30);
  const isNamed = has("id", "name", "task") || /^(?:\(?i ?[-–,] ?j\)?|arc|arrow)$/i.test(cells[0] ?? "");
  if (isNamed && (isDuration || isPredecessors || has("likely"))) return true;
  if (!has("duration", "likely")) return false;
  return (
    has("predecessors", "successors") ||
    (has("tail") && (isNamed || columns.filter(({ role }) => role === "duration").length < 2)) ||
    (has("duration") &&
      cells.every((cell) => !isScalar(cell)) &&
      holdsTasks(columns, rows.slice(at + 1, at + 21)))
  );
}

/** Textbooks save space with a column for each task. */
export function upright(table: Table): Table {
  const rows = table.rows.length > 20 ? [] : table.rows.filter((row) => !isBlank(row));
  const [first] = rows;
  const header = { cells: rows.map(({ cells }) => cells[0] ?? ""), line: 1 };
  const unknown = describeAll(header.cells).filter(({ role }) => !role);
  if (!first || unknown.length > 1 || !isTaskHeader(header) || rows.some(isTaskHeader)) return table;
  if (rows.some(({ cells }) => cells.length !== first.cells.length) || first.cells.length < 3) return table;
  const turned = first.cells.map((_, at) => ({
    cells: rows.map(({ cells }) => cells[at] ?? ""),
    line: first.line,
  }));
  return { ...table, rows: turned };
}

/** Each role goes to its best column, but predecessors may fill several. */
export function readColumns({ cells, line }: Row): Column[] {
  const columns = describeAll(cells);
  for (const { role } of roles.filter((entry) => entry.role !== "predecessors")) {
    const [best, ...others] = columns
      .filter((column) => column.role === role)
      .sort((a, b) => a.rank - b.rank);
    const [rival] = others;
    if (rival && rival.rank === best?.rank && !looseRoles.includes(role)) {
      throw ambiguous(
        line,
        `both ${quote(best.heading)} and ${quote(rival.heading)} could be the ${role}. Rename or delete one.`,
      );
    }
    for (const other of others) other.role = undefined;
  }
  if (columns.some(({ role }) => role === "duration" || role === "likely")) return columns;
  throw errorAt(
    { line },
    "missing-field",
    "the task table has no column of durations. Head one “Duration”; start and finish dates are not read.",
  );
}

/** Columns lined up with spaces: each cell belongs to the heading that it stands under. */
function alignedTable(lines: string[], top: number): Table {
  const pieces = (text: string) =>
    [...text.matchAll(/\S+(?: \S+)*/g)].map((found) => ({
      text: found[0],
      start: found.index,
      end: found.index + found[0].length,
    }));
  const headings = pieces(lines[top] ?? "");
  const name = describeAll(headings.map(({ text }) => text)).find(
    ({ role }) => role === "name" || role === "task",
  );
  const left = headings[name?.index ?? -1];
  // Only in a column that is set flush left does space before a name indent it.
  const isFlushLeft = lines
    .slice(top + 1)
    .flatMap(pieces)
    .some(({ start, end }) => left && start < left.end && end > left.start && end !== left.end);
  const indentsIn = (text: string) =>
    headings.map((heading) =>
      heading === left && isFlushLeft ? Math.max(0, text.slice(left.start).search(/\S/)) : 0,
    );
  const rows = lines.map((text, index) => {
    const found = /^[-=\s]*$/.test(text) ? [] : pieces(text);
    const line = index + 1;
    if (index <= top || found.length >= headings.length)
      return { cells: found.map((piece) => piece.text), line, indents: indentsIn(text) };
    const cells = headings.map(() => "");
    for (const { text: cell, start, end } of found) {
      const [under, also] = headings.filter((heading) => heading.start < end && start < heading.end);
      if (!under || also || cells[headings.indexOf(under)])
        throw ambiguous(
          line,
          `${quote(cell)} does not stand under one heading. Separate the cells with tabs or commas.`,
        );
      cells[headings.indexOf(under)] = cell;
    }
    return { cells, line, indents: indentsIn(text) };
  });
  return { rows, separator: " " };
}

/** The text as a table, if one of its first lines is a task table's header under some separator. */
export function findTaskTable(text: string): Table | undefined {
  const lines = firstLines(text)
    .slice(0, 50)
    .map((line) => line.slice(0, 5000));
  const sample = { text: lines.join("\n"), line: 1 };
  if (!/\p{L}{3}/u.test(sample.text)) return undefined;
  for (const separator of ["\t", ";", ",", "|"] as const) {
    if (upright(splitTable(sample, separator, true)).rows.some(isTaskHeader))
      return splitTable({ text, line: 1 }, separator);
  }
  const top = lines.findIndex((line) => isTaskHeader({ cells: line.trim().split(/ {2,}/), line: 1 }));
  if (top >= 0) return alignedTable(text.split("\n"), top);
  const header = splitTable(sample, " ").rows.find(
    (row) =>
      isTaskHeader(row) &&
      !filledCells(row).some(isScalar) &&
      describeAll(row.cells).every(({ role }) => role),
  );
  return header && splitTable({ text, line: 1 }, " ");
}
