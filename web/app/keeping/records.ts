// Saved work as it is stored: one record for each piece of work, in localStorage.
// That can be written while a tab closes. A draft too large for it goes to IndexedDB, under the same id.

import { isRecord } from "../../../wasm/api/choices.ts";
import { TropicalError } from "../../../wasm/api/errors.ts";
import type { Draft } from "../../components/session.ts";
import { compactJson, formatVersion } from "../../formats/problem/problem-file.ts";
import { largeDrafts } from "./large-drafts.ts";

export interface WorkRecord {
  version: typeof formatVersion;
  /** New with each change, so that a tab can tell whether another has written since. */
  revision: string;
  /** In milliseconds since 1970. */
  savedAt: number;
  title: string;
  /** The kind and size of the problem, in words. */
  summary: string;
  /** With `large`, this is the last draft that was small, if any. */
  draft?: Draft | undefined;
  large?: true | undefined;
}

/** A record, or the reason why it cannot be read. */
export type Stored = { id: string; raw: string } & (
  | { record: WorkRecord; fault?: undefined }
  | { record?: undefined; fault: TropicalError }
);

const prefix = "tropical-solver:work:";

export const keyOf = (id: string): string => prefix + id;

export function damagedWork(): TropicalError {
  return new TropicalError(
    "damaged-storage",
    "Some saved work is damaged and cannot be opened. It has been left as it is.",
  );
}

/** What went wrong with storage, in plain words. */
export function storageFault(error: unknown): TropicalError {
  if (error instanceof TropicalError) return error;
  const message =
    error instanceof Error && error.name === "QuotaExceededError"
      ? "The browser's storage is full, so your latest changes are not kept. What was stored before stays. Use File › Save, or delete something under File › Recent work."
      : "The browser does not let this page store your work, so it lasts only while this tab is open. Use File › Save to keep it.";
  return new TropicalError("storage-failed", message);
}

function isDraft(value: unknown): value is Draft {
  return (
    isRecord(value) && (value.text === undefined ? isRecord(value.problem) : typeof value.text === "string")
  );
}

function parsed(raw: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(raw);
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

export function parseStored(id: string, raw: string): Stored {
  const value = parsed(raw);
  if (typeof value.version === "number" && value.version > formatVersion) {
    const message = `Some saved work is in format version ${value.version}, from a newer tropical-solver. This one reads version ${formatVersion}, and has left it as it is.`;
    return { id, raw, fault: new TropicalError("newer-version", message) };
  }
  const isWhole =
    value.version === formatVersion &&
    [value.revision, value.title, value.summary].every((field) => typeof field === "string") &&
    typeof value.savedAt === "number" &&
    (value.large === true || isDraft(value.draft));
  return isWhole ? { id, raw, record: value as unknown as WorkRecord } : { id, raw, fault: damagedWork() };
}

export function readStored(id: string): Stored | undefined {
  const raw = localStorage.getItem(keyOf(id));
  return raw === null ? undefined : parseStored(id, raw);
}

/** The latest first, and last those that cannot be read. */
export function listStored(): Stored[] {
  return Object.keys(localStorage)
    .flatMap((key) => (key.startsWith(prefix) && readStored(key.slice(prefix.length))) || [])
    .sort((a, b) => (b.record?.savedAt ?? 0) - (a.record?.savedAt ?? 0));
}

export function writeRecord(id: string, record: WorkRecord): void {
  localStorage.setItem(keyOf(id), compactJson(record));
}

export async function draftOf(id: string, record: WorkRecord): Promise<Draft> {
  const draft = (record.large && (await largeDrafts.get(id))) || record.draft;
  if (!isDraft(draft)) throw damagedWork();
  return draft;
}

export async function deleteStored({ id, record }: Stored): Promise<void> {
  if (record?.large) await largeDrafts.delete(id);
  localStorage.removeItem(keyOf(id));
}
