// One piece of work as one tab holds it. It replaces only the revision that it last read or wrote.
// If anything else stands in its place, it moves to a record of its own, so tabs need no locks.

import { counted } from "../../../wasm/api/errors.ts";
import type { Draft } from "../../components/session.ts";
import { compactJson, formatVersion } from "../../formats/problem/problem-file.ts";
import { kinds } from "../../kinds/index.ts";
import { largeDrafts } from "./large-drafts.ts";
import {
  keyOf,
  listStored,
  parseStored,
  readStored,
  type Stored,
  type WorkRecord,
  writeRecord,
} from "./records.ts";

const tabKey = "tropical-solver:tab";
const mostSmallCharacters = 20_000;

// Not randomUUID, which a page on plain HTTP lacks.
const newId = () => [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join("");

/** Text is the truth where there is any, so the problem beside it need not be stored. */
const essence = ({ problem, text }: Draft): Draft => (text === undefined ? { problem } : { text });

/** Looks at no more of a draft than a small one has, as this runs on every keystroke. */
export function isLarge(draft: Draft): boolean {
  let room = mostSmallCharacters;
  const overflows = (value: unknown): boolean => {
    room -= typeof value === "string" ? value.length + 3 : 4;
    if (room < 0 || typeof value !== "object" || value === null) return room < 0;
    return (Array.isArray(value) ? value : Object.values(value)).some(overflows);
  };
  return overflows(essence(draft));
}

function summaryOf({ problem }: Draft): string {
  if (!problem) return "Text";
  const { A, C, activities } = problem as { A?: unknown; C?: unknown; activities?: unknown };
  const matrix = A ?? C;
  const size = Array.isArray(activities)
    ? counted(activities.length, "activity", "activities")
    : Array.isArray(matrix) && `${matrix.length} × ${matrix[0]?.length ?? 0}`;
  return [kinds[problem.problem]?.name, size].filter(Boolean).join(", ");
}

function recordOf(draft: Draft): WorkRecord {
  return {
    version: formatVersion,
    revision: newId(),
    savedAt: Date.now(),
    title: String(draft.problem?.title ?? "").slice(0, 200),
    summary: summaryOf(draft),
    ...(isLarge(draft) ? { large: true } : { draft: essence(draft) }),
  };
}

/** The record that holds just this draft already, as when a file is opened for a second time. */
function twinOf(draft: Draft): { id: string; record: WorkRecord | undefined } | undefined {
  const json = isLarge(draft) ? "" : compactJson(essence(draft));
  const twin = listStored().find(({ record }) => !record?.large && compactJson(record?.draft) === json);
  return twin && { id: twin.id, record: twin.record };
}

/** What this tab showed before it was reloaded, or what the tab that it was duplicated from shows. */
export function recallTab(): Stored | undefined {
  const [, id, raw] = sessionStorage.getItem(tabKey)?.match(/^(\w*) (.*)$/s) ?? [];
  return id === undefined || raw === undefined ? undefined : parseStored(id, raw);
}

export class Work {
  /** With no id, it has not been saved. */
  constructor(
    public id = "",
    private record?: WorkRecord,
  ) {}

  /** Whether another tab has saved its changes over this tab's revision. */
  get isOvertaken(): boolean {
    const revision = readStored(this.id)?.record?.revision;
    return revision !== undefined && revision !== this.record?.revision;
  }

  /** For a reload of this tab, which then need not depend on what other tabs have done. */
  noteInTab(draft: Draft): void {
    try {
      sessionStorage.setItem(tabKey, `${this.id} ${compactJson(this.record ?? recordOf(draft))}`);
    } catch {
      // A reload then opens the latest record.
    }
  }

  save(draft: Draft): Promise<void> {
    if (!this.id) Object.assign(this, twinOf(draft));
    const stored = readStored(this.id)?.record;
    const isOurs = stored !== undefined && stored.revision === this.record?.revision;
    return this.#write(isOurs ? this.id : newId(), recordOf(draft), draft, isOurs ? stored : undefined);
  }

  /** Saves an overtaken revision again. Tabs that hold the same one make one copy between them. */
  async rescue(draft: Draft): Promise<void> {
    if (!this.record) return;
    const { revision } = this.record;
    const copy = readStored(revision);
    if (copy?.record?.revision === revision) this.id = revision;
    else await this.#write(copy ? newId() : revision, this.record, draft);
  }

  async #write(id: string, record: WorkRecord, draft: Draft, replaced?: WorkRecord): Promise<void> {
    const before = { id: this.id, record: this.record };
    // The record goes first: it claims the id, and the page may be gone before the draft is written.
    writeRecord(id, { draft: replaced?.draft, ...record });
    Object.assign(this, { id, record });
    if (!record.large) return void (replaced?.large && (await largeDrafts.delete(id)));
    try {
      await largeDrafts.put(id, essence(draft));
    } catch (error) {
      if (readStored(id)?.record?.revision !== record.revision) throw error;
      if (replaced) writeRecord(id, replaced);
      else localStorage.removeItem(keyOf(id));
      Object.assign(this, before);
      throw error;
    }
  }
}
