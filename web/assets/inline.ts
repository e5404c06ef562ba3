// The core, the worker, the fonts and the lessons, carried inside the script: for one-file pages and for bundlers.
import fontFiles from "#font-files";
import lessonFiles from "#lesson-files";
import workerScript from "#worker-script";
import { inlineModule } from "../../wasm/api/inline-module.ts";
import type { EngineSource } from "../../wasm/worker/runner.ts";

const script = document.currentScript as HTMLScriptElement | null;

/** Only the site's own assets/standalone.js knows of an app beside it. */
export const siteAddress = script?.src.endsWith("/assets/standalone.js")
  ? new URL("..", script.src).href
  : undefined;

let workerAddress: string | undefined;

export const engineSource: EngineSource = {
  module: inlineModule,

  worker() {
    workerAddress ??= URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" }));
    return new Worker(workerAddress);
  },
};

// Bytes, because a content security policy may refuse a font from a data: address.
export function fontSource(file: string): BufferSource {
  return Uint8Array.from(atob(fontFiles[file] ?? ""), (byte) => byte.charCodeAt(0));
}

export async function lessonFile(name: string): Promise<Uint8Array | undefined> {
  return Object.hasOwn(lessonFiles, name) ? new TextEncoder().encode(lessonFiles[name]) : undefined;
}
