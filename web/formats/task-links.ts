// The links of a task table, from its columns of predecessors or successors.
import { quote, TropicalError } from "../../wasm/api/errors.ts";
import type { Activity, Link } from "../../wasm/api/problems.ts";
import { type PredecessorOptions, readPredecessors } from "./predecessors.ts";

/** Spreadsheets turn 0020 into 20, and pandas turns 3 into 3.0. */
const loosely = (text: string) =>
  text
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/^0+(?=\d+$)|(?<=^\d+)\.0$/, "");

/** Finds an activity by its id; failing that, by a spelling of its id or by its name, if only one fits. */
export class ActivityIndex {
  readonly #ids: Set<string>;
  readonly #activities: Activity[];
  #aliases?: Map<string, string | undefined>;
  /** A reference that was not an id as it stood, and the id that it was taken for. */
  example?: [string, string];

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

interface LinkOptions extends PredecessorOptions {
  ids: ActivityIndex;
  /** Whether a reference to an activity that the table lacks is kept. */
  partial?: boolean;
}

/** The links into `to`. Errors have no place. */
export function readLinkCell(cell: string, to: string, options: LinkOptions): Link[] {
  const { ids, partial } = options;
  if (ids.has(cell) ? false : /^(?:0|\[\])?$/.test(cell)) return [];
  // pandas writes a list as ['A', 'B'].
  const text = /^\[.*\]$/.test(cell) && !ids.has(cell) ? cell.slice(1, -1).replaceAll("'", '"') : cell;
  const links = ids.has(text) ? [{ from: text, to }] : readPredecessors(text, to, options);
  return links.map((link) => {
    const from = ids.find(link.from);
    if (from === undefined && !partial)
      throw new TropicalError("unknown-id", `${quote(link.from)} is not the id of any task.`);
    if (from !== undefined && from !== link.from) ids.example ??= [link.from, from];
    return { ...link, from: from ?? link.from };
  });
}
