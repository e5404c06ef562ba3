// Checks of names and texts, with errors that suggest what was meant.

import { distance } from "fastest-levenshtein";
import type { Where } from "./errors.ts";
import { errorAt, quote, TropicalError } from "./errors.ts";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The choice that a name is probably a slip for, if any. Of equally near ones, the first. */
function nearestName(name: string, choices: readonly string[]): string | undefined {
  const typed = name.slice(0, 100).toLowerCase();
  const gap = (choice: string) => distance(typed, choice.toLowerCase());
  const isNear = (choice: string) =>
    gap(choice) <= Math.max(1, typed.length / 2) ||
    (Math.min(typed.length, choice.length) > 2 && (choice.includes(typed) || typed.includes(choice)));
  return choices.filter(isNear).sort((a, b) => gap(a) - gap(b))[0];
}

/** A sentence that names the nearest choice, or else all of them. */
export function suggestion(name: string, choices: readonly string[]): string {
  const nearest = nearestName(name, choices);
  if (nearest !== undefined) return `Did you mean ${quote(nearest)}?`;
  return `The choices are ${choices.slice(0, 12).join(", ")}${choices.length > 12 ? ", …" : "."}`;
}

export function unknownChoice(value: unknown, choices: readonly string[], where: Where): TropicalError {
  const nearest = typeof value === "string" && nearestName(value, choices);
  const hint = nearest ? ` Did you mean “${nearest}”?` : "";
  return errorAt(where, "unknown-value", `${quote(value)} is not one of ${choices.join(", ")}.${hint}`);
}

export function requireChoice<Choice extends string>(
  value: unknown,
  choices: readonly Choice[],
  where: Where,
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw unknownChoice(value, choices, where);
}

/** `owner` begins the message: "The problem “…”". */
export function requireKnownFields(
  record: object,
  known: readonly string[],
  owner: string,
  where?: Where,
): void {
  for (const [field, value] of Object.entries(record)) {
    if (value === undefined || known.includes(field)) continue;
    const absentFirst = known.toSorted((a, b) => Number(a in record) - Number(b in record));
    const message = `${owner} has no field ${quote(field)}. ${suggestion(field, absentFirst)}`;
    throw new TropicalError("unknown-field", message, where ?? { field });
  }
}

export function requireOptions(options: unknown, known: readonly string[]): void {
  if (!isRecord(options))
    throw errorAt({ field: "options" }, "wrong-type", `they are an object with any of ${known.join(", ")}.`);
  requireKnownFields(options, known, "The options object");
}

export function requireText(record: Record<string, unknown>, field: string): void {
  if (typeof (record[field] ?? "") !== "string") throw errorAt({ field }, "wrong-type", "it must be text.");
}

export function requireTextList(record: Record<string, unknown>, field: string): void {
  const list = record[field] ?? [];
  if (!Array.isArray(list) || list.some((item) => typeof item !== "string")) {
    throw errorAt({ field }, "wrong-type", "it must be a list of texts.");
  }
}
