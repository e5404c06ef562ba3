// Where the site's scripts find the core, the worker, the fonts and the lessons: beside themselves.
import type { EngineSource } from "../../wasm/worker/runner.ts";

const beside = (name: string) => new URL(name, import.meta.url);

/** The folder that holds the app, if there is one. */
export const siteAddress: string | undefined = beside("..").href;

const compiled = new Map<string, Promise<WebAssembly.Module>>();

// Not compileStreaming, which refuses a file that the host does not label as WASM.
async function compile(name: string): Promise<WebAssembly.Module> {
  const response = await fetch(beside(`${name}.wasm`));
  if (!response.ok) throw new Error(`${name}.wasm: HTTP ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
}

export const engineSource: EngineSource = {
  module(name) {
    const module = compiled.get(name) ?? compile(name);
    compiled.set(name, module);
    module.catch(() => compiled.delete(name));
    return module;
  },

  worker() {
    const script = beside("worker.js");
    if (script.origin === location.origin) return new Worker(script);
    // A worker must come from the page's own origin, but may then import from another.
    const stub = new Blob([`importScripts(${JSON.stringify(script.href)})`], { type: "text/javascript" });
    return new Worker(URL.createObjectURL(stub));
  },
};

/** A source for the font in this file, as `FontFace` takes it. */
export function fontSource(file: string): string | BufferSource {
  return `url("${beside(`fonts/${file}.woff2`)}")`;
}

/** Fetched afresh, as a teacher may change the files on the host. */
export async function lessonFile(name: string): Promise<Uint8Array | undefined> {
  const response = await fetch(beside(`../lessons/${name}.md.txt`), { cache: "no-cache" });
  // Some hosts answer a missing file with a page of their own.
  const isFound = response.ok && !response.headers.get("content-type")?.includes("html");
  return isFound ? new Uint8Array(await response.arrayBuffer()) : undefined;
}
