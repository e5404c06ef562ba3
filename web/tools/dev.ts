// Serves the site, builds it again when a source changes, and has open pages reload or show the build's error.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { readdir } from "node:fs/promises";
import { join, sep } from "node:path";
import { root } from "../../wasm/tools/system.mjs";
import { serveLive } from "./live-server.ts";

/** What a build printed, if it failed. A process of its own reads every source afresh, and may die. */
async function failureOf(...script: string[]): Promise<string | undefined> {
  const child = spawn(process.execPath, ["--import", "tsx", ...script], { cwd: root });
  let errors = "";
  child.stdout.pipe(process.stdout);
  child.stderr.pipe(process.stderr);
  child.stderr.on("data", (text) => {
    errors += text;
  });
  const [status] = await once(child, "close");
  return status === 0 ? undefined : errors || `${script[0]} failed.`;
}

const server = await serveLive(join(root, "dist/site"));
const stale = { core: true, pages: true };
let coreFailure: string | undefined;
let isBuilding = false;
let timer: NodeJS.Timeout | undefined;

async function build(): Promise<void> {
  if (isBuilding) return;
  isBuilding = true;
  while (stale.pages) {
    const start = performance.now();
    const compiles = stale.core;
    stale.core = stale.pages = false;
    if (compiles) coreFailure = await failureOf("wasm/tools/build.ts");
    const failure = coreFailure ?? (await failureOf("web/tools/build.ts", "--pages"));
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    console.log(
      failure
        ? `The ${coreFailure ? "C++" : "web"} build failed. Waiting for a change.`
        : `Built in ${seconds} s: ${server.address}`,
    );
    if (!stale.pages) server.announce(failure);
  }
  isBuilding = false;
}

const watched = new Set<string>();

// Folder by folder, since Node's recursive watch on Linux loses a file that an editor saves by replacing it.
async function watchFolders(): Promise<void> {
  for (const top of ["core", "docs", "wasm", "web"]) {
    const entries = await readdir(join(root, top), { recursive: true, withFileTypes: true });
    const inner = entries
      .filter((entry) => entry.isDirectory())
      .map((entry) => join(entry.parentPath, entry.name));
    for (const folder of [join(root, top), ...inner].filter((folder) => !watched.has(folder))) {
      watched.add(folder);
      watch(folder, (_, name) => onChange(join(folder, name ?? ""))).on("error", console.error);
    }
  }
}

function onChange(path: string): void {
  // Editors' swap files and backups.
  if (/(^[.#]|~$)/.test(path.split(sep).pop() ?? "")) return;
  // A folder that is made anew needs a new watcher.
  watched.delete(path);
  const isCore = ["core", "wasm/bindings"].some((folder) => path.startsWith(join(root, folder, sep)));
  stale.core ||= isCore || /(\.cmake|CMakeLists\.txt)$/.test(path);
  stale.pages = true;
  clearTimeout(timer);
  timer = setTimeout(() => watchFolders().catch(console.error).then(build), 50);
}

watch(root, (_, name) => name === "CMakeLists.txt" && onChange(join(root, name)));
await watchFolders();
await build();
