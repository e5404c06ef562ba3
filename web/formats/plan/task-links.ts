// The links of a task table, from its columns of predecessors or successors.

import { requireChoice } from "../../../wasm/api/choices.ts";
import { quote, TropicalError } from "../../../wasm/api/errors.ts";
import type { Activity, Link } from "../../../wasm/api/kinds/project/types.ts";
import { linkTypes } from "../../../wasm/api/kinds/project/types.ts";
import type { Row } from "../common/table.ts";
import { type PredecessorOptions, readPredecessors } from "./predecessors.ts";
import { readArrows } from "./task-arrows.ts";
import type { TaskCells } from "./task-cells.ts";

/** Spreadsheets turn 0020 into 20, and pandas turns 3 into 3.0. */
const loosely = (text: string) =>
  text
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/^0*([1-9]\d*|0)(?:\.0)?$/, "$1");

/** Finds an activity by its id; failing that, by a spelling of its id or by its name, if only one fits. */
export class ActivityIndex {
  readonly #ids: Set<string>;
  readonly #activities: Activity[];
  #aliases?: Map<string, string | undefined>;

  constructor(activities: Activity[]) {
    this.#activities = activities;
    this.#ids = new Set(activities.map(({ id }) => id));
  }

  #findAliases(): Map<string, string | undefined> {
    const aliases = new Map<string, string | undefined>();
    for (const { id, name } of this.#activities) {
      for (const alias of name && !/^[\d.]+$/.test(name) ? [loosely(id), loosely(name)] : [loosely(id)]) {
        aliases.set(alias, !aliases.has(alias) || aliases.get(alias) === id ? id : undefined);
      }
    }
    return aliases;
  }

  find(reference: string): string | undefined {
    if (this.#ids.has(reference)) return reference;
    this.#aliases ??= this.#findAliases();
    return this.#aliases.get(loosely(reference));
  }

  has(reference: string): boolean {
    return this.find(reference) !== undefined;
  }
}

/** The link types of Microsoft Project in German, French, Spanish, Portuguese, Italian, Dutch, Polish and Russian. */
const foreignTypes = {
  FS: "EA|FD|FC|TI|FI|EB|ZR|ОН",
  SS: "AA|DD|CC|II|BB|RR|НН",
  FF: "EE|TT|ZZ|ОО",
  SF: "AE|DF|CF|IT|IF|BE|RZ|НО",
};
const foreignPatterns = Object.entries(foreignTypes).map(([type, names]) => ({
  type,
  pattern: new RegExp(
    `(?<=^|[,;] ?)([^,; ]{1,40}?)(?: (?:${names})|(?<=[0-9])(?:${names}|${names.toLowerCase()}))(?=$|[-+−–,; ])`,
    "g",
  ),
}));

/** "SS", "Start to Start" or "II" as a link type, or nothing. */
export function linkTypeOf(cell: string): string | undefined {
  const text = cell.toUpperCase().replace(/^([FS])\w+[- ](?:TO[- ])?([FS])\w+$/, "$1$2");
  return Object.entries(foreignTypes).find(([type, names]) =>
    [type, ...names.split("|")].includes(text),
  )?.[0];
}

/** GanttProject writes 3-SS, and with a lag 3-FS=P2D or 3-FS>P-1D. */
const ganttProjectLink = /(?<=\d)-([FS]{2})(?:[=>](-?)P(-?)(\d+)([DW]))?(?=$|[,;])/g;

/** What stands for no task, unless a task is so named. */
const noTask =
  /^[([]?(?:(?:project )?(?:start|begin(?:ning)?|end|finish)|none|no(?: pred[a-z]*)?|n\.a\.?|k\.a\.|nothing|rien|n[eé]ant|brak|无|なし|first|initial|keine?r?|aucune?|d[eé]but|fin|ningun[oa]|in[ií]cio|nenhuma?|nessun[oa]|нет|[-–—−_/∅ø*.]+)[)\]]?$/i;

function inEnglish(written: string, ids: ActivityIndex): string {
  const cell = written.replace(ganttProjectLink, (_, type, minus, inner, count, unit) =>
    count ? `${type}${minus || inner || "+"}${count}${unit}` : type,
  );
  return foreignPatterns.reduce(
    (text, { type, pattern }) =>
      text.replace(pattern, (whole, id) => (ids.has(whole) || !ids.has(id) ? whole : `${id} ${type}`)),
    cell,
  );
}

const joiners = /(?:[,;]? (?:and|et|y|e|und|en|и) |[,;&|、，；]|(?<!\d ?)[+/]| \/ )/;

/** "B et C", "{B, C}", "B+C" or "BC", if all that it lists are tasks. */
function plainList(cell: string, ids: ActivityIndex): string[] | undefined {
  if (!/[^\d,; ]/.test(cell) || /[FS]{2}/.test(cell)) return undefined;
  const inner = cell.replace(/^[({](.*)[)}]$/, "$1");
  const items = /^(?!.*(.).*\1)[A-Z]{2,6}$/.test(inner)
    ? [...inner]
    : inner.split(joiners).map((item) => item.trim());
  // A+2 is a lag.
  return !/\+ ?\d/.test(inner) && items.every((item) => ids.has(item)) ? items : undefined;
}

/** The links into `to`. Errors have no place. */
export function readLinkCell(
  cell: string,
  to: string,
  options: PredecessorOptions & { ids: ActivityIndex },
): Link[] {
  if (options.ids.has(cell)) return [{ from: cell, to }];
  if (cell === "0" || noTask.test(cell)) return [];
  const plain = cell.includes('"') ? undefined : plainList(cell, options.ids);
  if (plain) return plain.map((from) => ({ from, to }));
  // pandas writes a list as ['A', 'B'].
  const list = /^\[.*\]$/.test(cell) ? cell.slice(1, -1).replaceAll("'", '"') : inEnglish(cell, options.ids);
  return readPredecessors(list, to, options).filter(
    ({ from }) => options.ids.has(from) || !noTask.test(from),
  );
}

/** Columns of their own give the type and the lags of those links of the row that state none. */
function readRelation(table: TaskCells, row: Row): Partial<Link> {
  const text = table.text(row, "type").replace(/^[-–—]$/, "");
  const type = requireChoice(linkTypeOf(text) ?? (text || "FS"), linkTypes, { line: row.line });
  const [lag, maxLag] = [table.time(row, "lag"), table.time(row, "maxLag")];
  return { ...(type !== "FS" && { type }), ...(lag && lag !== "0" && { lag }), ...(maxLag && { maxLag }) };
}

/** The links that each row lists. */
export function readLinks(table: TaskCells, activities: Activity[]): Link[][] {
  const role = table.column("predecessors") ? "predecessors" : "successors";
  if (!table.column(role)) {
    const arrows = readArrows(table, activities);
    if (!arrows)
      table.notes.push(
        "No column is headed “Predecessors” or names other tasks, so the tasks have no links.",
      );
    return arrows ?? [];
  }
  const ids = new ActivityIndex(activities);
  const options = { ids, unit: table.unit, onUnit: (unit: string) => table.units.add(unit) };
  let example: string | undefined;
  const resolve = (reference: string) => {
    const id = ids.find(reference);
    if (id === undefined && !table.partial)
      throw new TropicalError("unknown-id", `${quote(reference)} is not the id of any task.`);
    if (id !== undefined && id !== reference) example ??= `${quote(reference)} is ${quote(id)}`;
    return id ?? reference;
  };
  const links = table.rows.map((row, index) => {
    const relation = readRelation(table, row);
    const own = activities[index]?.id ?? "";
    try {
      const listed = table.texts(row, role).flatMap((cell) => (cell ? readLinkCell(cell, own, options) : []));
      return listed.map((link) => {
        const other = resolve(link.from);
        return Object.assign(
          {},
          relation,
          link,
          role === "successors" ? { from: own, to: other } : { from: other },
        );
      });
    } catch (error) {
      if (!(error instanceof TropicalError)) throw error;
      // As an unknown id, it stays in its cell on the page until it is mended.
      if (table.partial && role === "predecessors") return [{ from: table.text(row, role), to: own }];
      throw table.fault(row, error.code, `the ${role.slice(0, -1)} ${error.message}`);
    }
  });
  if (example) table.notes.push(`Matched tasks by name or by another spelling of the id: ${example}.`);
  return links;
}
