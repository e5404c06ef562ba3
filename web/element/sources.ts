// The ways in which an author gives the element its problem.

import { TropicalError } from "../../wasm/api/errors.ts";
import type { Problem } from "../../wasm/api/kinds/index.ts";
import type { Draft } from "../components/session.ts";
import { requireFileSize } from "../formats/common/limits.ts";
import { read } from "../formats/problem/read.ts";
import { exampleNamed } from "../kinds/catalogue.ts";

export interface Source {
  kind: "src" | "example" | "text";
  value: string;
}

export interface Loaded {
  draft: Draft;
  notes?: string[];
}

const longestEditableText = 100_000;

async function download(address: string, signal: AbortSignal): Promise<ArrayBuffer> {
  const refusal = (cause: string) =>
    new TropicalError("unreadable-file", `The file “${address}” could not be loaded: ${cause}.`);
  const response = await fetch(address, { signal }).catch(() => {
    throw refusal(
      location.protocol === "file:"
        ? "a page opened from disk may not read other files"
        : "the network is down, or its server does not let this site read it",
    );
  });
  if (!response.ok) throw refusal(`the server answered ${response.status}`);
  requireFileSize(Number(response.headers.get("content-length")));
  return response.arrayBuffer();
}

async function loadFile(address: string, signal: AbortSignal): Promise<Loaded> {
  const bytes = await download(address, signal);
  // Kept as text, a file in the text form shows a mistake with its line.
  const text = bytes.byteLength < longestEditableText ? new TextDecoder().decode(bytes) : "";
  if (/^ *problem *=/m.test(text) && !text.includes("\ufffd")) return { draft: { text } };
  const { problem, notes } = await read(bytes, {
    name: address
      .replace(/[?#].*/, "")
      .split("/")
      .pop(),
  });
  return { draft: { problem }, notes };
}

/** Fetches a file or an example. */
export async function load({ kind, value }: Source, signal: AbortSignal): Promise<Loaded> {
  if (kind === "src") return loadFile(value, signal);
  return { draft: { problem: await exampleNamed(value) } };
}

/** Unlike structuredClone, this takes the proxies in which frameworks wrap their state. */
export function plainCopy(value: unknown, depth = 6): unknown {
  if (typeof value !== "object" || value === null || depth === 0) return value;
  if (ArrayBuffer.isView(value)) return structuredClone(value);
  if (Array.isArray(value)) return Array.from(value, (item) => plainCopy(item, depth - 1));
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, plainCopy(item, depth - 1)]));
}

export function draftOf(given: Problem | string): Draft {
  return typeof given === "string" ? { text: given } : { problem: plainCopy(given) as Problem };
}
